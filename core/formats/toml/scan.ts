// Cuts a text into statements, each of which the parser then reads alone. So an error costs one statement, a
// keystroke costs one statement, and the limits are checked before any parsing.
import { isBreak, lineEnd, type Span } from '../../text/index.js';
import { enforce } from '../../tree/index.js';
import { headerStart, looksLikeEntry, looksLikeHeader, matchAt } from './keys.js';

/** A header or a key with its value, up to the end of its last line; or a comment or line end that TOML forbids. */
export interface TomlStatement extends Span {
  /** Strings that are too long for the parser. */
  readonly long: readonly Span[];
}

const SKIPPED = /(?:[ \t\n]+|\r\n|#[^\0-\x08\n-\x1f\x7f]*(?![^\r\n])){0,1000}/y;
const MARK = /["'#[\]{},=.\r\n]/g;
export const STRING =
  /"""[^"\\]*(?:(?:\\[^]|"(?!""))[^"\\]*)*"{3,5}|'''[^]*?'{3,5}|"[^"\\\r\n]*(?:\\.[^"\\\r\n]*)*"?|'[^'\r\n]*'?/y;
const SPACE = /(?:[ \t\r\n]+|#[^\r\n]*){0,1000}/y;
const ITEM_LIKE = /\[+[ \t]*(?:["'\d-]|(?:true|false|inf|nan)\b)/y;
const LONG = 20_000;
/** The parts of dotted keys are no entries, but cost memory too. */
const ENTRIES_PER_DOT = 0.25;

/** The patterns are bounded and run again, because millions of repeats overflow the stack of a regular expression. */
function skipAll(pattern: RegExp, text: string, at: number): number {
  for (let skipped; (skipped = matchAt(pattern, text, at));) at += skipped.length;
  return at;
}

interface Bracket {
  readonly table: boolean;
  readonly depth: number;
}

export class TomlScanner {
  #entries = 0;

  /** `depth` is that of the table in which `at` stands: 1 for the top level. */
  constructor(
    private readonly text: string,
    private at = 0,
    private depth = 1,
  ) {}

  next(): TomlStatement | undefined {
    const { text } = this;
    const from = skipAll(SKIPPED, text, this.at);
    if (from >= text.length) return undefined;
    this.#count(1, from);
    const long: Span[] = [];
    if (text[from] === '\r') this.at = from + 1;
    else if (text[from] === '[') this.at = this.#header(from);
    else this.at = this.#entry(from, long);
    return { from, to: this.at, long };
  }

  #count(entries: number, at: number): void {
    enforce('entries', (this.#entries += entries), at);
  }

  #header(from: number): number {
    const start = headerStart(this.text, from);
    if (start !== undefined) {
      const dots = start.replace(/"[^"\\]*(?:\\.[^"\\]*)*"|'[^']*'|[^."']+/g, '').length;
      enforce('depth', (this.depth = dots + (start.startsWith('[[') ? 3 : 2)), from);
      this.#count(dots * ENTRIES_PER_DOT, from);
    }
    return lineEnd(this.text, from);
  }

  #entry(from: number, long: Span[]): number {
    const { text } = this;
    const open: Bracket[] = [];
    let [dots, keyDots, hasValue] = [0, 0, false];
    for (let at = from; ;) {
      MARK.lastIndex = at;
      if (!MARK.test(text)) return text.length;
      at = MARK.lastIndex;
      const mark = text[at - 1];
      const inner = open.at(-1);
      if (isBreak(mark)) {
        if (!inner) return at - 1;
        const next = this.#skipSpace(at);
        if (next >= text.length || this.#startsStatement(next, inner, hasValue)) return at - 1;
        at = next;
      } else if (mark === '"' || mark === "'") {
        const start = at - 1;
        at = start + matchAt(STRING, text, start)!.length;
        if (at - start > LONG) long.push({ from: start, to: at });
      } else if (mark === '#') at = lineEnd(text, at);
      else if (mark === '.') dots++;
      else if (mark === '=') {
        [keyDots, dots, hasValue] = [dots, 0, true];
        enforce('depth', (inner?.depth ?? this.depth) + keyDots, at);
        this.#count(keyDots * ENTRIES_PER_DOT, at);
      } else if (mark === ']' || mark === '}') {
        open.pop();
        [keyDots, hasValue] = [0, true];
      } else {
        if (mark !== ',') open.push({ table: mark === '{', depth: (inner?.depth ?? this.depth) + keyDots + 1 });
        enforce('depth', open.at(-1)?.depth ?? 0, at);
        if (!']}'.includes(text[this.#skipSpace(at)] ?? ']')) this.#count(1, at);
        [dots, keyDots, hasValue] = [0, 0, false];
      }
    }
  }

  #skipSpace(at: number): number {
    return skipAll(SPACE, this.text, at);
  }

  /** Whether a line cannot continue the open bracket but can stand alone, so that the bracket was never closed. */
  #startsStatement(at: number, inner: Bracket, hasValue: boolean): boolean {
    const { text } = this;
    if (looksLikeEntry(text, at)) return !inner.table || hasValue;
    return looksLikeHeader(text, at) && (inner.table || matchAt(ITEM_LIKE, text, at) === undefined);
  }
}
