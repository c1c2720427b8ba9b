// String literals: what their text means, and how a text is spelled so that it means just that.
import { withEol } from '../../text/index.js';
import { cannotHold } from '../../tree/index.js';

/** One kind of string literal. */
export interface Quote {
  readonly open: string;
  readonly close: string;
  /** What a backslash can do: start any escape, or only hide a backslash or the quote. With `none` it is a character. */
  readonly escapes: 'all' | 'quote' | 'none';
  /** The character that starts an interpolation. A literal that has one is an expression. */
  readonly interpolates?: RegExp;
  /** What opens code that runs to its closing brace, and may hold quotes. */
  readonly nests?: string;
  /** Whether it may run over several lines; with `usual`, line breaks are also written that way. */
  readonly lines?: 'allowed' | 'usual';
  /** Set where a line break directly after the opening is not part of the text. */
  readonly dropsFirstBreak?: boolean;
  /** Set where its text is not simply a string, as with bytes or a shell command. */
  readonly opaque?: boolean;
  /** Patterns in place of `open` and `close`, and for what hides a closing mark if that is not a backslash. */
  readonly opens?: RegExp;
  readonly closes?: RegExp;
  readonly hides?: RegExp;
  /** The texts that it can hold, and the quote for the others if that is not the language's usual one. */
  readonly holds?: RegExp;
  readonly wider?: Quote;
}

/** How a language writes strings. */
export interface Strings {
  /** The first that opens is taken, so a longer opening comes before one that it starts with. */
  readonly quotes: readonly Quote[];
  /** The quote that can hold any text. */
  readonly usual: Quote;
  /** The letters that are escapes. `x` stands for `\x1b`, `u` for `\u00e9` and `{` for `\u{e9}`. */
  readonly letters: string;
  /** Whether the backslash stays before a character that is no escape. */
  readonly keepsBackslash: boolean;
}

const LETTERS: Record<string, string> = {
  n: '\n',
  r: '\r',
  t: '\t',
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  s: ' ',
  v: '\v',
};
const ESCAPE = /\\(?:x[\da-f]{2}|u[\da-f]{4}|u\{[\da-f]{1,6}\}|[^])/gi;
/** Escapes for bytes, names and keys, and joined lines. A string that has one is left to the text. */
const UNSURE = /^[\dxuUNcCMz\r\n]/;

function unescaped(escape: string, quote: Quote, { letters, keepsBackslash }: Strings): string | undefined {
  const mark = escape[1]!;
  if (mark === '\\' || mark === quote.close[0]) return mark;
  if (quote.escapes === 'quote') return escape;
  if (escape.length === 2 && letters.includes(mark) && !'xu{'.includes(mark)) return LETTERS[mark] ?? mark;
  const code = parseInt(escape.slice(2).replace('{', ''), 16);
  if (code <= (mark === 'x' ? 0x7f : 0x10ffff) && letters.includes(escape[2] === '{' ? '{' : mark))
    return String.fromCodePoint(code);
  return UNSURE.test(mark) ? undefined : keepsBackslash ? escape : escape.slice(1);
}

/** The text of a literal, which is given with its quotes. Undefined where only running the code would tell. */
export function readString(written: string, quote: Quote, strings: Strings): string | undefined {
  if (quote.opaque) return undefined;
  let body = written.slice(quote.open.length, written.length - quote.close.length);
  if (quote.lines === 'usual') body = withEol(body, '\n');
  if (quote.dropsFirstBreak) body = body.replace(/^\n/, '');
  const escaped = quote.escapes !== 'none' && body.includes('\\');
  if (quote.interpolates?.test(escaped ? body.replace(ESCAPE, '  ') : body)) return undefined;
  if (!escaped) return body;
  let sure = true;
  const text = body.replace(ESCAPE, (escape) => unescaped(escape, quote, strings) ?? ((sure = false), ''));
  return sure ? text : undefined;
}

/** The quote that a literal is written in. */
export const quoteOf = (written: string, { quotes }: Strings): Quote | undefined =>
  quotes.find(({ open, close, opaque }) => !opaque && written.startsWith(open) && written.endsWith(close));

function numbered(char: string, { letters }: Strings): string {
  const code = char.codePointAt(0)!;
  const hex = (unit: number, width: number): string => unit.toString(16).padStart(width, '0');
  if (code < 0x80 && letters.includes('x')) return `\\x${hex(code, 2)}`;
  if (letters.includes('{')) return `\\u{${hex(code, 1)}}`;
  if (letters.includes('u') && code <= 0xffff) return `\\u${hex(code, 4)}`;
  return cannotHold(`This language has no escape for the character U+${hex(code, 4).toUpperCase()}.`);
}

function escapedBody(text: string, quote: Quote, strings: Strings, canEncode: (text: string) => boolean): string {
  const special = [`[\\\\${quote.close[0]}\\0-\\x1f\\x7f\\u2028\\u2029]`, quote.interpolates?.source];
  if (!canEncode(text)) special.push('[^\\0-\\x7f]');
  return text.replace(new RegExp(special.filter(Boolean).join('|'), 'gu'), (char, at: number) => {
    if (char === '\n' && quote.lines === 'usual') return char;
    // Of three quotes, only those that could join others need hiding.
    if (char === quote.close[0] && quote.close.length > 1 && ![char, undefined].includes(text[at + 1])) return char;
    const letter = [...'nrt'].find((each) => LETTERS[each] === char);
    return letter ? `\\${letter}` : /[ -~]/.test(char) ? `\\${char}` : numbered(char, strings);
  });
}

/**
 * A literal for `text`, in the quotes of the literal `like` if those can hold it. It never interpolates.
 * Its line breaks, if it has any, are LF.
 */
export function spellStringLiteral(
  text: string,
  like: string,
  strings: Strings,
  canEncode: (text: string) => boolean,
): string {
  let quote = quoteOf(like, strings) ?? strings.usual;
  const unprintable = (quote.lines === 'usual' ? /[\0-\x08\x0b-\x1f\x7f]/ : /[\0-\x1f\x7f]/).test(text);
  if (quote.holds?.test(text) === false || (quote.escapes !== 'all' && (unprintable || !canEncode(text))))
    quote = quote.wider ?? strings.usual;
  const { open, close, escapes } = quote;
  if (escapes === 'all') return open + escapedBody(text, quote, strings, canEncode) + close;
  if (escapes === 'none') {
    const leadingBreak = quote.dropsFirstBreak && (text[0] === '\n' || /[\r\n]/.test(like[open.length] ?? ''));
    return open + (leadingBreak ? '\n' : '') + text + close;
  }
  // A literal that leaves its backslashes single, as `'App\Models'`, goes on doing so.
  const sparing = like.replace(/\\[\\']/g, '').includes('\\');
  return open + text.replace(sparing ? /'|\\(?![^\\'])/g : /['\\]/g, '\\$&') + close;
}
