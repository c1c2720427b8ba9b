import { Settings } from '../settings/settings.js';
import { switchKind } from '../settings/value-kinds.js';
import { facts } from './facts.js';
import { help } from './help.js';

/** `1k` is 1000 bytes, and `1kb` 1024. */
function bytesOf(text: string): number | undefined {
  const [, digits, prefix = ' ', binary] = /^(\d+)([kmg])?(b)?$/i.exec(text) ?? [];
  return digits === undefined
    ? undefined
    : Number(digits) * (binary ? 1024 : 1000) ** ' kmg'.indexOf(prefix.toLowerCase());
}

export const settings = new Settings({
  label: 'Redis',
  facts,
  help,
  stated: {
    'include|loadmodule|rename-command|user|sentinel|lua-replicate-commands': {},
    'list-max-ziplist-entries|list-max-ziplist-value': { deprecated: true, successor: 'list-max-listpack-size' },
    port: { default: '6379' },
    'protected-mode': { default: 'yes' },
    'requirepass|masterauth|tls-key-file-pass|tls-client-key-file-pass': { secret: true },
    'timeout|tcp-keepalive|repl-timeout|repl-diskless-sync-delay|repl-backlog-ttl|min-replicas-max-lag': {
      unit: 'seconds',
    },
    'cluster-node-timeout|latency-monitor-threshold|busy-reply-threshold': { unit: 'milliseconds' },
    'slowlog-log-slower-than': { unit: 'microseconds' },
    'lua-time-limit': { synonymOf: 'busy-reply-threshold' },
    // The 7.0 series spells these with underscores.
    'server-cpulist|bio-cpulist|aof-rewrite-cpulist|bgsave-cpulist': {},
    'vm-enabled|vm-swap-file|vm-max-memory|vm-page-size|vm-pages|vm-max-threads|glueoutputbuf': { removed: '' },
    'hash-max-zipmap-entries': { removed: '', successor: 'hash-max-listpack-entries' },
    'hash-max-zipmap-value': { removed: '', successor: 'hash-max-listpack-value' },
  },
  types: {
    boolean: switchKind('yes', 'no', /^(?:yes|no)$/i),
    integer: { noun: 'a whole number', pattern: /^-?\d+$/, numeric: 'integer' },
    size: { noun: 'a size such as 256mb', pattern: /^\d+[kmg]?b?$/i, units: ['kb', 'mb', 'gb'], measure: bytesOf },
  },
  link: () => 'https://redis.io/docs/latest/operate/oss_and_stack/management/config-file/',
  fold: (name) => name.toLowerCase(),
  // A name with a dot is a module's.
  tolerates: (key) => key.includes('.'),
});
