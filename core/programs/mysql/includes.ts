// "!include" and "!includedir" in option files.
import { type IncludeRules, nearby } from '../include-rules.js';

export const includeRules: IncludeRules = {
  directives: [
    { names: '!include', fromTop: true },
    { names: '!includedir', inFolder: '*.cnf', fromTop: true },
  ],
  relativeTo: 'includer',
  mainFiles: nearby('my.cnf', 'mariadb.cnf', 'mysql.cnf'),
  sectionsMerge: true,
  // The server reads all of these groups, in the order in which they stand.
  canonicalSection: (key) => key.replace(/^(?:server|mariadbd?)$/i, 'mysqld'),
  canonical: (name) => name.replace(/^loose[_-]/i, ''),
};
