import { isCollection, lastAtOrBefore, type Place } from '../tree/index.js';
import { markerOffsets } from './comments.js';
import { endOf, headerEnd } from './extent.js';
import type { Gap, Source } from './syntax.js';

/** Every gap that may hold comments, in text order. */
export function gapsOf(source: Source, visit: (gap: Gap) => void): void {
  const { text, tree } = source;
  const markers = markerOffsets(source);
  const isMarked = (from: number, to: number): boolean => (markers[lastAtOrBefore(markers, to)] ?? -1) >= from;

  function gapAfter(previous: Place | undefined, parent: Place, to: number): void {
    const from = previous ? endOf(text, previous) : headerEnd(parent);
    // Too short for a marker, a word and a line end: most gaps are a line end and an indent at most.
    if (to - from < 2 || !/[^\s,]/.test(text.slice(from, to))) return;
    const owners = [parent];
    let last = previous;
    while (last?.node.traits.open || last?.node.traits.implicit) {
      if (!last.node.traits.implicit) owners.unshift(last);
      if (!last.lastChild) break;
      last = last.lastChild;
    }
    visit({ from, to, owners, previous: last });
  }

  function walk(parent: Place): void {
    const { children, starts } = parent.node;
    children.forEach((node, i) => {
      if (!isMarked(parent.from + (starts[i - 1] ?? 0), parent.from + starts[i]! + node.length)) return;
      const child = parent.child(i)!;
      gapAfter(child.previous, parent, child.from);
      if (isCollection(node)) walk(child);
    });
    const previous = parent.lastChild;
    const { open, implicit } = parent.node.traits;
    if (!parent.parent) gapAfter(previous, parent, text.length);
    else if (!open && !implicit) gapAfter(previous, parent, parent.valueSpan.to);
  }

  const { node } = tree.top;
  if (isCollection(node) || (node.kind === 'scalar' && node.valueFrom === node.valueTo)) walk(tree.top);
}
