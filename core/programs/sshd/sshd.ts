// The OpenSSH server: sshd_config(5).
import type { Caution } from '../caution.js';
import { perParent } from '../common-cautions.js';
import { overruledBlocks } from '../openssh/hosts.js';
import { ADD_UP, data as shared } from '../openssh/openssh.js';
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'sshd',
  label: 'sshd',
  format: 'ssh',
  names: /(?:^|[._-])sshd[_.-]?config$|^sshd\.conf$/,
  paths: /\/sshd_config\.d\/[^/]+$/,
  signs: /^Subsystem\s+sftp\s|^Match (?:User|Group|Address) /,
  keywords: `
    Permit(?:RootLogin|EmptyPasswords|Tunnel) UsePAM AcceptEnv AuthorizedKeys\\w+ ClientAlive\\w+ Allow(?:Users|Groups)
    MaxAuthTries PrintMotd (?:X11|AllowTcp|AllowAgent)Forwarding ChrootDirectory ForceCommand LoginGraceTime`,
} as const satisfies ProgramAbout;

const nameOf = (value: unknown): string => String(value).split(/\s/, 1)[0]!;

/** The index of the first definition of each subsystem. */
const subsystems = perParent(
  ({ children }) =>
    new Map(
      children
        .flatMap(({ key, value }, i) => (/^Subsystem$/i.test(key ?? '') ? [[nameOf(value), i] as const] : []))
        .reverse(),
    ),
);

const repeatedSubsystem: Caution = {
  code: 'repeated-key',
  keys: 'Subsystem',
  check({ value, parent, index }) {
    const first = subsystems(parent).get(nameOf(value)) ?? index;
    const message = `"${nameOf(value)}" is already defined. sshd refuses the file, or in newer versions ignores this line.`;
    return first < index ? { message, cause: [first] } : undefined;
  },
};

export const data: ProgramData<'ssh'> = {
  ...shared,
  cautions: [overruledBlocks(about.label, ADD_UP, false), repeatedSubsystem],
};
