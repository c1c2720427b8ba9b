// /etc/fstab (fstab(5)). A blank inside a field is written in octal, as `\040`. The last three fields may be left out.
import { table, textCodec } from '../grammar/index.js';
import { token } from '../lens/index.js';
import type { Syntax } from '../syntax/index.js';
import { cannotHold } from '../tree/index.js';
import type { FormatAbout } from './about.js';

export const about = {
  id: 'fstab',
  label: 'fstab',
  fileName: 'fstab',
  names: /(?:^|[._-])fstab$|^fstab[._-]/,
  lines: /^\s*\S+\s+(?:\/\S*|none|swap)\s+[\w.,-]+(?:\s+\S+(?:\s+\d+){0,2})?\s*(?:#.*)?$/,
  signs: /\s(?:\/\S*|none|swap)\s+[\w.,-]+\s+[a-z_]\S*\s+\d\s+\d\b/,
  guess: { typical: /\s(?:defaults|rw|ro|sw|noauto|bind)\b|\s\d\s+\d$/ },
} as const satisfies FormatAbout;

const octal = textCodec(
  (text) => text.replace(/\\([0-3][0-7]{2})/g, (_, digits: string) => String.fromCharCode(parseInt(digits, 8))),
  (value) => [value.replace(/[ \t\n]|\\(?=[\d\\])/g, (char) => `\\${char.charCodeAt(0).toString(8).padStart(3, '0')}`)],
);

/** A blank beside a comma would become part of the next option's name. */
const commaList: typeof octal = {
  ...octal,
  encode: (value, context) =>
    /(?:^|,)\s|\s(?:,|$)|^[^=]*\s/.test(String(value))
      ? cannotHold('Only commas stand between these, with no blanks.')
      : octal.encode(value, context),
};

const word = (expected: string, codec = octal) => token(/[^ \t\r\n#][^ \t\r\n]*/, codec, expected);
const number = token(/\d+/, undefined, 'a number');

export const syntax = (): Syntax =>
  table({
    columns: [
      { name: 'device', value: word('a device') },
      { name: 'mountpoint', value: word('a mount point') },
      { name: 'type', value: word('a file system type', commaList) },
      { name: 'options', value: word('options', commaList), optional: true },
      { name: 'dump', value: number, optional: true },
      { name: 'pass', value: number, optional: true },
    ],
    inlineComments: { markers: '#', where: 'after-blank' },
    usualRow: /^\S+\s+(?:\/\S*|none|swap)\s+(?!on\b)[\w.,-]+\s+\S/,
  });
