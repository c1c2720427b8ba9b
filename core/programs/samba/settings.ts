import { Settings } from '../settings/settings.js';
import { INTEGER, switchKind } from '../settings/value-kinds.js';
import { facts } from './facts.js';
import { help } from './help.js';

/** Blanks and letter case count neither in names nor in choices. */
const fold = (name: string): string => name.toLowerCase().replace(/\s/g, '');

export const settings = new Settings({
  label: 'Samba',
  facts,
  help,
  stated: {
    'server string': { default: undefined },
    'max log size': { type: 'integer', unit: 'kilobytes' },
    'log level|debuglevel': { contexts: undefined },
    deadtime: { unit: 'minutes' },
    'server role': { also: 'ipa primary domain controller' },
    'ldap server require strong auth': { also: 'allow_sasl_without_tls_channel_bindings' },
    'client ldap sasl wrapping': { also: 'starttls|ldaps' },
    'share modes|only user|use spnego|idmap alloc backend|display charset|update encrypted': { removed: '' },
    'printer admin|time offset|password level|profile acls': { removed: '' },
  },
  types: {
    boolean: switchKind('yes', 'no', /^(?:yes|no|true|false|on|off|[01])$/i),
    integer: INTEGER,
    mode: { noun: 'an octal mode such as 0755', pattern: /^[0-7]+$/ },
    size: { noun: 'a size such as 64K', pattern: /^\d+[kmgtp]?$/i, units: ['K', 'M', 'G'] },
  },
  link: ({ name }) => `https://www.samba.org/samba/docs/current/man-html/smb.conf.5.html#${fold(name).toUpperCase()}`,
  fold,
  takesChoice: (text, choices) => choices.some((each) => fold(each) === fold(text)),
  unchecked: /%/,
  // A file without sections is included somewhere.
  scope: ([section]) =>
    section === undefined ? {} : { contexts: [/^globals?$/.test(fold(section)) ? 'global' : 'share'] },
  where: () => 'in [global]',
  home: () => 'global',
  // A name with a colon is a module's.
  tolerates: (key) => key.includes(':'),
});
