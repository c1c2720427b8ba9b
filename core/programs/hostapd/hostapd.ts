// hostapd. All that follows `=` is the value, quotes and `#` included. Each `bss` starts the settings anew.
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'hostapd',
  label: 'hostapd',
  format: 'literal',
  names: /^hostapd.*\.conf$/,
  keywords: 'hw_mode wpa_passphrase',
} as const satisfies ProgramAbout;

export const data: ProgramData<'literal'> = {
  duplicates: 'add-up',
};
