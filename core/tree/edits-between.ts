// The diff of two plain values, as edits.
import { unmoved } from './align.js';
import { type Delta, diff, type Diffable, removedIn } from './diff.js';
import type { DataEdit } from './edit.js';
import type { Naming } from './naming.js';
import { equal, isMap, type Path, type Step, type Value, type ValueMap } from './value.js';

/** Gives a list another order at once. `order` has, for each position, the present index of the item that goes there. */
export interface Reorder {
  readonly op: 'reorder';
  readonly path: Path;
  readonly order: readonly number[];
}

export type SmallEdit = DataEdit | Reorder;

/** Each move is a write of its own, so from this many on they are one `Reorder`. */
const MANY_MOVES = 16;

class DiffableValue implements Diffable<DiffableValue> {
  readonly kind: 'scalar' | 'map' | 'list';
  readonly repeated: boolean;

  constructor(
    readonly value: Value,
    readonly step: Step | undefined,
    private readonly namesRepeat: boolean,
  ) {
    this.kind = Array.isArray(value) ? 'list' : isMap(value) ? 'map' : 'scalar';
    this.repeated = namesRepeat && this.kind === 'list' && typeof step === 'string';
  }

  children(): DiffableValue[] {
    const { value, namesRepeat } = this;
    if (Array.isArray(value)) return value.map((item, i) => new DiffableValue(item, i, namesRepeat));
    return Object.keys(value as ValueMap).map((key) => new DiffableValue((value as ValueMap)[key]!, key, namesRepeat));
  }

  toValue(): Value {
    return this.value;
  }
}

/** Small edits that, applied in order, turn `before` into `after`. The order of a map's keys is left as it is. */
export function editsBetween(before: Value, after: Value, naming: Naming, base: Path = []): SmallEdit[] {
  const edits: SmallEdit[] = [];

  function emit({ after, matching, inner }: Delta<DiffableValue>, path: Path): void {
    if (!matching) return void edits.push({ op: 'set', path, value: after.value });
    const { isList, olds, news, origins } = matching;
    const pathOfOld = (i: number): Path => [...path, isList ? i : olds[i]!.step!];
    // Keys are added before others are removed, so that they have neighbours to copy their layout from.
    origins.forEach((origin, i) => {
      if (inner.has(i)) emit(inner.get(i)!, pathOfOld(origin));
      else if (origin < 0 && !isList) edits.push({ op: 'set', path: [...path, news[i]!.step!], value: news[i]!.value });
    });
    const removed = removedIn(matching);
    for (const i of isList ? removed.reverse() : removed) edits.push({ op: 'remove', path: pathOfOld(i) });
    if (!isList) return;

    const kept = origins.filter((origin) => origin >= 0);
    const ranks = new Map(kept.toSorted((a, b) => a - b).map((origin, rank) => [origin, rank]));
    const reorder: Reorder = { op: 'reorder', path, order: kept.map((origin) => ranks.get(origin)!) };
    edits.push(...(kept.length - unmoved(kept).size < MANY_MOVES ? movesFor(reorder) : [reorder]));
    origins.forEach(
      (origin, i) => origin < 0 && edits.push({ op: 'insert', path: [...path, i], value: news[i]!.value }),
    );
  }

  const branchOf = (value: Value) => new DiffableValue(value, base.at(-1), naming.repeats === 'list');
  const delta = diff(branchOf(before), branchOf(after), {
    fold: naming.fold,
    same: (old, now) => equal(old.value, now.value),
    replaces: (old, now) => changesVariant(old.value as ValueMap, now.value as ValueMap, naming, [old.step!]),
  });
  if (delta) emit(delta, base);
  return edits;
}

/** The fewest moves that give the same order. */
export function movesFor({ path, order }: Reorder): DataEdit[] {
  const present = [...order.keys()];
  const still = unmoved(order);
  return order.flatMap((item, i) => {
    if (still.has(item)) return [];
    const from = present.indexOf(item);
    present.splice(from, 1);
    const to = i > 0 ? present.indexOf(order[i - 1]!) + 1 : 0;
    present.splice(to, 0, item);
    return { op: 'move', path: [...path, from], to };
  });
}

/** Whether the list item at `path` gets other fields, in a format that must then write it whole. */
export function changesVariant(old: ValueMap, now: ValueMap, naming: Naming, path: Path): boolean {
  if (!(naming.variants || naming.columns) || typeof path.at(-1) !== 'number') return false;
  return !equal(Object.keys(old).sort(), Object.keys(now).sort());
}
