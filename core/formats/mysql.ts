// Option files of MySQL and MariaDB ("Using Option Files" in the MySQL manual).
// `#` starts a comment even inside a word, and `;` only at the start of a line. `!include` lines are kept, but no entries.
import {
  escapeAll,
  ini,
  leadingQuote,
  lowerCase,
  maybeRun,
  notedLine,
  quoted,
  textCodec,
  unescapeLetter,
} from '../grammar/index.js';
import { label, token } from '../lens/index.js';
import { INCLUDE, type Syntax } from '../syntax/index.js';
import type { FormatAbout } from './about.js';

export const about = {
  id: 'mysql',
  label: 'MySQL options',
  fileName: 'my.cnf',
  extensions: 'cnf',
  lines: /^\s*(?:\[.+\]|[^\s=]+\s*=|[\w.-]+\s*(?:#|$)|!include)/,
} as const satisfies FormatAbout;

// A quote that is not closed protects the rest of its line.
const VALUE = maybeRun(String.raw`[^ \t\r\n"'#]+`, quoted('"'), quoted("'"), String.raw`["'](?:[^\r\n]*[^ \t\r\n])?`);

function decode(text: string): string {
  const enclosed = text.length > 1 && leadingQuote(text) === text.at(-1);
  return (enclosed ? text.slice(1, -1) : text).replace(/\\([nrtbs"'\\])/g, (_, letter: string) =>
    letter === 's' ? ' ' : unescapeLetter(letter, 'nrtb'),
  );
}

const quoting = textCodec(decode, (value, { old }) => {
  const quote = leadingQuote(old);
  // An unknown escape keeps its backslash, and Windows paths are often written so.
  const texts = [
    ...(/\\[^\\nrtbs"']/.test(old.replaceAll('\\\\', '')) ? [value] : []),
    escapeAll(value, /[\\\n\r\t\b]/g),
  ];
  const inQuotes = (mark: string): string[] => texts.map((text) => mark + text.replaceAll(mark, `\\${mark}`) + mark);
  return [...(quote || /["']/.test(value) ? [] : texts), ...inQuotes(quote || '"')];
});

export const syntax = (): Syntax =>
  ini({
    comments: ['#', ';'],
    inlineComments: { markers: '#', where: 'anywhere' },
    otherLines: [notedLine(/!include(?:dir)?[ \t]/, INCLUDE)],
    ignoreCase: (name) => lowerCase(name).replaceAll('-', '_'),
    flags: 'usual',
    name: label(/[^\s=#;[!][^\s=#]*/),
    value: token(VALUE, quoting),
  });
