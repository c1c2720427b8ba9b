import type { Span } from '../text/index.js';
import type { Part, RepeatPart } from './lens.js';
import { Matcher } from './matcher.js';

/** What one part of a lens matched. Put needs this much detail to keep every byte that it does not change. */
export interface Match extends Span {
  readonly part: Part;
  readonly children: readonly Match[];
  /** A token's decoded value. */
  readonly value?: unknown;
}

const NONE: readonly Match[] = [];
const UNREAD_LINE: Part = { kind: 'sequence', parts: [] };

/** Records every part. After a match, `out` holds one `Match`. */
export class Tracer extends Matcher<Match> {
  protected leaf(part: Part, from: number, to: number, value?: unknown): void {
    this.out.push({ part, from, to, children: NONE, value });
  }

  protected group(part: Part, from: number, to: number, mark: number): void {
    this.out.push({ part, from, to, children: this.out.splice(mark), value: undefined });
  }

  protected item(): void {
    // The item's own match is already the only thing that it recorded.
  }

  protected unread(_: RepeatPart, from: number, to: number): void {
    this.leaf(UNREAD_LINE, from, to);
  }
}

/** The first match that passes the test, in `match` itself or below it, but not among a collection's items. */
export function findIn(match: Match, test: (match: Match) => boolean): Match | undefined {
  if (test(match)) return match;
  if (match.part.kind === 'repeat') return undefined;
  for (const child of match.children) {
    const found = findIn(child, test);
    if (found) return found;
  }
  return undefined;
}

export const labelMatchIn = (entry: Match): Match | undefined =>
  findIn(entry, ({ part }) => part.kind === 'token' && part.label);

/** The matches of a repeat's items, without its separators. */
export const itemMatchesIn = ({ part, children }: Match): readonly Match[] =>
  part.kind === 'repeat' && part.separator ? children.filter((_, i) => i % 2 === 0) : children;
