// A gap is the text between two entries. It holds no strings, so this is where comments are looked for.
import type { Span } from '../text/index.js';
import { childBefore, isCollection, lastAtOrBefore, type Place } from '../tree/index.js';
import { markerOffsets } from './comments.js';
import { endOf, headerEnd } from './extent.js';
import type { Gap, Source } from './syntax.js';

function gapIn(text: string, parent: Place, previous: Place | undefined, next: Place | undefined): Gap {
  const from = previous ? endOf(text, previous) : headerEnd(parent);
  const owners = [parent];
  let last = previous;
  while (last?.node.traits.open || last?.node.traits.implicit) {
    if (!last.node.traits.implicit) owners.unshift(last);
    if (!last.lastChild) break;
    last = last.lastChild;
  }
  return { from, to: next?.from ?? (parent.parent ? parent.valueSpan.to : text.length), owners, previous: last, next };
}

/** An open collection has no gap at its end: that gap is its parent's. */
const endsOpen = ({ parent, node: { traits } }: Place): boolean => !!parent && !!(traits.open || traits.implicit);

export const gapBefore = (text: string, place: Place): Gap => gapIn(text, place.parent!, place.previous, place);

export function gapAfter(text: string, place: Place): Gap {
  const [parent, { next }] = [place.parent!, place];
  return !next && endsOpen(parent) ? gapAfter(text, parent) : gapIn(text, parent, place, next);
}

/** Every gap that may hold comments, in text order. With `within`, only those that touch that span. */
export function gapsOf(source: Source, visit: (gap: Gap) => void, within?: Span): void {
  const { text, tree } = source;
  const markers = within ? [] : markerOffsets(source);
  const isWanted = (from: number, to: number): boolean =>
    within ? from <= within.to && to >= within.from : (markers[lastAtOrBefore(markers, to)] ?? -1) >= from;

  function offer(gap: Gap): void {
    // Too short for a marker, a word and a line end: most gaps are a line end and an indent at most.
    const isEmpty = gap.to - gap.from < 2 || !/[^\s,]/.test(text.slice(gap.from, gap.to));
    if (!isEmpty && (!within || isWanted(gap.from, gap.to))) visit(gap);
  }

  function walk(parent: Place): void {
    const { children, starts } = parent.node;
    const first = within ? Math.max(0, childBefore(parent.node, within.from - parent.from) - 1) : 0;
    for (let i = first; i < children.length; i++) {
      const [node, from] = [children[i]!, parent.from + (starts[i - 1] ?? 0)];
      if (within && from > within.to) return;
      if (!isWanted(from, parent.from + starts[i]! + node.length)) continue;
      const child = parent.child(i)!;
      offer(gapBefore(text, child));
      if (isCollection(node)) walk(child);
    }
    if (!endsOpen(parent)) offer(gapIn(text, parent, parent.lastChild, undefined));
  }

  const { node } = tree.top;
  if (isCollection(node) || (node.kind === 'scalar' && node.valueFrom === node.valueTo)) walk(tree.top);
}
