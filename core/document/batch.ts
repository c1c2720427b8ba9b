// Which edits of a diff can be written at once, so that the file is not copied and parsed once for each.
import type { Change } from '../text/index.js';
import type { DataEdit, SmallEdit } from '../tree/index.js';
import { plan } from './plan.js';
import type { SourceFile } from './source-file.js';

interface Batch {
  readonly changes: Change[];
  /** How many edits they make. */
  readonly size: number;
}

/** Whether an edit's path leads through an alias or a merge key. */
export function leadsThroughAlias({ tree }: SourceFile, { path }: SmallEdit): boolean {
  return tree.top.node.links > 0 && tree.descend(path)[0].lender !== undefined;
}

const parentOf = ({ path }: SmallEdit): string => JSON.stringify(path.slice(0, -1));

/**
 * The changes for as many of the edits as can be written at once. `edits` must be in the order of `editsBetween`.
 * Neighbouring entries share commas and line ends, so two neighbours are never removed together, and nothing is removed
 * from a map that gains a key. A list gets its new items only once its old ones are in place.
 */
export function batchOf(source: SourceFile, edits: readonly SmallEdit[]): Batch {
  const growing = new Set<string>();
  const unsettled = new Set<string>();
  const inserted = new Map<string, number>();
  const removed = new Set<number>();

  /** The edit with its path adjusted to the unchanged file. Undefined if it has to wait for a later batch. */
  function admitted(edit: SmallEdit): DataEdit | undefined {
    const parent = edit.op === 'reorder' ? JSON.stringify(edit.path) : parentOf(edit);
    if (edit.op === 'set') {
      if (!source.tree.find(edit.path)) growing.add(parent);
      return edit;
    }
    if (edit.op === 'insert') {
      const earlier = inserted.get(parent) ?? 0;
      inserted.set(parent, earlier + 1);
      const path = [...edit.path.slice(0, -1), Number(edit.path.at(-1)) - earlier];
      return unsettled.has(parent) ? undefined : { ...edit, path };
    }
    unsettled.add(parent);
    if (edit.op !== 'remove' || growing.has(parent)) return undefined;
    const { places } = source.tree.find(edit.path)!;
    if (places.some(({ previous, next }) => removed.has(previous?.from ?? -1) || removed.has(next?.from ?? -1)))
      return undefined;
    for (const { from } of places) removed.add(from);
    return edit;
  }

  const writes = edits.flatMap((edit) => {
    const own = leadsThroughAlias(source, edit) ? undefined : admitted(edit);
    const planned = own && plan(source, own);
    return planned && 'changes' in planned ? [planned.changes] : [];
  });
  return { changes: writes.flat(), size: writes.length };
}
