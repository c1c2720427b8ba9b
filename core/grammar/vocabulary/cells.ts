// The usual kinds of field in a table.
import { type Lens, token } from '../../lens/index.js';
import { alternatives, type NameList } from '../../text/index.js';
import { cannotHold } from '../../tree/index.js';
import { textCodec } from './codecs.js';

/** The source of a pattern for a word of which any part may be in double quotes. A `#` outside them ends it. */
export const CELL = String.raw`(?:[^ \t\r\n"#\\]+|\\[^\r\n]|"[^"\r\n]*")+`;

/** Hides the double quotes round a whole word where they are there for the sake of a blank or a `#`. */
export const quotedForBlanks = textCodec(
  (text) => (/^"[^"]*"$/.test(text) && /[ \t#]/.test(text) ? text.slice(1, -1) : text),
  (value) => [value, `"${value}"`],
);

/** A `CELL`. Quotes that it could do without may have a meaning, and are shown. */
export const quotableCell = (expected: string): Lens<string> => token(new RegExp(CELL), quotedForBlanks, expected);

/** One of some words, in any letter case where `flags` says so. */
export function keywordCell(words: NameList, expected: string, flags = ''): Lens<string> {
  const pattern = String.raw`(?:${alternatives(words)})(?![^\s#\\])`;
  const whole = new RegExp(`^${pattern}$`, flags);
  const codec = textCodec(
    (text) => text,
    (value) => (whole.test(value) ? [value] : cannotHold(`This must be ${expected}.`)),
  );
  return token(new RegExp(pattern, flags), codec, expected);
}
