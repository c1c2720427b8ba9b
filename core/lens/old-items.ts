import type { LabelledValue } from './align.js';
import { findIn, itemMatchesIn, labelMatchIn, type Match } from './trace.js';

/** An old item, with the comment lines directly above it and whatever else stands before those. */
interface OldItem extends LabelledValue {
  readonly match: Match;
  readonly comments: readonly Match[];
  readonly loose: readonly Match[];
}

export const hasComment = (match: Match): boolean =>
  findIn(match, ({ part, from, to }) => part.kind === 'skip' && part.role === 'comment' && to > from) !== undefined;

/** A collection's old items, and what stands after the last of them. */
export function oldItemsIn(
  collection: Match | undefined,
  read: (match: Match) => unknown,
): { oldItems: OldItem[]; tail: Match[] } {
  const oldItems: OldItem[] = [];
  let between: Match[] = [];
  for (const match of collection ? itemMatchesIn(collection) : []) {
    const value = read(match);
    if (value === undefined) {
      between.push(match);
      continue;
    }
    const comments = between.splice(between.findLastIndex((each) => !hasComment(each)) + 1);
    oldItems.push({ match, value, label: labelMatchIn(match)?.value as string | undefined, comments, loose: between });
    between = [];
  }
  return { oldItems, tail: between };
}
