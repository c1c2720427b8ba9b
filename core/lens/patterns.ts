// Patterns for `token`, `label` and `skip`, and the unstored parts that only users' lenses need.
import { escapePattern, literal, repeat, sequence, skip } from './combinators.js';
import type { Unstored } from './lens.js';

const characters = (set: string): string => set.replace(/[\\[\]^]/g, '\\$&');

/** One of these characters. A hyphen between two is a range, and nothing else is special: `a-z_`. */
export const anyOf = (set: string): RegExp => new RegExp(`[${characters(set)}]`);

/** One character that is none of these. */
export const noneOf = (set: string): RegExp => new RegExp(`[^${characters(set)}]`);

/** One or more characters of a set. `first` is another set for the first of them; `min` and `max` bound the length. */
export function word(set: string, options: { first?: string; min?: number; max?: number } = {}): RegExp {
  const { first = set, min = 1, max = Infinity } = options;
  const rest = `{${Math.max(0, min - 1)},${max === Infinity ? '' : max - 1}}`;
  return new RegExp(`(?:${anyOf(first).source}${anyOf(set).source}${rest})${min === 0 ? '?' : ''}`);
}

/** All text up to where `end` matches, or else up to the end of the text. It may be empty. */
export const until = (end: string | Unstored): Unstored =>
  repeat(skip(/[^]/), { until: typeof end === 'string' ? literal(end) : end });

/** Matches everywhere, and takes no text. */
export const empty: Unstored = sequence();
/** Matches only at the start of the text. */
export const startOfText: Unstored = skip(/^/, '', { expected: 'the start of the text' });
/** Matches only at the end of the text. */
export const endOfText: Unstored = skip(/$/, '', { expected: 'the end of the text' });

/** The options of `whitespace`. */
interface WhitespaceOptions {
  /** What is written where there is nothing to keep or copy: one blank, unless it is optional. */
  readonly fallback?: string;
  /** Whether it also matches where there is no blank. */
  readonly optional?: boolean;
  /** Whether it goes on over a line end: one after a backslash, or one before an indented line. */
  readonly continuation?: 'backslash' | 'indent';
}

const BREAK = String.raw`(?:\r\n|\n|\r(?!\n))`;
const CONTINUATIONS = { backslash: String.raw`\\${BREAK}`, indent: String.raw`${BREAK}(?=[ \t])` };

/** Spaces and tabs. */
export function whitespace({
  optional,
  fallback = optional ? '' : ' ',
  continuation,
}: WhitespaceOptions = {}): Unstored {
  const one = continuation ? String.raw`(?:[ \t]|${CONTINUATIONS[continuation]})` : String.raw`[ \t]`;
  return skip(new RegExp(one + (optional ? '*' : '+')), fallback, { expected: 'a blank' });
}

/** What may end a line before its line end: blanks, and a comment with one of the markers. A new item copies neither. */
export function trailingComment(...markers: [string, ...string[]]): Unstored {
  const comment = String.raw`(?:${markers.map(escapePattern).join('|')})[^\r\n]*`;
  return skip(new RegExp(String.raw`[ \t]*(?:${comment})?`), '', { role: 'comment' });
}
