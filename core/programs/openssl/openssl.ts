// OpenSSL: config(5).
import { escaping } from '../escaping.js';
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
  expansion: escaping({
    mark: '$',
    escape: '\\$',
    token: /\\\$|\$(?:\{[^}]*\}|\([^)]*\)|[\w:]*)/g,
    applies: ({ value }) => !/^["']/.test(value),
    isStray: (token, before) => /^\$(?:\d|$)/.test(token) || (/^\$\w/.test(token) && /[A-Za-z\d]$/.test(before)),
    explain: (token) => `OpenSSL puts a variable in place of ${token}, and refuses the file if that is not set.`,
  }),
  cautions: [
    {
      code: 'needs-quotes',
      check: ({ value }) =>
        /["']/.test(value.replace(/\\.|"[^"]*"|'[^']*'(?!\w)/g, ''))
          ? {
              message: 'OpenSSL takes this quote for syntax, and drops it. A backslash before it keeps it.',
              mend: {
                label: 'Keep the quote',
                value: value.replace(/\\.|(["'])/g, (all, quote) => (quote ? `\\${all}` : all)),
              },
            }
          : undefined,
    },
  ],
};
