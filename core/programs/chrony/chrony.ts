// chrony.conf(5).
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'chrony',
  label: 'chrony',
  format: 'keyvalue',
  names: /^chrony\.conf$/,
} as const satisfies ProgramAbout;

export const data: ProgramData<'keyvalue'> = {
  dialect: { firstSeparator: ' ' },
  includes: 'include confdir sourcedir',
};
