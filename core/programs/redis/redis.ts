// Redis, its Sentinel, and the forks that read the same file.
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'redis',
  label: 'Redis',
  format: 'redis',
  assumed: 'always',
  names: /(?:redis|sentinel|valkey|keydb).*\.conf$/,
  keywords: `
    protected-mode maxmemory\\S* append(?:only|fsync|filename) requirepass masterauth dbfilename rdb(?:compression|checksum)
    tcp-backlog (?:replica|repl|lazyfree|slowlog|aof)-\\S+ cluster-enabled replicaof sentinel`,
} as const satisfies ProgramAbout;

export const data: ProgramData<'redis'> = {
  dialect: {
    names:
      /^[a-z\d]+(?:[_-][a-z\d]+)+$|^(?:bind|save|port|user|include|dir|timeout|loglevel|logfile|pidfile|databases|daemonize|supervised|dbfilename|requirepass|replicaof|slaveof|master(?:auth|user)|max(?:clients|memory)|append(?:only|fsync|filename|dirname)|unixsocket(?:perm)?|aclfile|loadmodule|active(?:defrag|rehashing)|hz|rdb(?:compression|checksum)|sentinel|SENTINEL)$/,
    several: `
      bind save client-output-buffer-limit oom-score-adj-values replicaof slaveof rename-command loadmodule user sentinel
      latency-tracking-info-percentiles shutdown-on-sig\\w+`,
  },
  duplicates: {
    wins: 'last',
    addUp: 'save user loadmodule rename-command include sentinel client-output-buffer-limit',
  },
  includes: 'include',
};
