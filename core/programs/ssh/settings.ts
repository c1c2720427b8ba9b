import type { Node } from '../../tree/index.js';
import { OPENSSH_RULES, OPENSSH_STATED } from '../openssh/rules.js';
import { Settings } from '../settings/settings.js';
import { facts } from './facts.js';
import { help } from './help.js';

/** The patterns of every `IgnoreUnknown` at or below a node. */
const ignoredIn = (node: Node): string[] =>
  node.key?.toLowerCase() === 'ignoreunknown' ? String(node.value).split(',') : node.children.flatMap(ignoredIn);

const fitsPattern = (key: string, pattern: string): boolean =>
  new RegExp(
    `^${pattern
      .replace(/[^\w*?]/g, '')
      .replace(/\*+/g, '.*')
      .replaceAll('?', '.')}$`,
    'i',
  ).test(key);

export const settings = new Settings({
  ...OPENSSH_RULES,
  label: 'ssh',
  facts,
  help,
  stated: {
    ...OPENSSH_STATED,
    AddKeysToAgent: { type: 'text', choices: 'yes|no|ask|confirm' },
    'ForwardAgent|ControlPersist|ObscureKeystrokeTiming': { type: 'text', choices: 'yes|no' },
    ForkAfterAuthentication: { type: 'boolean', choices: undefined, also: 'true|false' },
    ForwardX11Trusted: { default: 'no', note: 'In Debian the default is yes.' },
    PreferredAuthentications: {
      several: true,
      choices: 'publickey|password|keyboard-interactive|gssapi-with-mic|hostbased',
    },
    UseKeychain: {
      type: 'boolean',
      also: 'true|false',
      note: 'Only macOS has it. Elsewhere, name it in IgnoreUnknown first.',
    },
    TisAuthentication: { synonymOf: 'KbdInteractiveAuthentication' },
    HostbasedKeyTypes: { synonymOf: 'HostbasedAcceptedAlgorithms' },
    IdentityFile2: { synonymOf: 'IdentityFile' },
    SmartcardDevice: { synonymOf: 'PKCS11Provider' },
    ProtocolKeepAlives: { synonymOf: 'ServerAliveInterval' },
    SetupTimeOut: { synonymOf: 'ServerAliveInterval' },
    'Cipher|FallBackToRsh|UseRsh|UseRoaming|UsePrivilegedPort|RhostsAuthentication': { deprecated: true },
    'GlobalKnownHostsFile2|UserKnownHostsFile2|UseBlacklistedKeys': { deprecated: true },
  },
  link: ({ name }) => `https://man.openbsd.org/ssh_config#${name}`,
  tolerates: (key, { top }) => ignoredIn(top).some((pattern) => fitsPattern(key, pattern)),
});
