// The "include" of php-fpm.conf, which mostly reads the pools.
import { type IncludeRules, nearby } from '../include-rules.js';

export const includeRules: IncludeRules = {
  directives: [{ names: 'include', wildcards: true, fromTop: true }],
  relativeTo: 'main',
  mainFiles: nearby('php-fpm.conf'),
  sectionsMerge: true,
};
