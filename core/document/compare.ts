// Compares slots of two versions of a file. Nodes that both share are not looked into, so this costs what changed.
import { equal, hasUnread, type Node, type Slot } from '../tree/index.js';

/** The children of each side that are left once the shared ones at both ends are set aside. */
function unshared(a: Node, b: Node): { head: number; left: Node[]; right: Node[] } {
  const [xs, ys] = [a.children, b.children];
  const most = Math.min(xs.length, ys.length);
  let [head, tail] = [0, 0];
  while (head < most && xs[head] === ys[head]) head++;
  while (tail < most - head && xs[xs.length - 1 - tail] === ys[ys.length - 1 - tail]) tail++;
  return { head, left: xs.slice(head, xs.length - tail), right: ys.slice(head, ys.length - tail) };
}

/** An alias counts as unchanged while it names the same anchor: it is meant to follow an edit of that anchor. */
export function sameSlot(a: Slot | undefined, b: Slot | undefined): boolean {
  if (!a || !b) return a === b;
  if (a.places.length === b.places.length && a.places.every(({ node }, i) => node === b.places[i]!.node)) return true;
  if (a.alias !== undefined && a.alias === b.alias)
    return a.tree.anchored(a.alias).length === b.tree.anchored(a.alias).length || sameContent(a, b);
  return sameContent(a, b);
}

function sameContent(a: Slot, b: Slot): boolean {
  if (a.kind !== b.kind) return false;
  if (a.kind === 'scalar') return equal(a.toValue(), b.toValue());
  return a.kind === 'map' ? sameMembers(a, b, []) : sameItems(a, b);
}

export const sameSlots = (a: readonly Slot[], b: readonly Slot[]): boolean =>
  a.length === b.length && a.every((slot, i) => sameSlot(slot, b[i]));

/** A key that is an alias follows an edit of its anchor. These are its names before and after. */
const renamedByAnchor = (left: readonly Node[], right: readonly Node[]): [string, string][] =>
  left.flatMap(({ key, traits: { keyAlias } }) => {
    const now = keyAlias === undefined ? undefined : right.find(({ traits }) => traits.keyAlias === keyAlias);
    return now && now.key !== key ? [[key!, now.key!]] : [];
  });

/** Whether two maps agree on every name but those in `except`. */
export function sameMembers(a: Slot, b: Slot, except: readonly string[]): boolean {
  const fold = a.tree.naming.fold ?? ((key: string) => key);
  const sameMerges = sameSlots(a.merges(), b.merges());
  const names = new Set<string>();
  if (sameMerges && a.sources.length === b.sources.length) {
    a.sources.forEach(({ node }, i) => {
      const { left, right } = unshared(node, b.sources[i]!.node);
      for (const { key, traits } of left.concat(right)) if (key !== undefined && !traits.merge) names.add(key);
      for (const [old, now] of renamedByAnchor(left, right))
        if (sameSlot(a.get(old), b.get(now))) for (const name of [old, now]) names.delete(name);
    });
  } else {
    for (const { step } of a.children().concat(b.children())) names.add(String(step));
  }
  const skipped = except.map(fold);
  const compared = [...names].filter((name) => !skipped.includes(fold(name)));
  if (a.sources.length === 1 || compared.length < 8)
    return compared.every((name) => sameSlot(a.get(name), b.get(name)));
  // A map in many parts is slow to look names up in, one at a time.
  const [left, right] = [a, b].map((map) => new Map(map.children().map((member) => [member.step, member])));
  return compared.every((name) => sameSlot(left!.get(name), right!.get(name)));
}

/** Whether two lists are of one length and agree on every item but that at `except`. */
export function sameItems(a: Slot, b: Slot, except?: number): boolean {
  const direct = [a, b].every((list) => !list.repeated && list.sources.length === 1 && !hasUnread(list.sources[0]!));
  if (!direct) {
    const [left, right] = [a.items(), b.items()];
    return left.length === right.length && left.every((item, i) => i === except || sameSlot(item, right[i]));
  }
  const { head, left, right } = unshared(a.sources[0]!.node, b.sources[0]!.node);
  return (
    left.length === right.length &&
    left.every((_, i) => head + i === except || sameSlot(a.get(head + i), b.get(head + i)))
  );
}
