// The OpenSSH client: ssh_config(5).
import { overruledBlocks } from '../openssh/hosts.js';
import { ADD_UP, data as shared, SYNONYMS } from '../openssh/openssh.js';
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'ssh',
  label: 'ssh',
  format: 'ssh',
  names: /(?:^|[._-])ssh[_.-]?config$|^ssh\.conf$/,
  paths: /\/\.ssh\/config(?:\.d\/[^/]+)?$|\/ssh_config\.d\/[^/]+$/,
  signs: /^Host [\w*?!.-]+(?: [\w*?!.-]+)*$/,
  keywords: `
    Identit(?:yFile|iesOnly|yAgent) Proxy(?:Jump|Command) Forward(?:Agent|X11) SendEnv ServerAlive\\w+ StrictHostKeyChecking
    (?:User|Global)KnownHostsFile HashKnownHosts Control(?:Master|Persist) AddKeysToAgent`,
} as const satisfies ProgramAbout;

export const data: ProgramData<'ssh'> = {
  ...shared,
  duplicates: { wins: 'first', addUp: ADD_UP, synonyms: SYNONYMS },
  cautions: [overruledBlocks(about.label, ADD_UP, true)],
};
