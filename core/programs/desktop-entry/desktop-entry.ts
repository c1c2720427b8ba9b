// Launchers, by freedesktop.org's Desktop Entry Specification. Only whole lines are comments, and only with `#`.
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'desktop-entry',
  label: 'The desktop',
  format: 'ini',
  names: /\.desktop$/,
  signs: /^\[Desktop Entry\]/,
} as const satisfies ProgramAbout;

export const data: ProgramData<'ini'> = {
  dialect: {
    separators: '=',
    firstSeparator: '=',
    comments: ['#'],
    inlineComments: false,
    continues: false,
    ignoreCase: false,
  },
};
