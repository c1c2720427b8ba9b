import type { Damage } from '../text/index.js';
import { isCollection, type Node, type Place, type Splice } from '../tree/index.js';

/**
 * Parses the damaged entries of a bracketed, comma-separated collection on their own, between a copy of its brackets.
 * `parse` gets that text and gives the collection's node, starting at 0. Findings must be kept on the tree's root.
 * `standIn` is a short entry that ends in a bracket and may repeat. It takes the place of a collection next to the
 * damage, which may be large.
 */
export function reparseBetweenBrackets(
  text: string,
  parent: Place,
  damage: Damage,
  parse: (fragment: string) => Node | undefined,
  standIn?: string,
): Splice | undefined {
  const inside = { from: parent.valueSpan.from + 1, to: parent.valueSpan.to - 1 };
  const brackets = text[inside.from - 1]! + text[inside.to + damage.growth];
  if (damage.from < inside.from || damage.to > inside.to || (brackets !== '{}' && brackets !== '[]')) return undefined;

  const first = parent.childBefore(damage.from);
  const reached = parent.childBefore(damage.to);
  const last = reached && reached.to >= damage.to ? reached : reached ? reached.next : parent.child(0);
  if (hasFindingIn(parent, first?.previous?.to ?? inside.from - 1, last?.next?.to ?? inside.to + 1)) return undefined;

  const before = standIn && first && isCollection(first.node) && first.to <= damage.from ? standIn : '';
  const after = standIn && last && isCollection(last.node) && last.from > damage.to ? standIn : '';
  const from = before ? first!.to : (first?.from ?? inside.from);
  const to = after ? last!.from : (last?.to ?? inside.to);
  const body = before + text.slice(from, to + damage.growth) + after;
  const node = parse(brackets[0] + body + brackets[1]);
  if (!node || node.errors > 0 || node.kind !== parent.node.kind || node.valueTo !== body.length + 2) return undefined;
  // A comma may follow the window, so the window must end with an entry and no comma of its own.
  const lastStart = (node.starts.at(-1) ?? 1) - 1;
  const end = lastStart + (node.children.at(-1)?.length ?? 0);
  if (last && (node.children.length === 0 || body.slice(end).trim() !== '')) return undefined;
  if (after && lastStart !== body.length - after.length) return undefined;

  const [skipped, spared] = [before ? 1 : 0, after ? 1 : 0];
  const index = (first?.index ?? 0) + skipped;
  const removed = (last ? last.index + 1 : parent.node.children.length) - spared - index;
  const read = <T>(all: readonly T[]): T[] => all.slice(skipped, all.length - spared);
  const starts = read(node.starts).map((start) => from + start - 1 - before.length);
  return { index, removed, nodes: read(node.children), starts };
}

function hasFindingIn(place: Place, from: number, to: number): boolean {
  return place.parent
    ? hasFindingIn(place.parent, from, to)
    : place.node.findings.some((finding) => finding.to >= from && finding.from <= to);
}
