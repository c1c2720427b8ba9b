// Supervisor.
import { interpolation } from '../configparser/interpolation.js';
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'supervisor',
  label: 'Supervisor',
  format: 'ini',
  names: /^supervisord\.conf$/,
  signs: /^\[(?:supervisord|program:[^\]]+)\]/,
} as const satisfies ProgramAbout;

export const data: ProgramData<'ini'> = {
  duplicates: { wins: 'last' },
  includes: 'include',
  expansion: interpolation,
};
