// "!include" and "!includedir" in option files.
import { type IncludeRules, nearby } from '../include-rules.js';

export const includeRules: IncludeRules = {
  directives: [{ names: '!include' }, { names: '!includedir', inFolder: '*.cnf' }],
  relativeTo: 'includer',
  mainFiles: nearby('my.cnf', 'mariadb.cnf', 'mysql.cnf'),
  sectionsMerge: true,
  canonical: (name) => name.replace(/^loose[_-]/i, ''),
};
