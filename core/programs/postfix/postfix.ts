// Postfix's main.cf: postconf(5). An indented line continues the one above, and no comment follows a value.
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'postfix',
  label: 'Postfix',
  format: 'ini',
  names: /^main\.cf$/,
} as const satisfies ProgramAbout;

export const data: ProgramData<'ini'> = {
  dialect: { separators: '=', comments: ['#'], inlineComments: false, ignoreCase: false },
  duplicates: { wins: 'last' },
};
