// "Include" and "IncludeOptional" of Apache's core.
import { type IncludeRules, nearby } from '../include-rules.js';

export const includeRules: IncludeRules = {
  directives: [
    { names: 'Include', wildcards: true, inFolder: '*' },
    { names: 'IncludeOptional', wildcards: true, inFolder: '*', optional: true },
  ],
  relativeTo: 'main',
  rootSetting: 'ServerRoot',
  variableSetting: 'Define',
  mainFiles: nearby('apache2.conf', 'httpd.conf', 'conf/httpd.conf'),
};
