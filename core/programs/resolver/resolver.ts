// The C library's resolver: resolv.conf(5).
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'resolver',
  label: 'The resolver',
  format: 'keyvalue',
  names: /^resolv\.conf$/,
  keywords: 'nameserver',
} as const satisfies ProgramAbout;

export const data: ProgramData<'keyvalue'> = {
  dialect: { firstSeparator: ' ' },
};
