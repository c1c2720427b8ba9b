// The shadow password suite: login.defs(5).
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'shadow',
  label: 'login',
  format: 'keyvalue',
  names: /^login\.defs$/,
} as const satisfies ProgramAbout;

export const data: ProgramData<'keyvalue'> = {
  dialect: { firstSeparator: ' ' },
};
