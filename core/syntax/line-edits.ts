// Edits on entries that have their lines to themselves.
import {
  beforeBreak,
  type Change,
  deletion,
  endsLine,
  eolAt,
  insertion,
  lineEnd,
  lineStart,
  nextLine,
  skipBlanks,
  skipBlanksBack,
  type Span,
  startsLine,
  withEol,
} from '../text/index.js';
import type { Place } from '../tree/index.js';
import { disabledEnd, fullEnd, fullStart } from './attached-comments.js';
import { commentsIn, endOfTrailing } from './comments.js';
import { endOf, nextStart, startOf } from './extent.js';
import type { Source } from './syntax.js';

/** An entry's lines, without the last line end; undefined if it shares one with another entry or a bracket. */
export function linesOf(source: Source, place: Place, opensLine = startsLine): Span | undefined {
  const { text } = source;
  const [start, end, limit] = [startOf(text, place), endOf(text, place), nextStart(place)];
  if (!opensLine(text, start)) return undefined;
  const to = endOfTrailing(source, end, limit);
  const code = commentsIn(source, { from: end, to: Math.min(to, limit) }).reduceRight(
    (rest, comment) => rest.slice(0, comment.from - end) + rest.slice(comment.to - end),
    text.slice(end, to),
  );
  return /^[ \t]*(?:,[ \t]*)?$/.test(code) ? { from: lineStart(text, start), to } : undefined;
}

/** An entry's lines together with the comment lines that belong to it, above and below. */
export function blockOf(source: Source, place: Place): Span | undefined {
  const lines = linesOf(source, place);
  return lines && { from: fullStart(source, place), to: Math.max(lines.to, fullEnd(source, place)) };
}

/** Adds lines below the line at `at`. `lines` has no final line end, and a file without one stays so. */
export function addBelow(text: string, at: number, lines: string): Change {
  const eol = eolAt(text, at);
  return insertion(lineEnd(text, at), eol + withEol(lines, eol));
}

export function addAbove(text: string, at: number, lines: string): Change {
  const eol = eolAt(text, at);
  return insertion(lineStart(text, at), withEol(lines, eol) + eol);
}

/** Adds lines after everything else in the file. */
export function addAtEnd(text: string, lines: string): Change {
  return text === '' ? insertion(0, `${lines}\n`) : addBelow(text, beforeBreak(text, text.length), lines);
}

/** Removes whole lines. If they are the last and have no line end, the one before them goes too. */
export function removeLines(text: string, { from, to }: Span): Change {
  return deletion(to < text.length ? { from, to: nextLine(text, to) } : { from: beforeBreak(text, from), to });
}

export const blankAbove = (text: string, start: number): boolean =>
  start > 0 && startsLine(text, beforeBreak(text, start));

/** The lines with the blank line above them, if that would otherwise be left next to another or at the end. */
export function withSpacer(text: string, lines: Span): Span {
  const spare = blankAbove(text, lines.from) && endsLine(text, nextLine(text, lines.to));
  return spare ? { from: lineStart(text, beforeBreak(text, lines.from)), to: lines.to } : lines;
}

/** Removes an entry with its trailing comment, and a section with its commented-out entries. Comment lines above it stay. */
export function removeEntry(source: Source, place: Place): Change {
  const { text } = source;
  const lines = linesOf(source, place);
  if (lines && place.node.kind !== 'map') return removeLines(text, lines);
  if (lines)
    return removeLines(text, withSpacer(text, { ...lines, to: Math.max(lines.to, disabledEnd(source, place)) }));
  const [from, to] = [startOf(text, place), endOf(text, place)];
  return deletion(
    startsLine(text, from) ? { from, to: skipBlanks(text, to) } : { from: skipBlanksBack(text, from), to },
  );
}

/** Joins deletions that touch, which `removeLines` can give at the end of a file without a final line end. */
export function joinRemovals(text: string, removals: readonly Change[]): Change[] {
  const joined: Span[] = [];
  for (const { from, to } of removals.toSorted((a, b) => a.from - b.from)) {
    const last = joined.at(-1);
    if (!last || from >= last.to) joined.push({ from, to });
    else
      joined[joined.length - 1] = {
        from: to === text.length ? beforeBreak(text, last.from) : last.from,
        to: Math.max(to, last.to),
      };
  }
  return joined.map(deletion);
}

/**
 * Moves entries, with the comments above them, to just past `target`. Undefined if one of them shares a line.
 * An entry that stood apart from its neighbours gets a blank line in its new place too.
 */
export function moveEntries(
  source: Source,
  places: readonly Place[],
  target: Place,
  extent = blockOf,
): Change[] | undefined {
  const { text } = source;
  const goal = extent(source, target);
  const blocks = places.flatMap((place) => extent(source, place) ?? []);
  const [first] = blocks;
  if (!goal || !first || blocks.length < places.length) return undefined;

  const down = first.from < goal.from;
  const below = nextLine(text, first.to);
  const apart = down
    ? endsLine(text, below) && blankAbove(text, goal.from)
    : blankAbove(text, first.from) && endsLine(text, nextLine(text, goal.to));
  const cuts = blocks.map((block, i) => {
    if (!apart || i > 0) return block;
    return down
      ? { from: block.from, to: lineEnd(text, below) }
      : { from: lineStart(text, beforeBreak(text, block.from)), to: block.to };
  });
  const eolOf = (block: Span): string => eolAt(text, block.to);
  const spacer = apart ? eolOf(first) : '';
  const lines = blocks.map((block) => text.slice(block.from, block.to) + eolOf(block)).join('');
  const paste = !down
    ? insertion(goal.from, lines + spacer)
    : goal.to < text.length
      ? insertion(nextLine(text, goal.to), spacer + lines)
      : insertion(goal.to, eolOf(goal) + spacer + lines.slice(0, beforeBreak(lines, lines.length)));
  return [
    ...joinRemovals(
      text,
      cuts.map((cut) => removeLines(text, cut)),
    ),
    paste,
  ];
}

/**
 * Moves an entry among siblings that share lines, by shifting their texts one place. What stands between them stays.
 */
export function rotateEntries(text: string, place: Place, target: Place, partsOf: (place: Place) => Span[]): Change[] {
  const [low, high] = [Math.min(place.index, target.index), Math.max(place.index, target.index)];
  const parts = Array.from({ length: high - low + 1 }, (_, i) => partsOf(place.parent!.child(low + i)!));
  const rotated = place.index === low ? [...parts.slice(1), parts[0]!] : [parts.at(-1)!, ...parts.slice(0, -1)];
  return parts.flatMap((old, i) =>
    old.map((part, j) => ({ ...part, insert: text.slice(rotated[i]![j]!.from, rotated[i]![j]!.to) })),
  );
}
