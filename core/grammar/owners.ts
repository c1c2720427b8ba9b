// Tables in which a row that leaves out a field takes it from the row above, as a DNS record does its name.
import type { Source } from '../syntax/index.js';
import type { Change } from '../text/index.js';
import { isMap, refuse, type Slot, type Value } from '../tree/index.js';
import type { GrammarSyntax } from './grammar.js';

/** The syntax, but refusing the edits after which a row would silently inherit another value for `field`. */
export function keepingOwners(field: string, syntax: GrammarSyntax, isRow: (row: Value) => boolean): GrammarSyntax {
  const { writer, disabler } = syntax;

  /** The owner of each row. */
  function ownersOf(rows: readonly Value[]): Map<Value, Value | undefined> {
    let owner: Value | undefined;
    return new Map(rows.filter(isRow).map((row) => [row, (owner = (isMap(row) ? row[field] : undefined) ?? owner)]));
  }

  /** `changes`, unless a row has another owner after `rearrange`. */
  function checked({ tree }: Source, rearrange: (rows: Value[]) => Value[], changes: Change[]): Change[] {
    const rows = tree.root.items().map((row) => row.toValue());
    const [before, after] = [ownersOf(rows), ownersOf(rearrange(rows))];
    for (const [row, owner] of before) {
      if (after.has(row) && after.get(row) !== owner)
        refuse(
          'bad-edit',
          `A row without a ${field} belongs to "${String(owner)}" above it, and would not after this. Give it its ${field} first.`,
        );
    }
    return changes;
  }

  const taking = (source: Source, { path }: Slot, changes: Change[]): Change[] =>
    path.length === 1 ? checked(source, (rows) => rows.toSpliced(Number(path[0]), 1), changes) : changes;

  return {
    ...syntax,
    writer: {
      ...writer,
      remove: (source, slot) => taking(source, slot, writer.remove(source, slot)),
      insert: (source, list, index, value) =>
        checked(source, (rows) => rows.toSpliced(index, 0, value), writer.insert(source, list, index, value)),
      move(source, slot, target) {
        const [from, to, changes] = [Number(slot.step), Number(target.step), writer.move(source, slot, target)];
        if (slot.path.length > 1) return changes;
        return checked(source, (rows) => rows.toSpliced(from, 1).toSpliced(to, 0, rows[from]!), changes);
      },
    },
    disabler: disabler && {
      ...disabler,
      disable: (source, slot) => taking(source, slot, disabler.disable(source, slot)),
    },
  };
}
