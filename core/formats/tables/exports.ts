// /etc/exports (exports(5)): a folder, and its clients with their options as written.
import { escapedWord, foldedGap, foldedWords, table, textCodec } from '../../grammar/index.js';
import { token } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'exports',
  label: 'NFS exports',
  fileName: 'exports',
  names: /^(?:etc\.)?exports$/,
  paths: /\/exports\.d\/[^/]+$/,
  lines: /^\s*"?\//,
  signs: /^"?\/.*\s\S+\((?:rw|ro|sync|fsid=\w+)[,)]/,
} as const satisfies FormatAbout;

const octal = (char: string): string => `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`;

const quoting = textCodec(
  (text) =>
    text
      .replaceAll('"', '')
      .replace(/\\([0-3][0-7]{2})/g, (_, digits: string) => String.fromCharCode(parseInt(digits, 8))),
  (value, { old }) => {
    const escaped = value.replace(/["\\#]/g, octal);
    return [!old.startsWith('"') && escaped, `"${escaped}"`];
  },
);

export const syntax = (): Syntax =>
  table({
    columns: [
      { name: 'path', value: token(/"\/[^"\r\n]*"|\/[^ \t\r\n"#]*/, quoting, 'a path from the root') },
      { name: 'clients', value: foldedWords(escapedWord('#'), 'clients'), optional: true },
    ],
    between: foldedGap,
    inlineComments: { markers: '#', where: 'anywhere' },
    usualRow: /^"?\/.*\s\S*\([\w=,:/@.-]+\)(?:\s+#.*)?$/,
    endsInText: true,
  });
