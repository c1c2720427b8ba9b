// The running kernel's parameters: only the names in /proc/sys, since the values there are this machine's.
import { readdirSync, statSync } from 'node:fs';
import { release } from 'node:os';
import { found, type Survey, unique } from './install.js';

export function sysctl(): Survey {
  const names = readdirSync('/proc/sys', { recursive: true, encoding: 'utf8' })
    .filter((path) => {
      const stats = statSync(`/proc/sys/${path}`, { throwIfNoEntry: false });
      return stats?.isFile() && (stats.mode & 0o200) !== 0;
    })
    .map((path) => path.replace(/\/(conf|neigh)\/[^/]+\//, '/$1/*/').replaceAll('/', '.'));
  return { version: `Linux ${found(/^(\d+\.\d+)/, release())}`, facts: unique(names).map((name) => ({ name })) };
}
