// "Include" in sshd_config(5). A relative path starts from /etc/ssh, for which the main file's folder stands.
import { type IncludeRules, nearby } from '../include-rules.js';

export const includeRules: IncludeRules = {
  directives: [{ names: 'Include', several: true, wildcards: true }],
  relativeTo: 'main',
  mainFiles: nearby('sshd_config'),
  sectionsMerge: true,
  overTop: /^Match all$/i,
  canonical: (name) => name.replace(/^(?:challengeresponse|skey)authentication$/i, 'kbdinteractiveauthentication'),
};
