// uWSGI, where most options may be given several times.
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'uwsgi',
  label: 'uWSGI',
  format: 'ini',
  signs: /^\[uwsgi\]/,
} as const satisfies ProgramAbout;

export const data: ProgramData<'ini'> = {
  duplicates: 'add-up',
};
