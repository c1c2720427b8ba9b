// postgresql.conf ("Setting Parameters" in the PostgreSQL manual). The `=` is optional, there are only single quotes, and
// a bare value is one word or one number.
import { assignments, escapeAll, isBare, type KnownNames, textCodec, unescapeLetter } from '../grammar/index.js';
import { label, token } from '../lens/index.js';
import type { Syntax } from '../syntax/index.js';
import { warning } from '../tree/index.js';
import type { FormatAbout } from './about.js';

export const about = {
  id: 'postgresql',
  label: 'PostgreSQL',
  fileName: 'postgresql.conf',
  lines: /^\s*[\w.]+\s*(?:=|\s'|\s[\w.-]+\s*(?:#|$))/,
} as const satisfies FormatAbout;

/** Two words with a dot between them are taken for the name of a parameter, which is no value. */
const BARE =
  /^(?![A-Za-z_]\w*\.[A-Za-z_]\w*$)(?:[A-Za-z_][\w.:/-]*|[+-]?(?:\d+|0x[\dA-Fa-f]+)[A-Za-z]*|[+-]?\d*\.\d+(?:[Ee][+-]?\d+)?)$/;

function decode(text: string): string {
  if (!text.startsWith("'")) return text;
  return text
    .slice(1, -1)
    .replace(/''|\\([0-7]{1,3})|\\([^])/g, (_, octal?: string, letter = "'") =>
      octal ? String.fromCharCode(parseInt(octal, 8)) : unescapeLetter(letter as string, 'bfnrt'),
    );
}

const quoting = textCodec(decode, (value, { old }) => [
  !old.startsWith("'") && BARE.test(value) && value,
  `'${escapeAll(value, /[\\\n\r]/g).replaceAll("'", old.includes("\\'") ? "\\'" : "''")}'`,
]);

const VALUE = /'[^'\\\r\n]*(?:(?:\\[^\r\n]|'')[^'\\\r\n]*)*'|[^\s#'"=]+/;
const NEEDS_QUOTES = warning('needs-quotes', 'PostgreSQL takes this value only in single quotes.');

export const syntax = (dialect?: Pick<KnownNames, 'names'>): Syntax =>
  assignments({
    separators: '= ',
    inlineComments: { markers: '#', where: 'anywhere' },
    ignoreCase: true,
    flags: false,
    name: label(/[\p{L}_][\p{L}\d_$.]*/u),
    value: token(VALUE, quoting, 'one word, or a value in single quotes'),
    review: (entry) => (isBare(entry) && !BARE.test(String(entry.value)) ? NEEDS_QUOTES : undefined),
    ...dialect,
  });
