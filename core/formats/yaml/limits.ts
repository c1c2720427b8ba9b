// Counts depth and entries without parsing, so that a file past a limit is refused at once.
import { skipBlanks } from '../../text/index.js';
import { enforce } from '../../tree/index.js';
import {
  afterKey,
  afterProperties,
  endOfMatch,
  flowTokens,
  hasIndicator,
  type Line,
  lineAfter,
  lineFrom,
} from './outline.js';

const DOCUMENT_START = /---(?![^ \t\r\n])/y;

class Scan {
  #entries = 0;
  #documents = 0;
  /** For each open block collection, twice its column. A list has one more, for it may stand flush with its key. */
  #open: number[] = [];

  constructor(readonly text: string) {}

  run(): void {
    const { text } = this;
    let line = lineFrom(text, 0, text.length);
    while (line) {
      const at = this.#entriesOn(line);
      const value = at < line.to && text[at] !== '#' ? text[at]! : undefined;
      const column = (this.#open.at(-1) ?? -2) >> 1;
      // At the top, a line of plain text is a broken entry far more often than the whole document.
      const runsOn = value !== undefined && (column >= 0 || '[{|>"\''.includes(value));
      if (at === line.from && !runsOn && value) this.#count(at);
      line = lineAfter(text, line, text.length);
      while (runsOn && line && this.#continues(line, column)) line = lineAfter(text, line, text.length);
      if (value === '[' || value === '{') this.#flow(at, line?.from ?? text.length);
    }
  }

  #continues(line: Line, column: number): boolean {
    return line.indent > column && (line.indent > 0 || !endOfMatch(DOCUMENT_START, this.text, line.from));
  }

  /** Counts the dashes and the key on a line, and gives the start of the value after them. */
  #entriesOn(line: Line): number {
    const { text } = this;
    let at = line.from;
    const marker = line.indent === 0 ? endOfMatch(DOCUMENT_START, text, at) : undefined;
    if (marker) {
      this.#open = [];
      if (this.#documents++ > 0) this.#count(at);
      return afterProperties(text, marker);
    }
    const rank = (): number => 2 * (line.indent + at - line.from);
    for (; hasIndicator(text, at, '-') || hasIndicator(text, at, '?'); at = skipBlanks(text, at + 1)) {
      this.#enter(rank() + Number(text[at] === '-'), at);
    }
    const colon = afterKey(text, at);
    if (colon !== undefined && colon > at + 1) this.#enter(rank(), at);
    else if (at === line.from && !colon && rank() <= (this.#open.at(-1) ?? -1)) this.#count(at);
    return afterProperties(text, colon ?? at);
  }

  #enter(rank: number, at: number): void {
    const open = this.#open;
    while (open.length > 0 && open.at(-1)! >= rank) open.pop();
    enforce('depth', open.push(rank), at);
    this.#count(at);
  }

  #count(at: number): void {
    enforce('entries', ++this.#entries, at);
  }

  #flow(from: number, to: number): void {
    let [depth, expected] = [0, false];
    for (const { mark, at } of flowTokens(this.text, from, to)) {
      if (mark === ']' || mark === '}') depth--;
      else if (expected) this.#count(at);
      expected = mark === ',' || mark === '[' || mark === '{';
      if (expected && mark !== ',') enforce('depth', this.#open.length + ++depth, at);
      if (depth === 0) return;
    }
  }
}

/**
 * Whether the scan can be skipped. A column or a bracket opens at most two levels, and a short text's entries can be
 * counted after the parse.
 */
const isSurelyWithinLimits = (text: string): boolean =>
  text.length < 400_000 && !/^[ \t?:-]{40}/m.test(text) && text.split(/[[{]/, 50).length < 50;

/** Throws `LimitError` for a text that is nested too deeply or has too many entries. */
export function enforceLimits(text: string): void {
  if (!isSurelyWithinLimits(text)) new Scan(text).run();
}
