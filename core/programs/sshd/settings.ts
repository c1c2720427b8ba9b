import { OPENSSH_RULES, OPENSSH_STATED } from '../openssh/rules.js';
import { Settings } from '../settings/settings.js';
import { facts } from './facts.js';
import { help } from './help.js';

export const settings = new Settings({
  ...OPENSSH_RULES,
  label: 'sshd',
  facts,
  help,
  stated: {
    ...OPENSSH_STATED,
    PermitRootLogin: {
      choices: 'prohibit-password|forced-commands-only',
      also: 'without-password',
      default: 'prohibit-password',
      note: undefined,
    },
    UsePAM: { type: 'boolean', contexts: 'global' },
    'KerberosAuthentication|KerberosGetAFSToken': { type: 'boolean', choices: undefined, default: 'no' },
    DebianBanner: { default: 'yes', note: 'Only Debian and its derivatives have it.' },
    Subsystem: { note: 'Before OpenSSH 9.5 it cannot stand in a Match block.' },
    HostbasedAcceptedKeyTypes: { synonymOf: 'HostbasedAcceptedAlgorithms' },
    GSSAPICleanupCreds: { synonymOf: 'GSSAPICleanupCredentials' },
    HostDSAKey: { synonymOf: 'HostKey' },
  },
  link: ({ name }) => `https://man.openbsd.org/sshd_config#${name}`,
  scope: ([block]) => ({ contexts: [block === undefined ? 'global' : 'match'] }),
  where: () => 'above the first Match line',
});
