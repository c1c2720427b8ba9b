// ntp.conf(5).
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'ntpd',
  label: 'ntpd',
  format: 'keyvalue',
  names: /^ntp\.conf$/,
} as const satisfies ProgramAbout;

export const data: ProgramData<'keyvalue'> = {
  dialect: { firstSeparator: ' ' },
  includes: 'includefile',
};
