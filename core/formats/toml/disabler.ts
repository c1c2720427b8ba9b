import { commaDisabler, commentsIn, type Disabler, endOf, type Source } from '../../syntax/index.js';
import { type Change, insertion, lineEnd, lineStart, nextLine, skipBlanks } from '../../text/index.js';
import type { Place } from '../../tree/index.js';
import { commentLines, lastOwnLine } from './commented-lines.js';
import { findStatements } from './commented.js';
import { parseInline } from './parse.js';
import { STRING } from './scan.js';
import { hasHeader, isInline, isTable, keyPartsOf, statementsOf } from './shapes.js';

const betweenBrackets = commaDisabler({
  tokens: new RegExp(`${STRING.source}|#.*|[[\\]{}\\n]`, 'g'),
  member: /^\s*[\w"'-][^=]*=/,
  item: /^\s*(?:["'[{\d+-]|true|false|inf|nan)/,
  parse: (fragment) => parseInline(fragment),
});

/** Marks every line from that of `first` to `to`, in the column where `first` starts. */
function markLines({ text }: Source, first: number, to: number): Change[] {
  const column = first - lineStart(text, first);
  const marks: Change[] = [];
  for (let line = first - column; line < to; line = nextLine(text, line)) {
    const at = Math.min(line + column, skipBlanks(text, line));
    marks.push(insertion(at, at < lineEnd(text, at) ? '# ' : '#'));
  }
  return marks;
}

/** Comment lines in and after a table get a second marker, so that they are still comments when it is enabled. */
function markTable(source: Source, table: Place, last: Place): Change[] {
  const { text } = source;
  const end = lineEnd(text, endOf(text, last));
  const lines = commentLines(text, commentsIn(source, { from: end, to: last.to }), end);
  const own = lines.slice(0, lastOwnLine(text, lines, -1, keyPartsOf(table.node), false) + 1);
  const column = table.from - lineStart(text, table.from);
  return markLines(source, table.from, end).concat(
    own.map(({ from }) => insertion(Math.min(from, lineStart(text, from) + column), '# ')),
  );
}

function isInside(inner: Place, outer: Place): boolean {
  const [keys, names] = [keyPartsOf(inner.node), keyPartsOf(outer.node)];
  return keys.length > names.length && names.every((name, i) => name === keys[i]);
}

export const tomlDisabler: Disabler = {
  find(source, gap, lenient) {
    const holder = gap.owners.at(-1)!;
    if (holder.node.traits.implicit) return [];
    const inline = holder.parent !== undefined && !isTable(holder.node);
    return inline ? betweenBrackets.find(source, gap, lenient) : findStatements(source, gap, lenient);
  },
  disable(source, slot) {
    const statements = statementsOf(slot);
    if (isInline(statements[0]!)) return betweenBrackets.disable(source, slot);
    const groups: [Place, Place][] = [];
    for (const statement of statements) {
      const group = groups.at(-1);
      const follows = group && hasHeader(group[0].node) && group[1].index === statement.index - 1;
      if (follows && isInside(statement, group[0])) group[1] = statement;
      else groups.push([statement, statement]);
    }
    return groups.flatMap(([first, last]) =>
      hasHeader(first.node) ? markTable(source, first, last) : markLines(source, first.from, first.to),
    );
  },
};
