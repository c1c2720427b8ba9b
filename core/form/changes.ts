import { type ConfigFile, sameSlot } from '../document/index.js';
import { alignItems, type Path, type Slot, type Value } from '../tree/index.js';

/** A value that differs from the file as it was opened. */
export interface Difference {
  readonly path: Path;
  /** Undefined if the value is new. */
  readonly old: Value | undefined;
  /** The value is gone, and `path` is that of its parent. */
  readonly removed: boolean;
}

/** Items are aligned first, so that adding one to a list does not mark all that follow. */
export function differences(original: ConfigFile, file: ConfigFile): Difference[] {
  const found: Difference[] = [];

  function compare(old: Slot | undefined, now: Slot): void {
    if (sameSlot(old, now)) return;
    if (old?.kind === 'map' && now.kind === 'map') {
      const olds = new Map(old.children().map((member) => [member.step, member]));
      for (const member of now.children()) {
        compare(olds.get(member.step), member);
        olds.delete(member.step);
      }
      for (const gone of olds.values()) found.push({ path: now.path, old: gone.toValue(), removed: true });
    } else if (old && (old.repeated || now.repeated || (old.kind === 'list' && now.kind === 'list'))) {
      const [olds, nows] = [old.items(), now.items()];
      const origins = alignItems(
        olds.map((item) => item.toValue()),
        nows.map((item) => item.toValue()),
      );
      nows.forEach((item, i) => compare(olds[origins[i]!], item));
      const continued = new Set(origins);
      olds.forEach((gone, i) => continued.has(i) || found.push({ path: now.path, old: gone.toValue(), removed: true }));
    } else {
      found.push({ path: now.path, old: old?.toValue(), removed: false });
    }
  }

  if (original.readable && file.readable) compare(original.tree.root, file.tree.root);
  return found;
}
