// Adapts this family's nodes to the edits of `syntax/commas.ts`, which expect an entry without its indent and ending,
// and a collection's value with its brackets.
import { commaAfter, type Source, startOf } from '../../../syntax/index.js';
import { isCollection, makeNode, type Node, Place } from '../../../tree/index.js';
import { layoutOf } from './layout.js';

/** Where an entry's value ends, with its closing bracket. It counts from the entry's start. */
export const valueEnd = (node: Node): number => Math.min(node.length, node.valueTo + Number(isCollection(node)));

/** A copy of a collection in that form. Its entries have the same indexes. */
export function trimmed(text: string, collection: Place): Place {
  const { node, from, to, valueSpan } = collection;
  const entries = collection.children.map((child) => ({ child, start: startOf(text, child) }));
  const children = entries.map(({ child, start }) =>
    makeNode({
      kind: child.node.kind,
      from: start,
      to: child.from + valueEnd(child.node),
      key: child.node.key,
      keyTo: Math.max(start, child.keySpan.to),
      valueFrom: child.valueSpan.from,
    }),
  );
  const starts = entries.map(({ start }) => start);
  const brackets = { valueFrom: valueSpan.from - 1, valueTo: valueSpan.to + 1 };
  const draft = { kind: node.kind, from, to, keyTo: valueSpan.from, children, starts, ...brackets };
  return new Place(makeNode(draft), from, collection.parent, collection.index);
}

export const needsCommas = ({ node }: Place): boolean => layoutOf(node)?.ending.by === 'comma';

/** The same, if it has commas between its entries: because it must, or because its author chose to. */
export function withCommas(source: Source, collection: Place): Place | undefined {
  if (needsCommas(collection)) return trimmed(source.text, collection);
  if (collection.node.traits.open || !layoutOf(collection.node)?.ending.marks?.includes(',')) return undefined;
  const place = trimmed(source.text, collection);
  return place.children.some((child) => commaAfter(source, child) !== undefined) ? place : undefined;
}
