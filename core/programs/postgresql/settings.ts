import type { Fact, Stated } from '../settings/fact.js';
import { Settings } from '../settings/settings.js';
import { switchKind, type ValueKind } from '../settings/value-kinds.js';
import { facts } from './facts.js';
import { help } from './help.js';

const NUMBER = String.raw`[+-]?(?:0[xX][\da-fA-F]+|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)`;
const BYTES = { B: 1, kB: 2 ** 10, MB: 2 ** 20, GB: 2 ** 30, TB: 2 ** 40 };
const MILLISECONDS = { us: 0.001, ms: 1, s: 1e3, min: 6e4, h: 36e5, d: 864e5 };

/** A whole number with a leading zero is octal. */
const numberIn = (text: string): number => (/^0[0-7]+$/.test(text) ? parseInt(text, 8) : Number(text));

/** An amount is rounded to the setting's own unit, which may be a block of `8kB`. */
function amount(noun: string, factors: Record<string, number>, units: readonly string[]): ValueKind {
  const pattern = new RegExp(String.raw`^(${NUMBER})\s*(${Object.keys(factors).join('|')})?$`);
  function measure(text: string, { unit = '' }: Fact): number {
    const [, digits, written] = pattern.exec(text)!;
    const own = unit === '8kB' ? 8192 : factors[unit]!;
    return Math.round(numberIn(digits!) * (written ? factors[written]! / own : 1));
  }
  return { noun, pattern, units, measure };
}

const removed = (version: string, successor?: string) => ({ removed: `in PostgreSQL ${version}`, successor });

const REMOVED: Stated = {
  stats_temp_directory: removed('15'),
  'operator_precedence_warning|vacuum_cleanup_index_scale_factor': removed('14'),
  wal_keep_segments: removed('13', 'wal_keep_size'),
  'standby_mode|trigger_file': removed('12'),
  replacement_sort_tuples: removed('11'),
  min_parallel_relation_size: removed('10', 'min_parallel_table_scan_size'),
  sql_inheritance: removed('10'),
  checkpoint_segments: removed('9.5', 'max_wal_size'),
  unix_socket_directory: removed('9.3', 'unix_socket_directories'),
  replication_timeout: removed('9.3', 'wal_sender_timeout'),
  'silent_mode|custom_variable_classes|wal_sender_delay': removed('9.2'),
  'add_missing_from|regex_flavor': removed('9.0'),
  'max_fsm_pages|max_fsm_relations': removed('8.4'),
};

export const settings = new Settings({
  label: 'PostgreSQL',
  facts,
  help,
  stated: {
    ...REMOVED,
    'include|include_if_exists|include_dir|ssl_renegotiation_limit|default_with_oids': {},
    'pg_stat_statements.track': { type: 'text', choices: 'none|top|all', default: 'top' },
    'pg_stat_statements.max': { type: 'integer', default: '5000' },
    // Other systems and builds have these.
    'dynamic_shared_memory_type|shared_memory_type': { also: 'windows' },
    wal_sync_method: { also: 'fsync_writethrough' },
    file_copy_method: { also: 'clone' },
    log_connections: {
      type: 'text',
      choices: 'on|off',
      note: 'PostgreSQL 18 also takes a list, such as authentication.',
    },
    log_destination: { several: true, choices: 'stderr|csvlog|jsonlog|syslog', also: 'eventlog' },
    unix_socket_permissions: { default: '0777' },
    log_file_mode: { default: '0600' },
    'max_stack_depth|TimeZone|log_timezone': { default: undefined },
  },
  types: {
    // The start of a word will do, if no other has it.
    boolean: switchKind('on', 'off', /^(?:on|off?|[01]|t(?:r(?:ue?)?)?|f(?:a(?:l(?:se?)?)?)?|y(?:es?)?|no?)$/i),
    integer: {
      noun: 'a whole number',
      pattern: new RegExp(`^${NUMBER}$`),
      numeric: 'integer',
      measure: (text) => Math.round(numberIn(text)),
    },
    number: { noun: 'a number', pattern: new RegExp(`^${NUMBER}$`), numeric: 'number' },
    size: amount('a size such as 64MB', BYTES, ['kB', 'MB', 'GB', 'TB']),
    time: amount('a time such as 30s', MILLISECONDS, ['ms', 's', 'min', 'h', 'd']),
  },
  link({ name, page }) {
    const manual = 'https://www.postgresql.org/docs/current';
    if (name.startsWith('pg_stat_statements.')) return `${manual}/pgstatstatements.html`;
    if (!page) return `${manual}/config-setting.html`;
    return `${manual}/runtime-config-${page}.html#GUC-${name.toUpperCase().replaceAll('_', '-')}`;
  },
  fold: (name) => name.toLowerCase(),
  // A name with a dot is an extension's or the application's. recovery.conf is read only by versions before 12, and
  // Debian's createcluster.conf serves all versions.
  tolerates: (key, { name }) => key.includes('.') || /^(?:recovery|createcluster)/.test(name),
});
