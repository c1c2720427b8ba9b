// Which comments belong to an entry. They move with it, and no new entry is put between them and it.
import { lineStart, nextLine, type Span } from '../text/index.js';
import type { Place } from '../tree/index.js';
import { type Comment, commentsAbove, commentsIn } from './comments.js';
import { columnAt, continuationComments } from './continued-comments.js';
import { endOf, gapStart, outermost, startOf } from './extent.js';
import { gapAfter, gapBefore } from './gaps.js';
import type { Commented, Gap, Source } from './syntax.js';

const disabledIn = (source: Source, gap: Gap): Commented[] => source.syntax.disabler?.find(source, gap, false) ?? [];

/** Whether `place` is `ancestor` or lies inside it. */
export const liesIn = (place: Place, ancestor: Place): boolean =>
  place.depth >= ancestor.depth && place.from >= ancestor.from && place.to <= ancestor.to;

/** The end of the last comment line that carries on the comment beside the gap's previous entry. */
function continuationEnd(source: Source, gap: Span): number {
  let end = gap.from;
  for (const { from, to } of continuationComments(source.text, commentsIn(source, gap), gap.to)) {
    if (lineStart(source.text, from) !== nextLine(source.text, end)) break;
    end = to;
  }
  return end;
}

/** The end of the commented-out entries with which an open section ends; its own end, if it has none. */
export function disabledEnd(source: Source, section: Place): number {
  const { open, implicit } = section.node.traits;
  const disabled = open || implicit ? disabledIn(source, gapAfter(source.text, section)) : [];
  return disabled.findLast(({ owner }) => liesIn(owner, section))?.to ?? endOf(source.text, section);
}

/** Where an entry ends, counting its comment that runs on below, and the commented-out entries that it holds. */
export function fullEnd(source: Source, place: Place): number {
  return continuationEnd(source, { from: disabledEnd(source, place), to: gapAfter(source.text, place).to });
}

/** Whether a comment line names the columns of a table: some of their names, or words that are spaced like cells. */
function isHeading(line: string, columns: readonly string[], isFirst: boolean): boolean {
  const words = line.toLowerCase().match(/[a-z]{3,}/g) ?? [];
  const named = columns.filter((column) => words.some((word) => column.startsWith(word)));
  return (
    named.length > (isFirst && line.trim().split(' ').length > 2 ? 0 : 1) ||
    /> +<|\S(?:\t| {2,})\S.*\S(?:\t| {2,})\S/.test(line)
  );
}

/** The comment lines directly above an entry, less those that belong to what stands before it or to the whole table. */
export function introOf(source: Source, place: Place): Comment[] {
  const { text, syntax } = source;
  const above = commentsAbove(source, place);
  if (above.length === 0) return above;
  const entry = outermost(place);
  const { columns } = syntax;
  const isRow = columns !== undefined && entry.node.key === undefined;
  const heading = above.findLast(
    ({ body }) => isRow && isHeading(text.slice(body.from, body.to), columns, entry.index === 0),
  );
  // Under a section's header, a commented-out setting from above it would become one of that section.
  const isOthers = ({ owner, node }: Commented): boolean =>
    owner.depth !== entry.depth - 1 ||
    (syntax.repeats !== 'last' && entry.node.traits.open === true && node.kind === 'scalar');
  const disabled = disabledIn(source, gapBefore(text, entry));
  const from = Math.max(
    heading && !disabled.some((each) => each.from === heading.from) ? heading.to : 0,
    continuationEnd(source, {
      from: disabled.findLast(isOthers)?.to ?? gapStart(text, entry),
      to: startOf(text, entry),
    }),
  );
  // A comment that is indented further than the entry lies inside the one before.
  const column = columnAt(text, startOf(text, entry)) + (syntax.repeats === 'last' ? 0 : 1);
  const first = above.findIndex(
    (each) => each.from >= from && (!entry.previous || columnAt(text, each.from) <= column),
  );
  return first < 0 ? [] : above.slice(first);
}

/** The start of the first line of an entry or of its introduction. */
export const fullStart = (source: Source, place: Place): number =>
  lineStart(source.text, introOf(source, place)[0]?.from ?? startOf(source.text, place));
