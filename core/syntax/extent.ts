// Where an entry begins and ends in the text, without the blanks round it.
import { isBlank, isBreak, type Span } from '../text/index.js';
import type { Place } from '../tree/index.js';

const isSpace = (char: string | undefined): boolean => isBlank(char) || isBreak(char);

/** Where an entry's first mark stands. A grammar's nodes include their indent; a parser's do not. */
export function startOf(text: string, place: Place): number {
  let at = place.from;
  while (at < place.to && isSpace(text[at])) at++;
  return at;
}

/** Where an entry's last mark ends. Comments after the last child of an open collection are not part of it. */
export function endOf(text: string, place: Place): number {
  const { open, implicit } = place.node.traits;
  const last = open || implicit ? place.lastChild : undefined;
  if (last) return endOf(text, last);
  let at = open ? place.valueSpan.from : place.to;
  const floor =
    place.node.kind === 'scalar' && place.node.valueTo > place.node.valueFrom ? place.valueSpan.to : place.from;
  while (at > place.from && (isBreak(text[at - 1]) || (at > floor && isBlank(text[at - 1])))) at--;
  return at;
}

export const extentOf = (text: string, place: Place): Span => ({ from: startOf(text, place), to: endOf(text, place) });

/** Where a collection's header ends, and the gap before its first child begins. */
export const headerEnd = (place: Place): number => place.keySpan.to;

/** Where the gap before an entry begins. */
export function gapStart(text: string, place: Place): number {
  const { previous, parent } = place;
  if (previous) return endOf(text, previous);
  if (!parent) return 0;
  // A parent with no text before its first child shares that child's gap.
  return parent.parent && startOf(text, parent) === startOf(text, place) ? gapStart(text, parent) : headerEnd(parent);
}

/** Where the next entry after this one and all its children starts, or the end of the text. */
export function nextStart(place: Place): number {
  return place.next?.from ?? (place.parent ? nextStart(place.parent) : place.to);
}

/** The outermost node of an entry: for `b` in TOML's `a.b = 1`, that is `a`. */
export const outermost = (place: Place): Place =>
  place.parent?.node.traits.implicit ? outermost(place.parent) : place;
