import type { SettingScope, Surroundings } from '../settings/rules.js';
import { Settings } from '../settings/settings.js';
import { INTEGER, switchKind } from '../settings/value-kinds.js';
import { facts } from './facts.js';
import { help } from './help.js';

const DIRECTORY = /^(?:(?:Directory|Files|Location)(?:Match)?|If|ElseIf|Else)(?:\s|$)/i;
/** Sections that leave the context as it is. */
const TRANSPARENT = /^(?:IfModule\s+[^!\s]|Limit(?:Except)?\s|Require(?:All|Any|None)$)/i;
const LEVEL = '(?:emerg|alert|crit|error|warn|notice|info|debug|trace[1-8])';
const PLACES: Record<string, string> = {
  server: 'outside all sections of the server’s own files',
  host: 'in <VirtualHost>',
  directory: 'in <Directory> or <Location>',
  htaccess: 'in .htaccess',
};

function scope(keys: readonly string[], { name }: Surroundings): SettingScope {
  // Other sections may hold what is meant for another version, or be a macro, or a module's own.
  const sections = keys.filter((key) => !TRANSPARENT.test(key));
  if (sections.some((key) => !DIRECTORY.test(key) && !/^VirtualHost\s/i.test(key))) return { unchecked: true };
  if (name.endsWith('.htaccess')) return { contexts: ['htaccess'] };
  if (sections.length > 0) return { contexts: [DIRECTORY.test(sections.at(-1)!) ? 'directory' : 'host'] };
  return /^(?:apache2|httpd)\.conf$/.test(name) ? { contexts: ['server'] } : {};
}

export const settings = new Settings({
  label: 'Apache',
  facts,
  help,
  stated: {
    Options: {
      several: true,
      choices: 'None|All|Indexes|FollowSymLinks|SymLinksIfOwnerMatch|ExecCGI|Includes|IncludesNOEXEC|MultiViews',
      default: 'FollowSymLinks',
    },
    AllowOverride: { several: true, choices: 'None|All|AuthConfig|FileInfo|Indexes|Limit|Options' },
    LogLevel: { type: 'levels', choices: 'emerg|alert|crit|error|warn|notice|info|debug' },
    ServerTokens: { choices: 'Prod|Major|Minor|Min|OS|Full', also: 'ProductOnly|Minimal' },
    TraceEnable: { type: 'boolean', choices: 'extended' },
    SSLEngine: { also: 'optional' },
    SSLVerifyClient: { choices: 'none|optional|require|optional_no_ca', also: 'on|off' },
    Require: { type: 'text', choices: 'all granted|all denied|valid-user|local' },
    Order: { choices: 'Allow,Deny|Deny,Allow', also: 'Mutual-failure', deprecated: true, successor: 'Require' },
    'Allow|Deny|Satisfy': { deprecated: true, successor: 'Require' },
    'NameVirtualHost|DefaultType': { deprecated: true },
    'Timeout|MaxKeepAliveRequests|MaxRequestWorkers|MaxConnectionsPerChild|ServerLimit|StartServers': {
      type: 'integer',
    },
    'MinSpareServers|MaxSpareServers|MinSpareThreads|MaxSpareThreads|ThreadsPerChild|ThreadLimit': { type: 'integer' },
    Timeout: { unit: 'seconds' },
    LimitRequestBody: { type: 'integer', min: 0, unit: 'bytes', note: 'Before Apache 2.4.54 the default is 0.' },
    // These are carried out as the file is read, wherever they stand.
    'LoadModule|LoadFile|ServerRoot|DefaultRuntimeDir|LuaAuthzProvider': { contexts: undefined },
    'User|Group': { default: undefined },
    MaxClients: { synonymOf: 'MaxRequestWorkers' },
    MaxRequestsPerChild: { synonymOf: 'MaxConnectionsPerChild' },
    'RewriteLog|RewriteLogLevel': { removed: 'in Apache 2.4', successor: 'LogLevel' },
    'RewriteLock|SSLMutex|AcceptMutex|LockFile': { removed: 'in Apache 2.4', successor: 'Mutex' },
    'AuthzLDAPAuthoritative|AuthzUserAuthoritative|AuthzGroupFileAuthoritative': { removed: 'in Apache 2.4' },
    'php_value|php_flag|php_admin_value|php_admin_flag': { page: 'php' },
  },
  types: {
    // Apache reads no further than the first word.
    boolean: switchKind('On', 'Off', /^["']?(?:on|off)["']?(?:\s|$)/i),
    integer: INTEGER,
    levels: {
      noun: 'a level for each module',
      pattern: new RegExp(String.raw`^(?:(?:[\w.]+:)?${LEVEL}(?:\s+|$))+$`, 'i'),
    },
  },
  link: ({ name, page = 'directives' }) =>
    page === 'php'
      ? 'https://www.php.net/manual/en/configuration.changes.php'
      : `https://httpd.apache.org/docs/2.4/mod/${page}.html#${name.toLowerCase()}`,
  fold: (name) => name.toLowerCase(),
  namesFor: (key, { isBlock }) => [isBlock ? key.split(' ', 1)[0]! : key],
  scope,
  where: (context) => PLACES[context]!,
});
