import type { ConfigFile } from '../document/index.js';
import { discrepanciesIn, type Path, type Value } from '../tree/index.js';
import { requireComparable } from './error.js';
import { reorderingsIn } from './moves.js';
import { Pairing } from './pairing.js';
import { type Wish, wishToAdd } from './wish.js';

/** One setting in which two files differ. */
export interface Difference {
  /**
   * `added` is only in the second file, and `removed` only in the first. `moved` is reported only where order has a
   * meaning.
   */
  readonly kind: 'added' | 'removed' | 'changed' | 'moved';
  /** In the second file; for `removed`, in the first. */
  readonly path: Path;
  /** The value in the first file, or undefined where that has none. */
  readonly before: Value | undefined;
  /** The value in the second file, or undefined where that has none. */
  readonly after: Value | undefined;
}

/** Each difference, with what it takes to make `first` like `second` there. */
export function differencesBetween(first: ConfigFile, second: ConfigFile): { difference: Difference; wish: Wish }[] {
  requireComparable({ 'the first file': first, 'the second file': second });
  const delta = new Pairing(first, second, { throughAliases: true }).delta();
  const changed = discrepanciesIn(delta).map(({ before, after, within }) => ({
    difference: {
      kind: !before ? 'added' : !after ? 'removed' : 'changed',
      path: (after ?? before!).path,
      before: before?.toValue(),
      after: after?.toValue(),
    } satisfies Difference,
    wish: !before
      ? wishToAdd(after!, within!.before)
      : ({ kind: 'change', model: after, target: before } satisfies Wish),
  }));
  const moved = reorderingsIn(second.origin, delta).flatMap(({ entries, moved }) => {
    const wish: Wish = { kind: 'order', models: entries };
    return moved.map(([before, after]) => ({
      difference: { kind: 'moved', path: after.path, before: before.toValue(), after: after.toValue() } as const,
      wish,
    }));
  });
  return [...changed, ...moved];
}

/** The settings in which two files differ, whatever their key order, quoting and comments. */
export const compareFiles = (first: ConfigFile, second: ConfigFile): Difference[] =>
  differencesBetween(first, second).map(({ difference }) => difference);
