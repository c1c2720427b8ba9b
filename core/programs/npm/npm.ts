// npm: npmrc(5). Only `=` ends a name, and `#` or `;` starts a comment even inside a word.
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'npm',
  label: 'npm',
  format: 'ini',
  names: /^\.?npmrc$/,
} as const satisfies ProgramAbout;

export const data: ProgramData<'ini'> = {
  dialect: {
    separators: '=',
    firstSeparator: '=',
    inlineComments: { markers: ';#', where: 'anywhere' },
    continues: false,
    ignoreCase: false,
  },
  duplicates: { wins: 'last', addUp: String.raw`.*\[\]` },
};
