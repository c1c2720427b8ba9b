// Checks the aliases after an edit. An alias shows a value that is written elsewhere, so an edit there can change it
// without touching it.
import type { Change } from '../text/index.js';
import { type Edit, type Place, refuse, type Tree } from '../tree/index.js';

function aliasesIn(place: Place, found: Place[] = []): Place[] {
  if (place.node.kind === 'alias') found.push(place);
  place.node.children.forEach((child, i) => child.links > 0 && aliasesIn(place.child(i)!, found));
  return found;
}

/** The aliases under a merge key (`<<`) that do not lead to a map. */
const badMerges = (tree: Tree, aliases: readonly Place[]): Place[] =>
  aliases.filter((alias) => {
    const { kind } = tree.resolve(alias).node;
    if (alias.node.traits.merge) return kind !== 'map' && kind !== 'list';
    return alias.parent?.node.traits.merge && alias.parent.node.kind === 'list' && kind !== 'map';
  });

/** Where the character at an offset of the new text stood in the old; undefined if the changes wrote it. */
function originOf(changes: readonly Change[], at: number): number | undefined {
  let growth = 0;
  for (const { from, to, insert } of changes) {
    if (at < from + growth) break;
    if (at < from + growth + insert.length) return undefined;
    growth += insert.length - (to - from);
  }
  return at - growth;
}

interface Version {
  readonly text: string;
  readonly tree: Tree;
}

/** Where the name of an entry's anchor stands. */
const anchorAt = ({ text }: Version, { from, node }: Place): number => text.indexOf(`&${node.traits.anchor}`, from);

/** Refuses a next version in which an alias stands for another anchor, or a merge key has no map to merge. */
export function verifyAliases(before: Version, after: Version, changes: readonly Change[], op: Edit['op']): void {
  if (after.tree.top.node.links === 0) return;
  const [old, now] = [aliasesIn(before.tree.top), aliasesIn(after.tree.top)];
  const bad = badMerges(after.tree, now);
  if (bad.length > badMerges(before.tree, old).length)
    refuse(
      'inherited',
      `&${bad[0]!.node.value} is merged into another map, so it must stay a map. Nothing was changed.`,
    );

  // With one anchor of a name, an alias can only come to lead nowhere, which is an error of its own.
  const isAmbiguous = ({ node }: Place): boolean =>
    [before, after].some(({ tree }) => tree.anchored(String(node.value)).length > 1);
  const [olds, news] = [old.filter(isAmbiguous), now.filter(isAmbiguous)];
  const retargeted =
    op === 'move'
      ? retargetedByContent(before, after, olds, news)
      : retargetedByOffset(before, after, olds, news, changes);
  if (!retargeted) return;
  const name = retargeted.node.value;
  refuse(
    'inherited',
    `There is more than one &${name}, and *${name} would then stand for another of them. Nothing was changed.`,
  );
}

function retargetedByOffset(before: Version, after: Version, olds: Place[], news: Place[], changes: readonly Change[]) {
  const targets = new Map(olds.map((alias) => [alias.valueSpan.from, anchorAt(before, before.tree.resolve(alias))]));
  return news.find((alias) => {
    const was = targets.get(originOf(changes, alias.valueSpan.from) ?? -1);
    if (was === undefined) return false;
    const is = originOf(changes, anchorAt(after, after.tree.resolve(alias)));
    // An anchor that is written anew in its own place is still the same one.
    return is === undefined ? !changes.some(({ from, to }) => from <= was && was < to) : is !== was;
  });
}

/** After a move, offsets cannot identify an anchor, so anchors are compared by their content. */
function retargetedByContent(before: Version, after: Version, olds: Place[], news: Place[]) {
  const linkOf = ({ text, tree }: Version, alias: Place): string => {
    const target = tree.resolve(alias);
    // The anchor itself may hold the moved entry, so the order of its words does not count.
    const words = text.slice(target.valueSpan.from, target.valueSpan.to).match(/\w+/g) ?? [];
    return `${alias.node.key} ${alias.node.value} ${words.sort().join(' ')}`;
  };
  const left = new Map<string, number>();
  for (const link of olds.map((alias) => linkOf(before, alias))) left.set(link, (left.get(link) ?? 0) + 1);
  return news.find((alias) => {
    const link = linkOf(after, alias);
    return left.set(link, (left.get(link) ?? 0) - 1).get(link)! < 0;
  });
}
