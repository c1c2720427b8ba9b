// Gives many entries another order in one write.
import { outermost, permuteEntries } from '../syntax/index.js';
import type { Change } from '../text/index.js';
import { type Node, type Place, refuse, type Slot } from '../tree/index.js';
import { verifyNoNewErrors } from './read-back.js';
import { verifyAliases } from './read-back-aliases.js';
import { verifyComments } from './read-back-comments.js';
import type { SourceFile } from './source-file.js';

/** Where an item is written. TOML writes each item of an array of tables as a list of its own. */
function writtenPlaceOf({ place, parent }: Slot): Place {
  const isOwnList = parent?.kind === 'list' && !parent.repeated && parent.places.length > 1;
  return outermost(isOwnList ? place.parent! : place);
}

const sameNode = (a: Node, b: Node | undefined): boolean =>
  b !== undefined &&
  a.key === b.key &&
  a.kind === b.kind &&
  Object.is(a.value, b.value) &&
  a.children.length === b.children.length &&
  a.children.every((child, i) => sameNode(child, b.children[i]));

interface Permutation {
  readonly changes: Change[];
  /** Throws unless the next version has the entries in that order, and all else as it was. */
  verify(after: SourceFile): void;
}

/** How to put some siblings in this order, in the places that they now take among the others. */
export function permutationOf(before: SourceFile, entries: readonly Slot[]): Permutation {
  const wanted = entries.map(writtenPlaceOf);
  const parent = wanted[0]?.parent;
  const fail = (): never => refuse('not-read-back', 'These entries cannot be put in that order. Nothing was changed.');
  if (
    entries.some(
      (entry, i) => entry.places.length > 1 || entry.parent?.lender || wanted[i]!.parent?.node !== parent?.node,
    )
  )
    fail();
  const inTextOrder = wanted.toSorted((a, b) => a.from - b.from);
  const ranks = new Map(inTextOrder.map(({ index }, rank) => [index, rank]));
  const changes = permuteEntries(
    before,
    inTextOrder,
    wanted.map(({ index }) => ranks.get(index)!),
  );

  function verify(after: SourceFile): void {
    if (!parent || changes.length === 0) return;
    verifyNoNewErrors(before, after);
    const moved = [...parent.node.children];
    inTextOrder.forEach(({ index }, i) => (moved[index] = wanted[i]!.node));
    let [expected, place] = [{ ...parent.node, children: moved } as Node, parent];
    for (; place.parent; place = place.parent)
      expected = { ...place.parent.node, children: place.parent.node.children.with(place.index, expected) };
    if (!sameNode(expected, after.tree.top.node)) fail();
    const ordered = changes.toSorted((a, b) => a.from - b.from);
    verifyAliases(before, after, ordered, 'move');
    verifyComments(before, after, ordered, { op: 'move', path: entries[0]!.path, to: 0 });
  }
  return { changes, verify };
}
