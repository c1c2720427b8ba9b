import { type ConfigFile, sameSlot } from '../document/index.js';
import { diff, discrepanciesIn, type Path, type Slot, type Value } from '../tree/index.js';

/** A value that differs from the file as it was opened. */
export interface ChangedValue {
  readonly path: Path;
  /** Undefined if the value is new. */
  readonly old: Value | undefined;
  /** The value is gone, and `path` is that of its parent. */
  readonly removed: boolean;
}

/** Items are aligned first, so that adding one to a list does not mark all that follow. */
export function differences(original: ConfigFile, file: ConfigFile): ChangedValue[] {
  if (!original.readable || !file.readable) return [];
  const delta = diff<Slot>(original.tree.root, file.tree.root, { same: sameSlot });
  return discrepanciesIn(delta).map(({ before, after, within }) => ({
    path: (after ?? within!.after).path,
    old: before?.toValue(),
    removed: !after,
  }));
}
