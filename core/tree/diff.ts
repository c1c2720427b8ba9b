import { alignItems, unmoved } from './align.js';
import type { DataEdit } from './edit.js';
import type { Naming } from './naming.js';
import { equal, isMap, isScalar, type Path, type Value, type ValueMap } from './value.js';

/** Each move costs the stretch that it crosses, while values are written many at a time. */
const MANY_MOVES = 64;

/**
 * Small edits that, applied in order, turn `before` into `after`. The order of a map's keys is left as it is.
 * `isBare` tells the lists whose items have nothing, such as a comment, that must move with them.
 */
export function diffValues(
  before: Value,
  after: Value,
  naming: Naming,
  base: Path = [],
  isBare: (list: Path) => boolean = () => false,
): DataEdit[] {
  const edits: DataEdit[] = [];
  const fold = naming.fold ?? ((key: string) => key);

  function compare(old: Value, now: Value, path: Path): void {
    const listOfOne =
      naming.repeats === 'list' && typeof path.at(-1) === 'string' && Array.isArray(old) !== Array.isArray(now);
    if (isMap(old) && isMap(now) && !changesVariant(old, now, naming, path)) compareMaps(old, now, path);
    else if (listOfOne || (Array.isArray(old) && Array.isArray(now))) compareLists(asList(old), asList(now), path);
    else if (!equal(old, now)) edits.push({ op: 'set', path, value: now });
  }

  // Keys are added before others are removed, so that they have neighbours to copy their layout from.
  function compareMaps(old: ValueMap, now: ValueMap, path: Path): void {
    const left = new Map(Object.keys(old).map((key) => [fold(key), key]));
    for (const [key, value] of Object.entries(now)) {
      const known = left.get(fold(key));
      if (known === undefined) edits.push({ op: 'set', path: [...path, key], value });
      else compare(old[known]!, value, [...path, known]);
      left.delete(fold(key));
    }
    for (const key of left.values()) edits.push({ op: 'remove', path: [...path, key] });
  }

  function originsOf(old: Value[], now: Value[], path: Path): number[] {
    const origins = alignItems(old, now);
    if (old.length <= MANY_MOVES || !old.every(isScalar)) return origins;
    const moves = origins.filter((origin) => origin >= 0).length - unmoved(origins).size;
    return moves > MANY_MOVES && isBare(path) ? now.map((_, i) => (i < old.length ? i : -1)) : origins;
  }

  function compareLists(old: Value[], now: Value[], path: Path): void {
    const origins = originsOf(old, now, path);
    origins.forEach((origin, i) => origin >= 0 && compare(old[origin]!, now[i]!, [...path, origin]));
    const continued = new Set(origins);
    for (let i = old.length - 1; i >= 0; i--) if (!continued.has(i)) edits.push({ op: 'remove', path: [...path, i] });

    const wanted = origins.filter((origin) => origin >= 0);
    const order = wanted.toSorted((a, b) => a - b);
    const still = unmoved(wanted);
    wanted.forEach((origin, i) => {
      if (still.has(origin)) return;
      const from = order.indexOf(origin);
      order.splice(from, 1);
      const to = i > 0 ? order.indexOf(wanted[i - 1]!) + 1 : 0;
      order.splice(to, 0, origin);
      edits.push({ op: 'move', path: [...path, from], to });
    });
    origins.forEach((origin, i) => origin < 0 && edits.push({ op: 'insert', path: [...path, i], value: now[i]! }));
  }

  compare(before, after, base);
  return edits;
}

/** Whether the list item at `path` gets other fields, in a format that must then write it whole. */
export function changesVariant(old: ValueMap, now: ValueMap, naming: Naming, path: Path): boolean {
  if (!(naming.variants || naming.columns) || typeof path.at(-1) !== 'number') return false;
  return !equal(Object.keys(old).sort(), Object.keys(now).sort());
}

const asList = (value: Value): Value[] => (Array.isArray(value) ? value : [value]);
