// Reorders siblings by exchanging their texts. What stands between them, such as commas, stays where it is.
import { type Change, lineEnd, lineStart, replacement, skipBlanksBack, type Span } from '../text/index.js';
import type { Place } from '../tree/index.js';
import { disabledEnd, fullEnd, introOf } from './attached-comments.js';
import { commentsIn } from './comments.js';
import { endOf, extentOf, nextStart, startOf } from './extent.js';
import type { Source } from './syntax.js';

/** Whether no sibling starts or ends on the lines where this entry does. Brackets and commas may. */
export function hasOwnLines(text: string, place: Place): boolean {
  const { previous, next } = place;
  const apart = (upper: Place, lower: Place): boolean =>
    /[\r\n]/.test(text.slice(endOf(text, upper), startOf(text, lower)));
  return (!previous || apart(previous, place)) && (!next || apart(place, next));
}

/** An entry from its first comment on, and the comment at the end of its last line with the blanks before that. */
export function partsWithComments(source: Source, entry: Place): Span[] {
  const { text } = source;
  const to = disabledEnd(source, entry);
  const end = lineEnd(text, to);
  const limit = entry.next ? startOf(text, entry.next) : nextStart(entry);
  const [comment] = commentsIn(source, { from: to, to: Math.min(end, limit) });
  const from = comment?.to === end ? skipBlanksBack(text, comment.from) : end;
  const runsOn = fullEnd(source, entry) > end && lineStart(text, limit) > end;
  return [
    { from: introOf(source, entry)[0]?.from ?? startOf(text, entry), to },
    { from, to: runsOn ? fullEnd(source, entry) : limit < end ? from : end },
  ];
}

/** `places` are in text order. `order[i]` is the index of the entry that is to stand at `places[i]`. */
export function permuteEntries(source: Source, places: readonly Place[], order: readonly number[]): Change[] {
  const { text } = source;
  const withComments = places.every((place) => hasOwnLines(text, place));
  const parts = places.map((place) => (withComments ? partsWithComments(source, place) : [extentOf(text, place)]));
  return order.flatMap((origin, i) =>
    origin === i ? [] : parts[origin]!.map(({ from, to }, j) => replacement(parts[i]![j]!, text.slice(from, to))),
  );
}
