// What ssh and sshd read alike.
import type { Stated } from '../settings/fact.js';
import type { Rules } from '../settings/rules.js';
import { INTEGER, switchKind } from '../settings/value-kinds.js';

export const OPENSSH_RULES = {
  fold: (name) => name.toLowerCase(),
  namesFor: (key, { isBlock }) => [isBlock ? key.split(/[\s=]/, 1)[0]! : key],
  types: {
    boolean: switchKind('yes', 'no', /^(?:yes|no)$/i),
    integer: INTEGER,
    // A name from /etc/services will do.
    port: { noun: 'a port', pattern: /^(?:\d+|[a-z][\w-]*)$/i, numeric: 'integer' },
    time: { noun: 'a time such as 30s', pattern: /^(?:[\d.]+(?:[smhdw]|$))+$/i, units: ['s', 'm', 'h', 'd', 'w'] },
  },
} satisfies Partial<Rules>;

export const OPENSSH_STATED: Stated = {
  Port: { type: 'port' },
  'ChallengeResponseAuthentication|SkeyAuthentication': { synonymOf: 'KbdInteractiveAuthentication' },
  DSAAuthentication: { synonymOf: 'PubkeyAuthentication' },
  KeepAlive: { synonymOf: 'TCPKeepAlive' },
  PubkeyAcceptedKeyTypes: { synonymOf: 'PubkeyAcceptedAlgorithms' },
  FingerprintHash: { choices: 'sha256|md5', also: 'sha1|sha384|sha512' },
  Protocol: { deprecated: true },
};
