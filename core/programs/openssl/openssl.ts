// OpenSSL: config(5).
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'openssl',
  label: 'OpenSSL',
  format: 'ini',
  extensions: 'cnf ini',
  names: /ssl.*\.cnf$/,
  signs: /^\[\s*(?:req|v3_\w+|alt_names|CA_default)\s*\]/,
  keywords: 'distinguished_name subjectAltName basicConstraints',
} as const satisfies ProgramAbout;

export const data: ProgramData<'ini'> = {
  dialect: {
    separators: '=',
    comments: ['#'],
    inlineComments: { markers: '#', where: 'anywhere' },
    continues: 'backslash',
    ignoreCase: false,
  },
  duplicates: { wins: 'last', addUp: String.raw`\.include` },
  includes: String.raw`\.include`,
};
