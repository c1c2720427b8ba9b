// The ways in which syntaxes quote a string.
import type { Spelling } from '../../lens/index.js';
import { withEol } from '../../text/index.js';
import { escapeAll, type Offer, unescapeLetter } from './codecs.js';
import { quoted, quotedLines } from './patterns.js';

export interface Quoting {
  /** The source of a pattern for a whole string. */
  readonly pattern: string;
  read(text: string): string;
  /** `old` is the string that is being replaced, if it was quoted in this way. */
  write(value: string, context: Pick<Spelling, 'old' | 'eol'>): Offer;
}

const inside = (text: string, marks = 1): string => withEol(text.slice(marks, -marks), '\n');

/** A string without escapes, which cannot hold its own quote. */
export const rawQuotes = (quote: string, { lines = false } = {}): Quoting => ({
  pattern: lines ? `${quote}[^]*?${quote}` : String.raw`${quote}[^${quote}\r\n]*${quote}`,
  read: (text) => inside(text, quote.length),
  write: (value, { eol }) => quote + withEol(value, eol) + quote,
});

/** A string in which a backslash escapes the quote, and is kept before anything else. */
export const guardedQuotes = (quote: string, { lines = false } = {}): Quoting => ({
  pattern: lines ? quotedLines(quote) : quoted(quote),
  read: (text) => inside(text).replace(/\\[^]/g, (pair) => (pair[1] === quote ? quote : pair)),
  write: (value, { eol }) => quote + withEol(value, eol).replaceAll(quote, `\\${quote}`) + quote,
});

const CONTROLS: Record<string, string> = { n: '\\n', r: '\\r', t: '\\t', b: '\\x08', f: '\\f' };

/** A string in which a backslash escapes any character. `letters` name control characters, and `u` a code point. */
export function escapedQuotes(quote: string, { letters = '', lines = false } = {}): Quoting {
  const special = new RegExp(`[${quote}\\\\${[...letters].map((letter) => CONTROLS[letter] ?? '').join('')}]`, 'g');
  const unescape = (all: string, short?: string, long?: string): string => {
    const point = letters.includes('u') ? parseInt(short ?? long ?? '', 16) : NaN;
    return point <= 0x10ffff
      ? String.fromCodePoint(point)
      : unescapeLetter(all[1]!, letters.replace('u', '')) + all.slice(2);
  };
  return {
    pattern: lines ? quotedLines(quote) : quoted(quote),
    read: (text) => inside(text).replace(/\\(?:u([\da-f]{4})|u\{([\da-f]{1,6})\}|[^])/gi, unescape),
    write: (value, { eol }) => quote + withEol(escapeAll(value, special), eol) + quote,
  };
}

/** The strings of JSON. */
export const jsonQuotes = (): Quoting => escapedQuotes('"', { letters: 'nrtbfu' });

interface HeredocOptions {
  /** The source of a pattern for what stands before the tag, such as `<<`. */
  readonly opener: string;
  /** Whether the value has the line end that stands before the closing tag. */
  readonly finalBreak: boolean;
  /** The indent that is no part of the value. */
  margin(lines: readonly string[], first: string, last: string): string;
}

/** Lines between two tags. It is written only in place of another, whose tags and indent it keeps. */
export function heredoc({ opener, finalBreak, margin }: HeredocOptions): Quoting {
  function split(text: string): { first: string; lines: string[]; last: string; indent: string } {
    const [first = '', ...lines] = withEol(text, '\n').split('\n');
    const last = lines.pop()!;
    return { first, lines, last, indent: margin(lines, first, last) };
  }
  const end = String.raw`[\r\n][ \t]*\k<tag>(?![\w-])${finalBreak ? String.raw`(?=[ \t]*(?![^\r\n]))` : ''}`;
  return {
    pattern: String.raw`${opener}(?<tag>[A-Za-z_][\w-]*)(?=[\r\n])[^]*?${end}`,
    read(text) {
      const { lines, indent } = split(text);
      const bare = lines.map((line) => (line.startsWith(indent) ? line.slice(indent.length) : line));
      return [...bare, ...(finalBreak ? [''] : [])].join('\n');
    },
    write(value, { old, eol }) {
      if (old === undefined || (finalBreak && !value.endsWith('\n'))) return false;
      const { first, last, indent } = split(old);
      const lines = value.split('\n').slice(0, finalBreak ? -1 : undefined);
      return [first, ...lines.map((line) => line && indent + line), last].join(eol);
    },
  };
}

export const patternsOf = (quotings: readonly Quoting[]): string[] => quotings.map(({ pattern }) => pattern);

/** Finds the quoting by which a text is exactly one string. */
export function quotingFinder(quotings: readonly Quoting[]): (text: string) => Quoting | undefined {
  const patterns = quotings.map(({ pattern }) => new RegExp(`^(?:${pattern})`));
  return (text) => quotings.find((_, i) => patterns[i]!.exec(text)?.[0].length === text.length);
}
