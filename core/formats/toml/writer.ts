import {
  disabledEnd,
  endOf,
  joinRemovals,
  moveBetweenCommas,
  moveEntries,
  removeAllBetweenCommas,
  removeLines,
  type Source,
  type Writer,
} from '../../syntax/index.js';
import { type Change, deletion, eolAt, lineEnd, lineStart, replacement, textOf, withEol } from '../../text/index.js';
import { cannotHold, isMap, type Place, type Slot, type Value } from '../../tree/index.js';
import { add } from './add.js';
import { insertItem, printEntry, replaceDotted, replaceTomlValue } from './entries.js';
import { hasHeader, inHeader, isInline, isPrefix, statementOf, statementsOf } from './shapes.js';
import { spellTomlKey } from './spell.js';
import {
  addTablesAbove,
  addTablesBelow,
  cutApart,
  isTableArray,
  moveTables,
  namesOf,
  printTables,
  runsOf,
} from './tables.js';

const ONLY_TABLES = 'An array of tables, written with [[double brackets]], holds only tables.';

function removeStatements(source: Source, statements: readonly Place[]): Change[] {
  const { text } = source;
  if (statements[0] && isInline(statements[0])) return removeAllBetweenCommas(source, statements);
  const cuts = statements.map((statement) => {
    const lines = { from: lineStart(text, statement.from), to: lineEnd(text, disabledEnd(source, statement)) };
    const aloneOnTop = !statement.parent!.parent && !statement.previous && statement.next && inHeader(statement.next);
    return inHeader(statement) || aloneOnTop ? cutApart(text, lines) : removeLines(text, lines);
  });
  return joinRemovals(text, cuts);
}

/** Writes `value` in place of a table or an array of tables, which takes more than replacing one span. */
function replaceParts(source: Source, slot: Slot, value: Value): Change[] {
  const [first, ...rest] = statementsOf(slot) as [Place, ...Place[]];
  const inPlace = (change: Change): Change[] => [change, ...removeStatements(source, rest)];
  if (!inHeader(first)) return inPlace(replaceDotted(source, slot.place, value));
  const [parent, key] = [slot.parent!, slot.step];
  if (typeof key !== 'string') cannotHold(ONLY_TABLES);

  if (isMap(value) || isTableArray(value))
    return inPlace(overwrite(source, first, printTables(source, namesOf(slot), value, first)));
  if (parent.places.every(({ node }) => isPrefix(node)))
    return inPlace(overwrite(source, first, printTables(source, namesOf(parent), { [key]: value }, first)));
  if (!parent.parent && !first.previous) return inPlace(overwrite(source, first, printEntry(source, key, value)));
  return [...add(source, parent, key, value), ...removeStatements(source, [first, ...rest])];
}

function overwrite({ text }: Source, table: Place, lines: string): Change {
  const span = { from: lineStart(text, table.from), to: lineEnd(text, endOf(text, table)) };
  return replacement(span, withEol(lines, eolAt(text, table.from)));
}

function remove(source: Source, slot: Slot): Change[] {
  const parent = slot.parent!;
  const valueFollows = ({ node }: Place): boolean => node.traits.implicit ?? (hasHeader(node) && node.kind === 'list');
  if (parent.places.length > slot.places.length || !parent.places.every(valueFollows))
    return removeStatements(source, statementsOf(slot));

  // Nothing else names the parent, so it is written out empty.
  const statement = statementOf(parent.place);
  const ownLine = !inHeader(statement) && !isInline(statement);
  const comment = ownLine ? [deletion({ from: statement.to, to: lineEnd(source.text, statement.to) })] : [];
  return [...replaceParts(source, parent, parent.kind === 'list' ? [] : {}), ...comment];
}

function insert(source: Source, list: Slot, index: number, value: Value): Change[] {
  if (!inHeader(list.place)) return insertItem(source, list.place, index, value);
  if (!isMap(value)) cannotHold(ONLY_TABLES);
  const previous = index > 0 ? statementsOf(list.get(index - 1)!) : undefined;
  const model = previous?.[0] ?? statementOf(list.place);
  const lines = printTables(source, namesOf(list), [value], model);
  return [previous ? addTablesBelow(source, previous.at(-1)!, lines) : addTablesAbove(source, model, lines)];
}

function move(source: Source, slot: Slot, target: Slot): Change[] {
  const [moved, others] = [statementsOf(slot), statementsOf(target)];
  const [first, other] = [moved[0]!, others[0]!];
  if (isInline(first)) return moveBetweenCommas(source, first, other);
  if (inHeader(first) !== inHeader(other))
    cannotHold('In TOML the plain keys of a table stand under its header, apart from the tables inside it.');

  // An item of an array keeps its own tables below it. Of a key's parts, only those in the way need to move.
  const down = first.from < other.from;
  const isItem = typeof slot.step === 'number';
  const alike = (statement: Place): boolean => inHeader(statement) === inHeader(first);
  const anchor = !down ? other : isItem ? others.at(-1)! : runsOf(others.filter(alike))[0]![1];
  const parts = moved.filter((part) => alike(part) && (!down || part.from < anchor.from));
  return inHeader(first) ? moveTables(source, parts, anchor, down) : moveEntries(source, parts, anchor)!;
}

export const tomlWriter: Writer = {
  replace(source, slot, value) {
    if (!slot.parent) cannotHold('The top level of a TOML file is always a table.');
    const { place } = slot;
    return inHeader(place) || place.node.traits.implicit
      ? replaceParts(source, slot, value)
      : replaceTomlValue(source, place, value);
  },
  add,
  insert,
  remove,
  rename: (source, slot, key) =>
    slot.places.map(({ keySpan }) => replacement(keySpan, spellTomlKey(key, textOf(source.text, keySpan), source))),
  move,
};
