// The Squid proxy.
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'squid',
  label: 'Squid',
  format: 'keyvalue',
  names: /^squid\.conf$/,
  keywords: 'http_access refresh_pattern',
} as const satisfies ProgramAbout;

export const data: ProgramData<'keyvalue'> = {
  dialect: { firstSeparator: ' ' },
  includes: 'include',
};
