import type { Path, Place, Slot, Tree } from '../../tree/index.js';

/**
 * The scalars that the data takes its values from, by where each starts. It is one pass, because asking for each
 * slot alone costs all the entries of its name.
 */
export function liveScalars({ root }: Tree): Map<number, Slot> {
  const found = new Map<number, Slot>();
  function visit(slot: Slot): void {
    if (slot.inherited || slot.alias !== undefined) return;
    if (slot.kind === 'scalar') found.set(slot.place.valueSpan.from, slot);
    for (const child of slot.children()) visit(child);
  }
  visit(root);
  return found;
}

/** The path that an overridden entry would have if it counted. */
export const writtenPath = ({ parent, node, index }: Place): Path =>
  parent ? [...writtenPath(parent), node.key ?? index] : [];
