// ISC's DHCP server: dhcpd.conf(5).
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'dhcpd',
  label: 'dhcpd',
  format: 'nginx',
  names: /^dhcpd6?\.conf$/,
} as const satisfies ProgramAbout;

export const data: ProgramData<'nginx'> = {
  includes: 'include',
};
