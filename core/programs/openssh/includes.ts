// What ssh and sshd have in common, for a file that does not show whose it is.
import { type IncludeRules, nearby } from '../include-rules.js';

export const includeRules: IncludeRules = {
  directives: [{ names: 'Include', several: true, wildcards: true }],
  relativeTo: 'main',
  mainFiles: nearby('sshd_config', 'config', 'ssh_config'),
  sectionsMerge: true,
};
