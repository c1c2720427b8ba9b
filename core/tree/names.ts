import type { Node } from './node.js';

/** Maps all spellings of a name to one of the same length, for programs that ignore letter case. */
export type Fold = (key: string) => string;

/** The indexes of a map's children by folded name, in order of first appearance. */
type NameIndex = ReadonlyMap<string, readonly number[]>;

const indexes = new WeakMap<Node, NameIndex>();
const merges = new WeakMap<Node, readonly number[]>();
const scans = new WeakMap<Node, number>();
/** A scan is far cheaper than building an index, so a few are allowed first. */
const SCANS_BEFORE_INDEX = 8;
/** Maps up to this size are many, and quick to look through again. */
const SMALL = 64;

const isNamed = (node: Node): node is Node & { key: string } =>
  node.key !== undefined && node.kind !== 'unread' && !node.traits.merge;

export function nameIndex(map: Node, fold?: Fold): NameIndex {
  const known = indexes.get(map);
  if (known) return known;
  const index = new Map<string, number[]>();
  map.children.forEach((child, i) => {
    if (!isNamed(child)) return;
    const name = fold ? fold(child.key) : child.key;
    const earlier = index.get(name);
    if (earlier) earlier.push(i);
    else index.set(name, [i]);
  });
  if (map.children.length > SMALL) indexes.set(map, index);
  return index;
}

export function childrenNamed(map: Node, key: string, fold?: Fold): readonly number[] {
  const name = fold ? fold(key) : key;
  if (map.children.length > SMALL) {
    const scanned = scans.get(map) ?? 0;
    if (indexes.has(map) || scanned >= SCANS_BEFORE_INDEX) return nameIndex(map, fold).get(name) ?? [];
    scans.set(map, scanned + 1);
  }
  const found: number[] = [];
  map.children.forEach((child, i) => {
    // A fold keeps the length of a name, so most children are ruled out without folding them.
    if (child.key?.length !== key.length || !isNamed(child)) return;
    if (child.key === key || fold?.(child.key) === name) found.push(i);
  });
  return found;
}

/** The indexes of a map's merge keys. */
export function mergeIndexes(map: Node): readonly number[] {
  if (map.links === 0) return [];
  const known = merges.get(map);
  if (known) return known;
  const found: number[] = [];
  map.children.forEach(({ traits }, i) => traits.merge && found.push(i));
  if (map.children.length > SMALL) merges.set(map, found);
  return found;
}

/** Reuses a map's cached name index for a later version that has the same names in the same order. */
export function carryNames(from: Node, to: Node): void {
  const [index, scanned] = [indexes.get(from), scans.get(from)];
  if (merges.has(from)) merges.set(to, merges.get(from)!);
  if (index) indexes.set(to, index);
  else if (scanned) scans.set(to, scanned);
}
