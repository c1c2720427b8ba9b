// The parts that most line formats are made of.
import { escapePattern, sequence, skip } from './combinators.js';
import type { Unstored } from './lens.js';

/** A CR counts alone only where no LF follows, so that CRLF has one reading. */
const LINE_END = /\r\n|\n|\r(?!\n)|$/;

/** The blanks at the start of a line, if any. A new entry is indented like those round it. */
export const indent = skip(/[ \t]*/, '', { role: 'indent' });

/** A line end of any kind, or the end of the text. */
export const newline = skip(LINE_END, '\n', { role: 'newline', expected: 'the end of the line' });

/** Blanks at the end of a line. A new entry does not copy them. */
export const trailingBlanks = skip(/[ \t]*/, '', { role: 'comment' });

/** A line of nothing but blanks, with its line end. */
export const blankLine: Unstored = sequence(skip(/[ \t]*/), skip(LINE_END, '\n', { role: 'newline' }));

/** A line that holds only a comment, which starts with one of the markers. */
export function commentLine(...markers: [string, ...string[]]): Unstored {
  const pattern = new RegExp(String.raw`[ \t]*(?:${markers.map(escapePattern).join('|')})[^\r\n]*`);
  return sequence(skip(pattern, markers[0], { role: 'comment' }), newline);
}

/** What stands between a key and its value. A new entry copies it, and keeps values in one column if they are. */
export const separator = (pattern: RegExp, fallback: string, expected = `"${fallback.trim() || fallback}"`): Unstored =>
  skip(pattern, fallback, { role: 'separator', expected });

/** Text that is read and kept, but that a new entry does without. */
export const tolerated = (pattern: RegExp): Unstored => skip(pattern, '', { role: 'tolerated' });

/** What may follow a value on its line. The pattern must match the empty text too. */
export const trailing = (pattern: RegExp): Unstored => skip(pattern, '', { role: 'comment' });

/** An item that is kept and shown as it is written, has no value, and is no error. `text` includes its line end. */
export const code = (text: Unstored): Unstored => sequence(skip(/(?:)/, '', { role: 'code' }), text);
