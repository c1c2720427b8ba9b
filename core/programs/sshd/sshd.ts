// The OpenSSH server: sshd_config(5).
import { data as shared } from '../openssh/openssh.js';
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

export const data: ProgramData<'ssh'> = {
  ...shared,
};
