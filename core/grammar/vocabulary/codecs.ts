// Building blocks for codecs: escapes, and changing a long value without undoing its layout.
import type { Codec, Spelling } from '../../lens/index.js';
import { cannotHold, type Scalar } from '../../tree/index.js';
import { EOL } from './patterns.js';

/** A spelling, or false where one does not apply. */
export type Offer = string | false;

/** A codec for strings. `spell` offers spellings, best first. */
export function textCodec(
  decode: (text: string) => string | undefined,
  spell: (value: string, context: Spelling & { old: string }) => readonly Offer[],
): Codec<string> {
  return {
    decode,
    encode: (value, context) =>
      typeof value === 'string'
        ? spell(value, { ...context, old: context.old ?? '' }).filter((offer) => offer !== false)
        : [],
  };
}

const CONTROLS: Record<string, string> = { n: '\n', r: '\r', t: '\t', b: '\b', f: '\f', a: '\x07' };

/** The character for which a backslash and `letter` stand, where `letters` are those that name a control character. */
export const unescapeLetter = (letter: string, letters: string): string =>
  letters.includes(letter) ? CONTROLS[letter]! : letter;

/** Puts a backslash before each match of the global `special`, and names control characters by their letters. */
export const escapeAll = (text: string, special: RegExp): string =>
  text.replace(special, (char) => `\\${Object.keys(CONTROLS).find((letter) => CONTROLS[letter] === char) ?? char}`);

/** The quote that a text starts with, or nothing. */
export const leadingQuote = (text: string): string => /^["']/.exec(text)?.[0] ?? '';

/** Words with one blank between them. Quoted text stays as it is. */
export const joinWords = (text: string): string =>
  text.replace(/"(?:[^"\\]|\\[^])*"?|'[^']*'|\\[^]|([ \t\r\n]+)/g, (all, blanks?: string) => (blanks ? ' ' : all));

interface Marks {
  /** Matches, as its one group, what is not written as it reads: a line break with its backslash, or an escape. */
  readonly pattern: RegExp;
  read(mark: string): string;
  escape?(text: string): string;
}

/** `value`, written with as much of the start and the end of `old` as still says the same, and so with its line breaks. */
export function respell(old: string, value: string, { pattern, read, escape = (text) => text }: Marks): string {
  const parts = old.split(pattern).map((text, i) => ({ text, meaning: i % 2 === 1 ? read(text) : text }));
  let [first, last, from, to] = [0, parts.length, 0, value.length];
  while (first < last && value.startsWith(parts[first]!.meaning, from)) from += parts[first++]!.meaning.length;
  for (; last > first; to -= parts[--last]!.meaning.length) {
    const { meaning } = parts[last - 1]!;
    if (to - meaning.length < from || !value.endsWith(meaning, to)) break;
  }
  // Where whole lines went, a break would be left with nothing after it.
  const isBreak = (i: number): boolean => parts[i]?.meaning === '' && parts[i].text !== '';
  if (from === to && isBreak(first - 1) && (last === parts.length || isBreak(last))) first--;
  const kept = (start: number, end?: number): string[] => parts.slice(start, end).map(({ text }) => text);
  let [middle, rest] = ['', value.slice(from, to)];
  // A break between changed lines is put back where the new text has the blanks that it read as.
  for (let i = first + 1 - (first % 2); i < last; i += 2) {
    const [before, after] = [/[ \t]*$/.exec(parts[i - 1]!.text.slice(-80))![0], /^\s*/.exec(parts[i + 1]!.text)![0]];
    const blanks = before + parts[i]!.meaning + after;
    const at = i > first && i + 1 < last && blanks.length > 1 && blanks.trim() === '' ? rest.indexOf(blanks) : -1;
    if (at < 0) continue;
    middle += escape(rest.slice(0, at)) + before + parts[i]!.text + after;
    rest = rest.slice(at + blanks.length);
  }
  return [...kept(0, first), middle, escape(rest), ...kept(last)].join('');
}

export function refuseFinalBackslash(value: string): void {
  if (value.endsWith('\\')) cannotHold('A backslash at the end of a value would join the next line to it.');
}

const BREAKS: Marks = { pattern: new RegExp(String.raw`(\\${EOL})`), read: () => '' };

export const joinLines = (text: string): string =>
  text.replace(/\\(?:\r\n?|\n|$)/g, '').replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, '');

/** Text as it is written, but for a backslash at the end of a line, which joins the next to it. */
export const continued = textCodec(joinLines, (value, { old }) => {
  refuseFinalBackslash(value);
  return [respell(old, value, BREAKS), value];
});

/** An entry as a grammar read it. Its offsets count from the start of its indent. */
export interface ReadEntry {
  /** Undefined for an item of a list. */
  readonly key: string | undefined;
  /** The decoded value. It is null for a map or a list. */
  readonly value: Scalar;
  /** Where the key starts. */
  readonly keyFrom: number;
  /** Where the value's text starts, with any quote. */
  readonly valueFrom: number;
  /** Where the value's text ends. */
  readonly valueTo: number;
}

/** Whether a value stands in the file just as it reads, without quotes or escapes. */
export const isBare = ({ value, valueFrom, valueTo }: ReadEntry): boolean =>
  typeof value === 'string' && value.length === valueTo - valueFrom;

/** A key that is shown as `read` gives it, and written as it is shown. */
export const keyCodec = (read: (text: string) => string): Codec<string> => textCodec(read, (key) => [key]);
