// vsftpd.conf(5). All that follows `=` is the value, and no blank may stand beside it.
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'vsftpd',
  label: 'vsftpd',
  format: 'literal',
  names: /^vsftpd.*\.conf$/,
  keywords: 'anonymous_enable chroot_local_user',
} as const satisfies ProgramAbout;

export const data: ProgramData<'literal'> = {
  duplicates: { wins: 'last' },
};
