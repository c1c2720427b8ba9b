import { nameOfItem, traitsOfItem } from './identity.js';
import { equal, fingerprint, isMap } from './value.js';

/**
 * Says for each new item which old item it continues, as an index, or -1 if none. Equal items find each other wherever
 * they went, and so do those of one name. The rest are paired in order, between the same neighbours; with `strict`,
 * only if they are alike.
 */
export function alignItems(before: readonly unknown[], after: readonly unknown[], strict = false): number[] {
  const origins = after.map(() => -1);
  const shortest = Math.min(before.length, after.length);
  let head = 0;
  for (; head < shortest && equal(before[head], after[head]); head++) origins[head] = head;
  let [oldEnd, newEnd] = [before.length, after.length];
  while (oldEnd > head && newEnd > head && equal(before[oldEnd - 1], after[newEnd - 1])) origins[--newEnd] = --oldEnd;

  // In a stretch that kept its length, an item that is still at its index stays there.
  if (oldEnd === newEnd) for (let i = head; i < newEnd; i++) if (equal(before[i], after[i])) origins[i] = i;
  const taken = new Set(origins);
  const waiting = new Map<string, number[]>();
  for (let i = oldEnd - 1; i >= head; i--) {
    const print = fingerprint(before[i]);
    if (!taken.has(i) && !waiting.get(print)?.push(i)) waiting.set(print, [i]);
  }
  for (let i = head; i < newEnd; i++) {
    if (origins[i] === -1) taken.add((origins[i] = waiting.get(fingerprint(after[i]))?.pop() ?? -1));
  }
  for (const [old, now] of identified(
    before,
    after,
    (i) => !taken.has(i),
    (i) => origins[i] === -1,
  ))
    taken.add((origins[now] = old));

  for (let i = head; i < newEnd; i++) {
    if (origins[i] !== -1) continue;
    let gapEnd = i;
    while (origins[gapEnd] === -1) gapEnd++;
    const free: number[] = [];
    const start = i > 0 ? origins[i - 1]! + 1 : 0;
    for (let old = start; old < oldEnd && !taken.has(old); old++) free.push(old);
    for (const [old, now] of pairInOrder(free, i, gapEnd, (old, now) => likeness(before[old], after[now])))
      if (!strict || areAlike(before[old], after[now], before.length + after.length === 2))
        taken.add((origins[now] = old));
    i = gapEnd;
  }
  return origins;
}

/** Pairs the unmatched old and new items that share a name, or a field's value, which no other item has. */
export function identified(
  before: readonly unknown[],
  after: readonly unknown[],
  oldIsFree: (index: number) => boolean = () => true,
  newIsFree: (index: number) => boolean = () => true,
): [old: number, now: number][] {
  /** For each mark the one item that has it, or -1 where several do. */
  function owners(items: readonly unknown[], isFree: (index: number) => boolean): Map<string, number> {
    const found = new Map<string, number>();
    items.forEach((item, i) => {
      for (const mark of isFree(i) ? [nameOfItem(item) ?? [], traitsOfItem(item)].flat() : [])
        found.set(mark, found.has(mark) ? -1 : i);
    });
    return found;
  }
  const olds = owners(before, oldIsFree);
  const [pairs, paired] = [new Map<number, number>(), new Set<number>()];
  for (const [mark, now] of olds.size > 0 ? owners(after, newIsFree) : []) {
    const old = olds.get(mark) ?? -1;
    if (old < 0 || now < 0 || pairs.has(old) || paired.has(now) || !areAlike(before[old], after[now], false)) continue;
    pairs.set(old, now);
    paired.add(now);
  }
  return [...pairs];
}

/** Items with names are alike if those are. Other maps are, if half their fields are, or if there is no other to choose. */
function areAlike(a: unknown, b: unknown, alone: boolean): boolean {
  const [left, right] = [nameOfItem(a), nameOfItem(b)];
  if (left !== undefined && right !== undefined) return left === right;
  if (!isMap(a) || !isMap(b)) return isMap(a) === isMap(b);
  return alone || 2 * likeness(a, b) >= Math.min(Object.keys(a).length, Object.keys(b).length) - 1;
}

/** Pairs old indexes with the new ones in `from..to`. Where one side has more, those least like their partner go. */
function pairInOrder(
  olds: number[],
  from: number,
  to: number,
  score: (old: number, now: number) => number,
): [number, number][] {
  const pairs: [number, number][] = [];
  for (let [o, n] = [0, from]; o < olds.length && n < to;) {
    const spare = olds.length - o - (to - n);
    const here = spare === 0 ? 0 : score(olds[o]!, n);
    if (spare > 0 && score(olds[o + 1]!, n) > here) o++;
    else if (spare < 0 && score(olds[o]!, n + 1) > here) n++;
    else pairs.push([olds[o++]!, n++]);
  }
  return pairs;
}

const likeness = (a: unknown, b: unknown): number =>
  isMap(a) && isMap(b) ? Object.keys(a).filter((key) => Object.hasOwn(b, key) && equal(a[key], b[key])).length : 0;

/** The largest set of old indexes that are still in their old order. All others count as moved. */
export function unmoved(origins: readonly number[]): Set<number> {
  const tails: number[] = [];
  const before = new Map<number, number | undefined>();
  for (const origin of origins) {
    if (origin < 0) continue;
    let [low, high] = [0, tails.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (tails[middle]! < origin) low = middle + 1;
      else high = middle;
    }
    tails[low] = origin;
    before.set(origin, tails[low - 1]);
  }
  const kept = new Set<number>();
  for (let origin = tails.at(-1); origin !== undefined; origin = before.get(origin)) kept.add(origin);
  return kept;
}
