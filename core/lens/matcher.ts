import { indentAt, joinList, lineEnd, nextLine, skipBlanks } from '../text/index.js';
import { enforce, type Finding, syntaxError } from '../tree/index.js';
import type { Part, RepeatPart, SkipPart, TokenPart } from './lens.js';

export const FAILED = -1;

/**
 * Runs a lens over a text. What is recorded on the way is up to a subclass: it pushes onto `out`, and whatever a
 * failed attempt pushed is dropped again.
 */
export abstract class Matcher<Output> {
  readonly out: Output[] = [];
  /** The label and the start of the entry being read, and how many collections it lies in. */
  label = '';
  entryStart = 0;
  depth = 0;
  /** Counted on the way, so that a text past the limit is given up early. */
  protected entries = 0;
  /** Only set while a failure is being explained, which keeps the usual path free of this work. */
  #farthest: { at: number; expected: Set<string> } | undefined;
  /** Where items failed. Blocks that are never closed would otherwise be tried again for each block round them. */
  #failedBefore: Map<RepeatPart, Set<number>> | undefined;

  constructor(
    readonly text: string,
    /** Whether to step over lines that cannot be read, and to accept known mistakes. */
    readonly recover = false,
  ) {}

  protected abstract leaf(part: Part, from: number, to: number, value?: unknown): void;
  /** `part` matched, and what it recorded is in `out` from `mark` on. */
  protected abstract group(part: Part, from: number, to: number, mark: number): void;
  protected abstract item(from: number, to: number, mark: number): void;
  protected abstract unread(part: RepeatPart, from: number, to: number): void;

  /** Where the match ends, or `FAILED`. */
  match(part: Part, at: number): number {
    if (part.kind === 'skip') return this.#skip(part, at);
    if (part.kind === 'token') return this.#token(part, at);
    const mark = this.out.length;
    const end = this.#inner(part, at);
    if (end === FAILED) this.#drop(mark);
    else this.group(part, at, end, mark);
    return end;
  }

  /** Reads one item of a collection, or steps over one bad line. `FAILED` where the collection ends. */
  nextItem(part: RepeatPart, at: number): number {
    if (at >= this.text.length || (part.until && this.#peek(part.until, at) !== FAILED)) return FAILED;
    const { label, entryStart } = this;
    const mark = this.out.length;
    this.entryStart = at;
    let end = this.#failedBefore?.get(part)?.has(at) ? FAILED : this.match(part.item, at);
    if (end > at) {
      if (this.out.length > mark) this.item(at, end, mark);
    } else {
      this.#drop(mark);
      this.label = label;
      end = part.lines && this.recover && !this.#endsAt(part, at) ? nextLine(this.text, at) : FAILED;
      // While one failure is being explained, those inside it need no words.
      if (end !== FAILED && !this.#farthest) this.unread(part, at, end);
    }
    if (this.out.length > mark && this.recover) enforce('entries', ++this.entries, at);
    this.label = label;
    this.entryStart = entryStart;
    return end;
  }

  /** Why `part` does not match at `at`, or does not reach the end: the farthest point, and what was expected there. */
  explain(part: Part, at: number, limit = this.text.length): Finding {
    const outer = this.#farthest;
    const farthest = (this.#farthest = { at, expected: new Set<string>() });
    const end = this.#peek(part, at);
    if (end > at) this.#fail(end, 'the end of the text');
    this.#farthest = outer;
    const wanted = joinList([...farthest.expected]);
    const from = Math.min(farthest.at, limit);
    return syntaxError(wanted ? `Expected ${wanted} here.` : 'This cannot be read.', from, lineEnd(this.text, from));
  }

  /** Whether a line that is no item of the collection belongs to what follows that. */
  #endsAt(part: RepeatPart, at: number): boolean {
    if (!part.followers) return false;
    this.#failedBefore ??= new Map();
    this.#failedBefore.set(part, (this.#failedBefore.get(part) ?? new Set<number>()).add(at));
    return part.followers.some((follower) => this.#peek(follower, at) > at);
  }

  #inner(part: Exclude<Part, SkipPart | TokenPart>, at: number): number {
    switch (part.kind) {
      case 'sequence':
        for (let i = 0; i < part.parts.length && at !== FAILED; i++) at = this.match(part.parts[i]!, at);
        return at;
      case 'choice':
        for (const option of part.options) {
          const end = this.match(option, at);
          if (end !== FAILED) return end;
        }
        return FAILED;
      case 'optional':
        return Math.max(at, this.match(part.lens, at));
      case 'repeat':
        return this.#repeat(part, at);
      case 'field':
      case 'convert':
        return this.match(part.lens, at);
      case 'lazy':
        return this.match(part.get(), at);
      case 'echo': {
        const word = part.of(this.label);
        const found = this.text.slice(at, at + word.length).toLowerCase() === word.toLowerCase();
        return found ? at + word.length : this.#fail(at, `"${word}"`);
      }
      case 'deeper': {
        const end = skipBlanks(this.text, at);
        return end > at && end - at > indentAt(this.text, this.entryStart).length ? end : FAILED;
      }
    }
  }

  #repeat(part: RepeatPart, at: number): number {
    const collects = part.collect !== 'nothing';
    if (collects) enforce('depth', ++this.depth, at);
    let count = 0;
    for (; count < part.max; count++) {
      const mark = this.out.length;
      const start = part.separator && count > 0 ? this.match(part.separator, at) : at;
      const end = start === FAILED ? FAILED : collects ? this.nextItem(part, start) : this.#pass(part, start);
      if (end <= at) {
        // At the end of the text no item is tried, so an explanation has to ask what one would have needed.
        if (this.#farthest && start === this.text.length) this.#peek(part.item, start);
        this.#drop(mark);
        break;
      }
      at = end;
    }
    if (collects) this.depth--;
    return count >= part.min ? at : FAILED;
  }

  /** One item of a repeat that stores nothing. */
  #pass({ item, until }: RepeatPart, at: number): number {
    return until && this.#peek(until, at) !== FAILED ? FAILED : this.match(item, at);
  }

  #skip(part: SkipPart, at: number): number {
    const { pattern } = part;
    pattern.lastIndex = at;
    if (!pattern.test(this.text) || (part.remark?.severity === 'error' && !this.recover))
      return this.#fail(at, part.expected);
    this.leaf(part, at, pattern.lastIndex);
    return pattern.lastIndex;
  }

  #token(part: TokenPart, at: number): number {
    const end = this.extent(part, at);
    const value = end === FAILED ? undefined : part.codec.decode(this.text.slice(at, end));
    if (value === undefined) return this.#fail(at, part.expected);
    if (part.label) this.label = String(value);
    this.leaf(part, at, end, value);
    return end;
  }

  /** Where a token's text ends, or `FAILED`. */
  extent({ pattern }: TokenPart, at: number): number {
    if (!(pattern instanceof RegExp)) return this.#peek(pattern, at);
    pattern.lastIndex = at;
    return pattern.test(this.text) ? pattern.lastIndex : FAILED;
  }

  #peek(part: Part, at: number): number {
    const mark = this.out.length;
    const end = this.match(part, at);
    this.#drop(mark);
    return end;
  }

  #drop(mark: number): void {
    while (this.out.length > mark) this.out.pop();
  }

  #fail(at: number, expected: string | undefined): number {
    const farthest = this.#farthest;
    if (farthest && expected !== undefined && at >= farthest.at) {
      if (at > farthest.at) farthest.expected.clear();
      farthest.at = at;
      farthest.expected.add(expected);
    }
    return FAILED;
  }
}
