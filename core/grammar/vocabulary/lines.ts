// The shapes that line formats share: a file or a block of lines, and a line with a name and a value.
import {
  blankLine,
  choice,
  constant,
  indent,
  type Lens,
  list,
  multimap,
  newline,
  type RepeatOptions,
  separator,
  sequence,
  skip,
  trailing,
  trailingBlanks,
  type Unstored,
} from '../../lens/index.js';
import type { Remark } from '../../tree/index.js';
import { pastedLine } from '../pasted.js';
import { templateLine } from '../templates.js';

/** Named entries, among comment lines and blank ones. */
export const entries = (lines: readonly Lens[], options: Pick<RepeatOptions, 'until' | 'indent'> = {}): Lens =>
  multimap(choice(templateLine, ...lines, blankLine, pastedLine), { ...options, lines: true });

/** The rows of a table, among comment lines and blank ones. */
export const records = (...lines: readonly Lens[]): Lens =>
  list(choice(templateLine, ...lines, blankLine, pastedLine), { lines: true });

/** The end of a line in a format without inline comments. */
export const plainEnd: Unstored = sequence(trailingBlanks, newline);

/** The end of a line, where any of the characters in `markers` may start a comment. */
export const commentedEnd = (markers: string): Unstored =>
  sequence(trailing(new RegExp(String.raw`[ \t]*(?:[${markers}][^\r\n]*)?`)), newline);

/** The blanks between two words. */
export const gap = (fallback = ' '): Unstored => separator(/[ \t]+/, fallback, 'a blank and another field');

/** A line with a name and a value, or with the name alone, whose value is null. */
export const setting = (name: Unstored, between: Unstored, value: Lens, end: Unstored): Lens =>
  choice(sequence(indent, name, between, value, end), sequence(indent, name, constant(null), end));

/** A line that holds no setting, but deserves a warning. */
export const notedLine = (start: RegExp, remark: Remark): Unstored =>
  sequence(skip(new RegExp(String.raw`[ \t]*${start.source}[^\r\n]*`), '', { remark }), newline);

/** Blanks that mean nothing. */
export const blanks: Unstored = skip(/[ \t]*/);
