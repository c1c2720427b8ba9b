// "Include" in ssh_config(5). A relative path starts from ~/.ssh or /etc/ssh, where the main file lies.
import { type IncludeRules, nearby } from '../include-rules.js';

export const includeRules: IncludeRules = {
  directives: [{ names: 'Include', several: true, wildcards: true }],
  relativeTo: 'main',
  mainFiles: nearby('config', 'ssh_config'),
  sectionsMerge: true,
  everywhere: /^(?:Host \*|Match all)$/i,
};
