import { Settings } from '../settings/settings.js';
import { bytesIn, switchKind } from '../settings/value-kinds.js';
import { facts } from './facts.js';
import { help } from './help.js';

const SERVER = /^(?:mysqld|mariadbd?|server|galera|embedded)(?:-?[\d.]+)?$/i;
const CLIENT = /^(?:client|mysql|client-mariadb|mariadb-client|client-server|mysql(?:dump|admin)|mysqld[_-]safe)$/i;
/** Only the first letter of a suffix is read, so `64MB` is right. */
const AMOUNT = /^[+-]?\d+(?:[kmgtpe][a-z]*)?$/i;

const fold = (name: string): string => name.toLowerCase().replaceAll('-', '_');
const NAMES = new Set(facts.map(({ name }) => name));

export const settings = new Settings({
  label: 'MySQL',
  facts,
  help,
  stated: {
    // MySQL does not list its choices. For these it has no more than MariaDB.
    'binlog_format|binlog_checksum|innodb_default_row_format|event_scheduler|completion_type|concurrent_insert': {
      type: undefined,
    },
    'innodb_stats_method|myisam_stats_method|delay_key_write|slave_exec_mode': { type: undefined },
    binlog_row_image: { type: undefined, also: 'FULL_NODUP' },
    innodb_flush_method: { type: undefined, also: 'normal|unbuffered|async_unbuffered|ALL_O_DIRECT' },
    transaction_isolation: { choices: 'READ-UNCOMMITTED|READ-COMMITTED|REPEATABLE-READ|SERIALIZABLE' },
    'sql_mode|log_output|tls_version|myisam_recover_options': { type: undefined },
    innodb_flush_log_at_trx_commit: { min: 0 },
    'max_heap_table_size|tmp_table_size|innodb_buffer_pool_size|query_cache_size|query_cache_limit': {
      type: 'size',
      unit: 'bytes',
    },
    'wait_timeout|interactive_timeout|connect_timeout|net_read_timeout|net_write_timeout|long_query_time': {
      unit: 'seconds',
    },
    'innodb_lock_wait_timeout|lock_wait_timeout|binlog_expire_logs_seconds': { unit: 'seconds' },
    'character_set_server|default_character_set': { type: 'text', choices: 'utf8mb4|utf8mb3|latin1|ascii|binary' },
    default_storage_engine: { type: 'text', choices: 'InnoDB|MyISAM|Aria|MEMORY' },
    password: { secret: true },
    '[server] default_character_set': { removed: 'from the server in MySQL 5.5', successor: 'character_set_server' },
    '[server] innodb_additional_mem_pool_size': { removed: 'in MySQL 5.7 and MariaDB 10.2' },
    '[server] log_slow_queries': { removed: 'in MySQL 5.6 and MariaDB 10.0', successor: 'slow_query_log' },
    // MariaDB takes the start of a name, and old files are full of these.
    '[server] key_buffer': { synonymOf: 'key_buffer_size' },
    '[server] myisam_recover': { synonymOf: 'myisam_recover_options' },
    '[server] default_authentication_plugin|skip_external_locking|skip_ssl|innodb_log_files_in_group': {},
  },
  types: {
    boolean: switchKind('ON', 'OFF', /^(?:on|off|true|false|yes|no|[01])$/i),
    integer: { noun: 'a whole number', pattern: AMOUNT, numeric: 'integer', measure: bytesIn },
    number: { noun: 'a number', pattern: /^[+-]?[\d.]+(?:e[+-]?\d+)?$/i, numeric: 'number' },
    size: { noun: 'a size such as 64M', pattern: AMOUNT, units: ['K', 'M', 'G'], measure: bytesIn },
  },
  link({ name, contexts, note }) {
    if (note?.includes('MariaDB 10.11 does not'))
      return `https://dev.mysql.com/doc/refman/en/server-option-variable-reference.html`;
    const page =
      contexts === 'client'
        ? 'mariadb-command-line-client'
        : name.startsWith('innodb_')
          ? 'innodb-system-variables'
          : 'server-system-variables';
    return `https://mariadb.com/kb/en/${page}/#${name}`;
  },
  fold,
  namesFor: (key) => [key.replace(/^loose[_-]/, '')],
  spelledLike: (name, key) => (key.includes('-') ? name.replaceAll('_', '-') : name),
  scope([group = '', ...deeper]) {
    if (deeper.length > 0) return undefined;
    if (SERVER.test(group)) return { contexts: ['server'] };
    // The tools have options of their own besides.
    return CLIENT.test(group) ? { contexts: ['client'], unchecked: /dump|admin|safe|server/i.test(group) } : undefined;
  },
  home: ({ contexts }) => (contexts === 'server' ? 'mysqld' : 'client'),
  tolerates(key) {
    const [, prefix, rest = ''] = /^(loose|skip|enable|disable|maximum|autoset)_(.+)/.exec(fold(key)) ?? [];
    return prefix === 'loose' || NAMES.has(rest);
  },
  // A choice may be given by its number, or by its start.
  takesChoice: (text, choices) =>
    /^(?:\d+|true|false)$/i.test(text) || choices.filter((each) => fold(each).startsWith(fold(text))).length === 1,
});
