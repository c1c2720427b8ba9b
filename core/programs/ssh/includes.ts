// "Include" in ssh_config(5). A relative path starts from ~/.ssh or /etc/ssh, where the main file lies.
import { type IncludeRules, nearby, wildcard } from '../include-rules.js';

const hostsOf = (key: string): string[] => (/^Host /i.test(key) ? key.split(' ').slice(1) : []);

/** A Host line covers another if it matches every name of that one. Of patterns, only `*` is known to cover others. */
function covering(key: string): ((other: string) => boolean) | undefined {
  const hosts = hostsOf(key);
  const refused = hosts.filter((host) => host.startsWith('!')).map((host) => wildcard(host.slice(1)));
  if (key === '' || /^Match all$/i.test(key) || (hosts.includes('*') && refused.length === 0)) return () => true;
  if (hosts.length < 2 && !/[*?]/.test(key)) return undefined;
  const taken = hosts.filter((host) => !host.startsWith('!')).map(wildcard);
  const matches = (name: string): boolean =>
    !/[*?!]/.test(name) && taken.some((fits) => fits(name)) && !refused.some((fits) => fits(name));
  return (other) => hostsOf(other).length > 0 && hostsOf(other).every(matches);
}

export const includeRules: IncludeRules = {
  directives: [{ names: 'Include', several: true, wildcards: true }],
  relativeTo: 'main',
  mainFiles: nearby('config', 'ssh_config'),
  sectionsMerge: true,
  covering,
};
