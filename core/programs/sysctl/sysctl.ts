// Kernel parameters: sysctl.conf(5).
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'sysctl',
  label: 'sysctl',
  format: 'keyvalue',
  names: /sysctl.*\.conf$/,
  paths: /\/sysctl\.d\/[^/]+\.conf$/,
  signs:
    /^\s*-?(?:net[./](?:ipv[46]|core|bridge|netfilter)|kernel|vm|fs)[./](?!.*=\s*(?:true|false)$)[a-z][\w.*/-]*\s*=/,
} as const satisfies ProgramAbout;

export const data: ProgramData<'keyvalue'> = {
  duplicates: { wins: 'last' },
};
