// Ansible's inventory. One that only lists hosts under groups is plain INI.
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'ansible',
  label: 'Ansible',
  format: 'inventory',
  names: /^inventory(?:\.ini)?$/,
  extensions: 'ini',
  signs:
    /^\[[\w-]+:(?:vars|children)\]|^[\w.[\]:-]+\s+(?:\w+=\S+\s+)*ansible_\w+=|^[\w-]+[\d.][\w.:-]*\s+[a-z_]+=\S+$|^[\w.-]+\[\w+:\w+\][\w.-]*$/,
  assumed: 'always',
} as const satisfies ProgramAbout;

export const data: ProgramData<'inventory'> = {};
