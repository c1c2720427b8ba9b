// "Managing Configuration File Contents" in PostgreSQL's manual. What ALTER SYSTEM wrote is read last.
import { folderOf, type IncludeRules, nearby } from '../include-rules.js';

export const includeRules: IncludeRules = {
  directives: [
    { names: 'include' },
    { names: 'include_if_exists', optional: true },
    { names: 'include_dir', inFolder: '*.conf' },
  ],
  relativeTo: 'includer',
  mainFiles: nearby('postgresql.conf'),
  order(main, setting) {
    const data = setting('data_directory');
    return [[main], [`${data?.startsWith('/') ? data : folderOf(main)}/postgresql.auto.conf`]];
  },
};
