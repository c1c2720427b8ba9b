import { fields } from '../../../core/optics/index.js';
import { type Setup, setupFromSpec } from '../../../core/share/index.js';
import { integer, maybe, oneOf, required, spec, text } from '../../../core/spec/index.js';

type YesNo = 'yes' | 'no';

interface Sshd {
  port: number;
  groups?: string;
  root: 'no' | 'prohibit-password';
  passwords: YesNo;
  prompts: YesNo;
  pam: YesNo;
  tries: number;
  grace: number;
  tunnels: YesNo | 'local';
  agent: YesNo;
  x11: YesNo;
  log: 'INFO' | 'VERBOSE';
  subsystem: string;
}

const HARDENED: Sshd = {
  port: 22,
  root: 'no',
  passwords: 'no',
  prompts: 'no',
  pam: 'yes',
  tries: 4,
  grace: 30,
  tunnels: 'no',
  agent: 'no',
  x11: 'no',
  log: 'VERBOSE',
  subsystem: 'sftp internal-sftp',
};

const at = fields<Sshd>();
const yesNo = oneOf('yes', 'no');

const sshd = spec<Sshd>(HARDENED, [
  required('Port', at.port, integer, {
    comment: 'Open a new port in the firewall before you move to it.',
    schema: { title: 'Port', minimum: 1, maximum: 65535 },
  }),
  maybe('AllowGroups', at.groups, text, {
    comment: 'Only members of this group may sign in. Make sure that you are one.',
    placeholder: 'ssh-users',
    schema: { title: 'Allowed group' },
  }),
  required('PermitRootLogin', at.root, oneOf('no', 'prohibit-password'), {
    comment: 'With prohibit-password, root may sign in with a key.',
    schema: { title: 'Let root sign in' },
  }),
  required('PasswordAuthentication', at.passwords, yesNo, {
    comment: 'Passwords can be guessed. Check that your key works before you refuse them.',
    schema: { title: 'Accept passwords' },
  }),
  required('KbdInteractiveAuthentication', at.prompts, yesNo, { comment: 'This is a second way to send a password.' }),
  required('UsePAM', at.pam, yesNo, { comment: "Apply the system's rules for accounts and sessions." }),
  required('MaxAuthTries', at.tries, integer, {
    comment: 'Each key that a client offers counts as one try.',
    schema: { title: 'Tries for each connection', minimum: 1 },
  }),
  required('LoginGraceTime', at.grace, integer, {
    comment: 'A connection that has not signed in after this many seconds is closed.',
    schema: { title: 'Seconds to sign in', minimum: 5 },
  }),
  required('AllowTcpForwarding', at.tunnels, oneOf('no', 'local', 'yes'), {
    comment: 'Jump hosts and remote editors need at least local.',
    schema: { title: 'Allow tunnels' },
  }),
  required('AllowAgentForwarding', at.agent, yesNo, {
    comment: "While an agent is forwarded, root on this server can use its owner's keys.",
    schema: { title: 'Allow agent forwarding' },
  }),
  required('X11Forwarding', at.x11, yesNo, { comment: 'A server has no windows to show.' }),
  required('LogLevel', at.log, oneOf('INFO', 'VERBOSE'), { comment: 'Also log the keys that were tried and refused.' }),
  required('Subsystem', at.subsystem, text, { comment: 'For sftp and scp.' }),
]);

export const sshdSetup = (): Promise<Setup> =>
  setupFromSpec(sshd, {
    title: 'a hardened SSH server',
    help: 'Writes /etc/ssh/sshd_config. Check it with "sshd -t", and keep your present session open until a new one works.',
    name: 'sshd_config',
    format: 'ssh',
    steps: [
      { title: 'Access', help: 'Who may connect, and where.', fields: ['Port', 'AllowGroups', 'PermitRootLogin'] },
      {
        title: 'Signing in',
        help: 'Keys are always accepted.',
        fields: ['PasswordAuthentication', 'MaxAuthTries', 'LoginGraceTime'],
      },
      {
        title: 'Forwarding',
        help: 'Leave off what you do not use.',
        fields: ['AllowTcpForwarding', 'AllowAgentForwarding'],
      },
    ],
  });
