import { Settings } from '../settings/settings.js';
import { switchKind } from '../settings/value-kinds.js';
import { facts } from './facts.js';
import { help } from './help.js';

/** The parser turns these words into 1 or into nothing, whatever the setting. */
const TRUTH = 'on|off|yes|no|true|false|none|null';
const QUANTITY = new RegExp(String.raw`^(?:[+-]?(?:\d+|0[xob][\da-f]+)\s*[kmg]?|${TRUTH})$`, 'i');
const prefixOf = (name: string): string | undefined => /^\w+(?=\.)/.exec(name)?.[0];
const PREFIXES = new Set(facts.map(({ name }) => prefixOf(name)));

/** The page of the manual that has a setting. */
const PAGES: readonly (readonly [RegExp, string])[] = [
  ...'session opcache mysqli mysqlnd mbstring pgsql soap zlib phar tidy ldap pcre curl openssl'
    .split(' ')
    .map((prefix) => [new RegExp(`^${prefix}\\.`), `${prefix}.configuration`] as const),
  [/^date\./, 'datetime.configuration'],
  [/^(?:SMTP|smtp_|sendmail_|mail\.)/, 'mail.configuration'],
  [/errors?(?:_|$)|^ignore_repeated|^report_memleaks/, 'errorfunc.configuration'],
  [/^(?:output_|implicit_flush|url_rewriter)/, 'outcontrol.configuration'],
  [/^(?:allow_url|default_socket|user_agent)/, 'filesystem.configuration'],
  [/^(?:max_execution|max_input|enable_dl|zend\.enable_gc)/, 'info.configuration'],
  [/^(?:zend\.|cgi\.|[^.]+$)/, 'ini.core'],
  [/^/, 'ini.list'],
];

const removed = (version: string) => ({ removed: `in PHP ${version}` });

export const settings = new Settings({
  label: 'PHP',
  facts,
  help,
  stated: {
    'engine|extension|zend_extension|mysqli.reconnect|pdo_mysql.cache_size|mysqli.cache_size': {},
    'memory_limit|upload_max_filesize|post_max_size|realpath_cache_size|opcache.jit_buffer_size': {
      type: 'size',
      unit: 'bytes',
    },
    'max_execution_time|max_input_time|default_socket_timeout|realpath_cache_ttl': {
      type: 'quantity',
      unit: 'seconds',
    },
    'session.gc_maxlifetime|session.cookie_lifetime|opcache.revalidate_freq': { unit: 'seconds' },
    'max_file_uploads|smtp_port|precision|serialize_precision|opcache.max_accelerated_files': { type: 'quantity' },
    'opcache.memory_consumption|opcache.interned_strings_buffer': { type: 'quantity', unit: 'megabytes' },
    max_execution_time: { default: '30' },
    max_input_time: { default: '-1' },
    display_errors: { type: 'boolean', choices: 'stderr', also: 'stdout', default: 'On' },
    html_errors: { default: 'On' },
    implicit_flush: { default: 'Off' },
    'zlib.output_compression': { type: 'text', choices: 'On|Off' },
    'ffi.enable': { choices: 'preload', default: 'preload' },
    error_reporting: { type: 'text', choices: 'E_ALL|E_ALL & ~E_DEPRECATED|E_ALL & ~E_NOTICE', default: 'E_ALL' },
    'session.cookie_samesite': { type: 'text', choices: 'Lax|Strict' },
    'session.save_handler': { type: 'text', choices: 'files|redis|memcached' },
    'session.cache_limiter': { type: 'text', choices: 'nocache|private|private_no_expire|public' },
    'cgi.fix_pathinfo|cgi.force_redirect|fastcgi.logging': { type: 'boolean', default: 'On' },
    'cli_server.color|fastcgi.impersonate|cgi.rfc2616_headers|cgi.nph|cgi.discard_path|apc.enabled': {
      type: 'boolean',
    },
    'xdebug.mode': { several: true, choices: 'off|develop|coverage|debug|gcstats|profile|trace', default: 'develop' },
    'xdebug.start_with_request': { type: 'text', choices: 'yes|no|trigger|default' },
    'xdebug.client_host|xdebug.client_port|apc.shm_size': {},
    '*.allow_persistent|*.max_persistent|*.max_links|*.default_host|*.default_port|*.default_socket|*.default_user': {},
    '*.default_password|mysqli.default_pw': { secret: true },
    'zend.ze1_compatibility_mode': removed('5.3'),
    'register_globals|register_long_arrays|allow_call_time_pass_reference|define_syslog_variables': removed('5.4'),
    'magic_quotes_gpc|magic_quotes_runtime|magic_quotes_sybase|safe_mode|safe_mode_gid': removed('5.4'),
    'asp_tags|always_populate_raw_post_data': removed('7.0'),
    'sql.safe_mode': removed('7.2'),
    'track_errors|mbstring.func_overload': removed('8.0'),
  },
  types: {
    boolean: switchKind('On', 'Off', new RegExp(String.raw`^(?:${TRUTH}|-?\d+)$`, 'i')),
    quantity: { noun: 'a whole number', pattern: QUANTITY, numeric: 'integer' },
    size: { noun: 'a size such as 64M', pattern: QUANTITY, units: ['K', 'M', 'G'] },
  },
  link({ name }) {
    if (name.startsWith('xdebug.')) return `https://xdebug.org/docs/all_settings#${name.slice(7)}`;
    const anchor = `#ini.${name.replaceAll('_', '-').toLowerCase()}`;
    return `https://www.php.net/manual/en/${PAGES.find(([names]) => names.test(name))![1]}.php${anchor}`;
  },
  // The database drivers all name their settings alike.
  namesFor: (key) => [key, key.replace(/^\w+(?=\.)/, '*')],
  // Constants, and expressions of them.
  unchecked: /^[A-Z]+_[A-Z]|[&|~^!(]/,
  // Only what is switched on is missed.
  harmless: /^(?!(?:on|yes|true|[1-9]\d*)$)/i,
  // Extensions have short names that are much alike, such as mysql, mssql and msql.
  tolerates: (key) => !PREFIXES.has(prefixOf(key)) && /^(?:\w{1,4}|\w+sql\w*|pdo_\w+|xdebug)\./.test(key),
});
