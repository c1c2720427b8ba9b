// redis.conf and sentinel.conf ("Redis configuration" in the Redis manual). Comments are whole lines, `=` is no
// separator, and nothing may follow a closing quote directly.
import {
  argumentsOf,
  directives,
  either,
  escapeAll,
  isBare,
  type KnownNames,
  quoted,
  unescapeLetter,
} from '../grammar/index.js';
import type { Syntax } from '../syntax/index.js';
import { warning } from '../tree/index.js';
import type { FormatAbout } from './about.js';

export const about = {
  id: 'redis',
  label: 'Redis',
  fileName: 'redis.conf',
  lines: /^\s*[A-Za-z][\w.-]*\s+[^\s=](?!.*[;{]$)/,
} as const satisfies FormatAbout;

const QUOTED = either(quoted('"'), String.raw`'[^'\\\r\n]*(?:\\(?:'|(?!'))[^'\\\r\n]*)*'`);

/** `\xHH` names a byte, so neighbouring ones are read together as UTF-8 where they are that. */
function readBytes(escapes: string): string {
  try {
    return decodeURIComponent(escapes.replaceAll('\\x', '%'));
  } catch {
    return escapes.replace(/\\x(..)/g, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  }
}

function unquote(word: string): string {
  const start = word.search(/["']/);
  if (start < 0) return word;
  const inner = word.slice(start + 1, -1);
  const text = word.endsWith("'")
    ? inner.replaceAll("\\'", "'")
    : inner.replace(/((?:\\x[\dA-Fa-f]{2})+)|\\([^])/g, (_, bytes: string | undefined, letter: string) =>
        bytes ? readBytes(bytes) : unescapeLetter(letter, 'nrtba'),
      );
  return word.slice(0, start) + text;
}

const spell = (text: string, quote: string): (string | false)[] => [
  quote === '' && /^[^\s"'#][^\s"']*$/.test(text) && text,
  quote === "'" && `'${text.replaceAll("'", "\\'")}'`,
  `"${escapeAll(text, /["\\\n\r\t]/g)}"`,
];

const WORD = String.raw`[^ \t\r\n"']+${QUOTED}?|${QUOTED}`;
/** A `#` before 64 hex digits starts the hash of a password. */
const COMMENT = /(?:^|[ \t])#(?![\da-f]{64})/;
const INLINE_COMMENT = warning(
  'inline-comment',
  'Redis reads a "#" after a value as a further argument, not as a comment.',
);

export const syntax = ({ names, several }: KnownNames = {}): Syntax =>
  directives({
    ignoreCase: true,
    keyword: /[^\s#"'][^\s"']*/,
    value: argumentsOf({ word: WORD, unquote, spell, several, comment: COMMENT }),
    oneArgument: true,
    review: (entry) => (isBare(entry) && /^[^"']* # /.test(String(entry.value)) ? INLINE_COMMENT : undefined),
    names,
    several,
  });
