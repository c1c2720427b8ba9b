// mount, as it reads fstab(5).
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'fstab',
  label: 'mount',
  format: 'fstab',
  assumed: 'always',
} as const satisfies ProgramAbout;

export const data: ProgramData<'fstab'> = {};
