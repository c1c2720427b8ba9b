// OpenVPN: openvpn(8).
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'openvpn',
  label: 'OpenVPN',
  format: 'keyvalue',
  names: /\.ovpn$/,
} as const satisfies ProgramAbout;

export const data: ProgramData<'keyvalue'> = {
  dialect: { firstSeparator: ' ' },
  includes: 'config',
};
