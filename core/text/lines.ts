// Lines end in LF, CRLF or a lone CR, and one text may mix them.

const NEXT_BREAK = /[\r\n]/g;

export const isBlank = (char: string | undefined): boolean => char === ' ' || char === '\t';
export const isBreak = (char: string | undefined): boolean => char === '\n' || char === '\r';

/** A minified file has all its entries on one line, and each asks for that line's ends. So the last long one is kept. */
let longLine: { readonly text: string; readonly from: number; readonly to: number } | undefined;
const LONG = 4096;

const knownLine = (text: string, at: number): typeof longLine =>
  longLine && longLine.from <= at && at <= longLine.to && longLine.text === text ? longLine : undefined;

function scanBack(text: string, at: number): number {
  while (at > 0 && !isBreak(text[at - 1])) at--;
  return at;
}

function scanOn(text: string, at: number): number {
  NEXT_BREAK.lastIndex = at;
  return NEXT_BREAK.test(text) ? NEXT_BREAK.lastIndex - 1 : text.length;
}

export function lineStart(text: string, at: number): number {
  const known = knownLine(text, at);
  if (known) return known.from;
  const from = scanBack(text, at);
  if (at - from > LONG) longLine = { text, from, to: scanOn(text, at) };
  return from;
}

/** Where the line's content ends: before its line end. */
export function lineEnd(text: string, at: number): number {
  const known = knownLine(text, at);
  if (known) return known.to;
  const to = scanOn(text, at);
  if (to - at > LONG) longLine = { text, from: scanBack(text, at), to };
  return to;
}

/** The start of the next line, or the end of the text. */
export function nextLine(text: string, at: number): number {
  const end = lineEnd(text, at);
  return Math.min(text.length, end + (text[end] === '\r' && text[end + 1] === '\n' ? 2 : 1));
}

/** Steps back over the line end that stands directly before `at`, if one does. */
export function beforeBreak(text: string, at: number): number {
  if (text[at - 1] === '\n') return text[at - 2] === '\r' ? at - 2 : at - 1;
  return text[at - 1] === '\r' ? at - 1 : at;
}

export function skipBlanks(text: string, at: number): number {
  while (isBlank(text[at])) at++;
  return at;
}

export function skipBlanksBack(text: string, at: number): number {
  while (isBlank(text[at - 1])) at--;
  return at;
}

/** Whether only blanks stand before `at` on its line. */
export function startsLine(text: string, at: number): boolean {
  const start = skipBlanksBack(text, at);
  return start === 0 || isBreak(text[start - 1]);
}

/** Whether only blanks stand after `at` on its line. */
export function endsLine(text: string, at: number): boolean {
  const end = skipBlanks(text, at);
  return end >= text.length || isBreak(text[end]);
}

export function indentAt(text: string, at: number): string {
  const start = lineStart(text, at);
  return text.slice(start, skipBlanks(text, start));
}

/** The line end of the line at `at`; for a last line without one, that of the line above. */
export function eolAt(text: string, at: number): string {
  const end = lineEnd(text, at);
  if (end < text.length) return text.slice(end, nextLine(text, end));
  const start = lineStart(text, at);
  return text.slice(beforeBreak(text, start), start) || '\n';
}

export const splitLines = (text: string): string[] => text.split(/\r\n?|\n/);
export const withEol = (text: string, eol: string): string => text.replace(/\r\n?|\n/g, eol);

type LineEnds = 'LF' | 'CRLF' | 'CR' | 'Mixed';

export function lineEndsOf(text: string): LineEnds {
  if (!text.includes('\r')) return 'LF';
  if (!text.includes('\n')) return 'CR';
  return /\r(?!\n)|(?<!\r)\n/.test(text) ? 'Mixed' : 'CRLF';
}

/** A place in a text, as an editor shows it. */
export interface Position {
  /** Counted from 1. LF, CRLF and a lone CR each end a line. */
  readonly line: number;
  /** Counted from 1, in UTF-16 code units. */
  readonly column: number;
}

/** Turns offsets into lines and columns, both from 1. Rising offsets cost one pass over the text in all. */
export function positionsIn(text: string): (at: number) => Position {
  let [line, start, end] = [1, 0, lineEnd(text, 0)];
  return (at) => {
    if (at < start) [line, start, end] = [1, 0, lineEnd(text, 0)];
    while (end < text.length && nextLine(text, end) <= at) {
      start = nextLine(text, end);
      end = lineEnd(text, start);
      line++;
    }
    return { line, column: at - start + 1 };
  };
}
