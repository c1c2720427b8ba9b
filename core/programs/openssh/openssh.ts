// What holds for both ssh_config(5) and sshd_config(5), for a file that does not show which it is.
import type { ProgramAbout, ProgramData } from '../program.js';
import { overlaps, overruledBlocks } from './hosts.js';

export const about = {
  id: 'openssh',
  label: 'OpenSSH',
  format: 'ssh',
  assumed: 'always',
  signs: /^Match (?:all$|canonical|final|exec|(?:original)?host|(?:local)?user)/i,
  keywords: `
    (?:Password|Pubkey|KbdInteractive|Hostbased|GSSAPI|ChallengeResponse)Authentication KexAlgorithms HostKeyAlgorithms
    PubkeyAccepted\\w+ TCPKeepAlive`,
} as const satisfies ProgramAbout;

export const ADD_UP = `
  (?:Send|Accept)Env (?:Allow|Deny)(?:Users|Groups) (?:Local|Remote|Dynamic)Forward Include IdentityFile CertificateFile
  HostKey HostCertificate ListenAddress Subsystem`;

export const SYNONYMS = [
  ['kbdinteractiveauthentication', 'challengeresponseauthentication', 'skeyauthentication'],
  ['pubkeyauthentication', 'dsaauthentication'],
  ['pubkeyacceptedalgorithms', 'pubkeyacceptedkeytypes'],
  ['hostbasedacceptedalgorithms', 'hostbasedacceptedkeytypes', 'hostbasedkeytypes'],
  ['tcpkeepalive', 'keepalive'],
];

export const data: ProgramData<'ssh'> = {
  dialect: {
    names:
      /^(?:Host|Hostname|Match|Port|User|Banner|Ciphers?|MACs|Compression|Subsystem|Protocol|Include|Tunnel|IPQoS)$|^[A-Z]\w*[a-z\d][A-Z]|^[A-Z]{3,}[a-z]{2}/,
    several: `
      (?:Send|Set|Accept)Env (?:Allow|Deny)(?:Users|Groups) (?:Local|Remote)Forward Include \\w+KnownHostsFile
      AuthorizedKeysFile Subsystem CanonicalDomains CanonicalizePermittedCNAMEs IPQoS RekeyLimit ListenAddress
      Permit(?:Open|Listen|RemoteOpen) AuthenticationMethods ChannelTimeout LogVerbose AddKeysToAgent PubkeyAuthOptions
      PerSourcePenalties Host Match`,
    verbatim: '(?:Proxy|Local|Remote|KnownHosts|Force|AuthorizedKeys|AuthorizedPrincipals)Command VersionAddendum',
  },
  duplicates: { wins: 'first', addUp: `${ADD_UP} Port`, synonyms: SYNONYMS },
  includes: 'Include',
  order: [
    {
      adding: /^(?:Host|Match) /i,
      above: (sibling, added) => /^(?:Host|Match) /i.test(sibling) && overlaps(sibling, added),
    },
  ],
  cautions: [overruledBlocks(about.label, ADD_UP, false)],
};
