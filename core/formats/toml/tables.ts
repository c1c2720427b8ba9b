// Writes and moves tables that have a header.
import {
  addAbove,
  addBelow,
  blankAbove,
  fullStart,
  commentsIn,
  endOf,
  joinRemovals,
  removeLines,
  type Source,
} from '../../syntax/index.js';
import {
  beforeBreak,
  type Change,
  endsLine,
  eolAt,
  indentAt,
  insertion,
  lineEnd,
  lineStart,
  nextLine,
  type Span,
  startsLine,
} from '../../text/index.js';
import { isMap, type Place, type Slot, type Value, type ValueMap } from '../../tree/index.js';
import { commentLines, lastOwnLine } from './commented-lines.js';
import { printEntry } from './entries.js';
import { innermost, keyPartsOf } from './shapes.js';
import { spellTomlKey } from './spell.js';

export const isTableArray = (value: Value): value is ValueMap[] =>
  Array.isArray(value) && value.length > 0 && value.every(isMap);

export const namesOf = (slot: Slot): string[] => slot.path.filter((step) => typeof step === 'string');

/** The start of the comment lines that introduce a statement, or of its own line. */
const topOf = (source: Source, statement: Place): number => fullStart(source, statement);

/** Where the last line of a table ends, counting the commented-out keys that follow its last entry. */
function bottomOf(source: Source, table: Place): number {
  const from = lineEnd(source.text, endOf(source.text, table));
  const to = table.next ? Math.max(from, topOf(source, table.next)) : table.to;
  const lines = commentLines(source.text, commentsIn(source, { from, to }), from);
  return lines[lastOwnLine(source.text, lines, -1, undefined, false)]?.to ?? from;
}

/**
 * The lines of new tables for `value`, in the style of the table `model`. A table that holds only tables needs no
 * header of its own.
 */
export function printTables(source: Source, names: string[], value: ValueMap | ValueMap[], model?: Place): string {
  const { text, tree } = source;
  const entry = model && innermost(model).child(0);
  const [outer, inner] = [model, entry ?? model].map((place) => (place ? indentAt(text, place.from) : ''));
  const unit = inner!.slice(outer!.length);
  const nests = unit !== '' && /^[ \t]+\[\[?[A-Za-z_]/m.test(text);
  const level = model ? keyPartsOf(model.node).length : 1;
  const style = entry ?? (tree.top.child(0)?.node.kind === 'scalar' ? tree.top.child(0) : undefined);

  function print(path: string[], table: ValueMap | ValueMap[], item = false): string[] {
    if (Array.isArray(table)) return table.flatMap((each) => print(path, each, true));
    const indent = nests ? unit.repeat(Math.max(0, outer!.length / unit.length + path.length - level)) : outer!;
    const name = path.map((key) => spellTomlKey(key, '', source)).join('.');
    const lines = [indent + (item ? `[[${name}]]` : `[${name}]`)];
    const below: string[] = [];
    for (const [key, member] of Object.entries(table)) {
      if (isMap(member) || isTableArray(member)) for (const each of print([...path, key], member)) below.push(each);
      else lines.push(indent + unit + printEntry(source, key, member, style));
    }
    return lines.length === 1 && below.length > 0 && !item ? below : [lines.join('\n'), ...below];
  }
  return print(names, value).join('\n\n');
}

export const addTablesBelow = (source: Source, table: Place, lines: string): Change =>
  addBelow(source.text, bottomOf(source, table), `\n${lines}`);

export const addTablesAbove = (source: Source, table: Place, lines: string): Change =>
  addAbove(source.text, topOf(source, table), `${lines}\n`);

/** Groups statements that follow each other directly, each group as its first and its last. */
export function runsOf(statements: readonly Place[]): [Place, Place][] {
  const runs: [Place, Place][] = [];
  for (const statement of statements) {
    const run = runs.at(-1);
    if (run?.[1].index === statement.index - 1) run[1] = statement;
    else runs.push([statement, statement]);
  }
  return runs;
}

/** Removes lines, and the blank line that set them apart. */
export function cutApart(text: string, { from, to }: Span): Change {
  const below = nextLine(text, to);
  if (from === 0 && below < text.length && endsLine(text, below))
    return removeLines(text, { from, to: lineEnd(text, below) });
  const spare = blankAbove(text, from) && endsLine(text, below);
  return removeLines(text, { from: spare ? lineStart(text, beforeBreak(text, from)) : from, to });
}

/** Moves tables, with their comments, below or above the table `target`. */
export function moveTables(source: Source, tables: readonly Place[], target: Place, down: boolean): Change[] {
  const { text } = source;
  const blocks = runsOf(tables).map(([first, last]) => ({ from: topOf(source, first), to: bottomOf(source, last) }));
  const at = down ? bottomOf(source, target) : topOf(source, target);
  const eol = eolAt(text, at);
  const later = down ? topOf(source, target) : blocks[0]!.from;
  const gap = startsLine(text, beforeBreak(text, later)) ? eol + eol : eol;
  const lines = blocks.map(({ from, to }) => text.slice(from, to)).join(gap);
  const cuts = blocks.map((block) => cutApart(text, block));
  return [...joinRemovals(text, cuts), insertion(at, down ? gap + lines : lines + gap)];
}
