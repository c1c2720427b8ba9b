// Decides where a new key goes, and in which of TOML's forms.
import { addAtEnd, addBelow, commentsIn, type Source } from '../../syntax/index.js';
import { type Change, indentAt, lineEnd } from '../../text/index.js';
import { isMap, type Place, type Slot, type Value } from '../../tree/index.js';
import { addAfter, addDotted, addInline, printEntry } from './entries.js';
import { hasHeader, inHeader, innermost, isDotted, isTable, statementOf, statementsOf } from './shapes.js';
import { addTablesAbove, addTablesBelow, isTableArray, namesOf, printTables } from './tables.js';

/** The part of a map under which plain keys can stand: its own header, or the top level. */
const homeOf = (map: Slot): Place | undefined => map.places.find((place) => !place.parent || isTable(place.node));

function lastEntryOf(home: Place): Place | undefined {
  return home.child(home.node.children.findLastIndex((child) => !hasHeader(child) && child.kind !== 'unread'));
}

/** Whether the file writes values of this kind between braces here, as Cargo.toml does its dependencies. */
function prefersInline(home: Place | undefined, value: Value): boolean {
  return (home?.node.children ?? []).some((child) => {
    const table = Array.isArray(value) ? child.kind === 'list' && child.children[0] : child;
    return table && table.kind === 'map' && !hasHeader(child) && !isDotted(child);
  });
}

export function add(source: Source, parent: Slot, key: string, value: Value): Change[] {
  const { text } = source;
  const home = homeOf(parent);
  const dotted = parent.places.findLast(({ node }) => isDotted(node));
  if (dotted) return addDotted(source, dotted, key, value);
  if (!home && !inHeader(parent.place)) return addInline(source, parent.place, key, value);

  const tables = parent.parent ? statementsOf(parent) : parent.place.children.filter(inHeader);
  if ((isMap(value) || isTableArray(value)) && !prefersInline(home, value)) {
    const last = tables.at(-1);
    const lines = printTables(source, [...namesOf(parent), key], value, last);
    return [last ? addTablesBelow(source, last, lines) : addAtEnd(text, text.trim() === '' ? lines : `\n${lines}`)];
  }
  return addEntry(source, parent, key, value, tables[0]);
}

function addEntry(source: Source, parent: Slot, key: string, value: Value, firstTable: Place | undefined): Change[] {
  const { text } = source;
  const home = homeOf(parent);
  // So far the table was only named in the headers of others.
  if (!home)
    return [addTablesAbove(source, firstTable!, printTables(source, namesOf(parent), { [key]: value }, firstTable))];
  const model = lastEntryOf(home);
  if (model) return addAfter(source, model, key, value);
  const entry = printEntry(source, key, value);
  if (!home.parent) return [firstTable ? addTablesAbove(source, firstTable, entry) : addAtEnd(text, entry)];
  return [addBelow(text, home.valueSpan.from, indentOfFirstEntry(source, home) + entry)];
}

/** An empty table's first key is indented like a comment in it, or like the keys of the table next to it. */
function indentOfFirstEntry(source: Source, table: Place): string {
  const { text } = source;
  const own = indentAt(text, table.from);
  const [comment] = commentsIn(source, { from: lineEnd(text, table.from), to: table.child(0)?.from ?? table.to });
  if (comment && indentAt(text, comment.from).length > own.length) return indentAt(text, comment.from);
  const { previous, next } = statementOf(table);
  const model = [next, previous].find((each) => each && inHeader(each) && innermost(each).child(0));
  return model ? own + indentAt(text, innermost(model).child(0)!.from).slice(indentAt(text, model.from).length) : own;
}
