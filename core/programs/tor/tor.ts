// Tor: torrc(5).
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'tor',
  label: 'Tor',
  format: 'keyvalue',
  names: /^torrc$/,
} as const satisfies ProgramAbout;

export const data: ProgramData<'keyvalue'> = {
  dialect: { firstSeparator: ' ' },
  includes: '%include',
};
