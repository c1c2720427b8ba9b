// Writes `key = value`, on a line of its own or between braces, and the items of arrays.
import { addBelow, fullEnd, insertBetweenCommas, type Source } from '../../syntax/index.js';
import { type Change, eolAt, indentAt, lineEnd, replacement, startsLine, textOf, withEol } from '../../text/index.js';
import { isScalar, type Place, type Value } from '../../tree/index.js';
import { innermost, isInline, statementOf } from './shapes.js';
import { quoteStyle, spellTomlKey, spellValue } from './spell.js';

/** What stands between a statement's key and its value. */
function separatorOf(source: Source, statement: Place): string {
  const { keySpan, valueSpan, node } = innermost(statement);
  return node.kind === 'unread' ? ' = ' : textOf(source.text, { from: keySpan.to, to: valueSpan.from });
}

/** The separator of `model`, padded where the equals signs round it stand in one column. */
function separatorLike(source: Source, model: Place, keyWidth: number): string {
  const columnOf = (entry: Place): number =>
    innermost(entry).keySpan.to - entry.from + separatorOf(source, entry).indexOf('=');
  const separator = separatorOf(source, model);
  let entry: Place | undefined = model;
  for (let seen = 0; entry && seen < 8 && columnOf(entry) === columnOf(model); entry = entry.previous, seen++) {
    if (separatorOf(source, entry).startsWith('  '))
      return ' '.repeat(Math.max(1, columnOf(model) - keyWidth)) + separator.trimStart();
  }
  return separator;
}

/** A new entry in the style of the statement `model`. `prefix` is the dotted key before `key`. */
export function printEntry(source: Source, key: string, value: Value, model?: Place, prefix = ''): string {
  const name = prefix + spellTomlKey(key, '', source);
  if (!model) return `${name} = ${spellValue(value, '', source)}`;
  const like = quoteStyle(source.text.charAt(innermost(model).valueSpan.from));
  return name + separatorLike(source, model, name.length) + spellValue(value, like, source);
}

/** Adds an entry right after the statement `model`. */
export function addAfter(source: Source, model: Place, key: string, value: Value, prefix = ''): Change[] {
  const { text } = source;
  const entry = printEntry(source, key, value, model, prefix);
  return isInline(model)
    ? insertBetweenCommas(source, model.parent!, model.index + 1, () => entry)
    : [addBelow(text, lineEnd(text, fullEnd(source, model)), indentAt(text, model.from) + entry)];
}

/** Adds a key to the table that `dotted` names, as `a` does in `a.b = 1`. */
export function addDotted(source: Source, dotted: Place, key: string, value: Value): Change[] {
  const statement = statementOf(dotted);
  return addAfter(
    source,
    statement,
    key,
    value,
    textOf(source.text, { from: statement.from, to: dotted.valueSpan.from }),
  );
}

export function addInline(source: Source, table: Place, key: string, value: Value): Change[] {
  if (table.lastChild) return addAfter(source, table.lastChild, key, value);
  const entry = printEntry(source, key, value);
  return /^\{ *\}$/.test(textOf(source.text, table.valueSpan))
    ? [replacement(table.valueSpan, `{ ${entry} }`)]
    : insertBetweenCommas(source, table, 0, () => entry);
}

export function insertItem(source: Source, array: Place, index: number, value: Value): Change[] {
  const model = array.child(index - 1) ?? array.child(0);
  const like = model?.node.kind === 'scalar' ? textOf(source.text, model) : '';
  const style = /^(?:"""|''')/.test(like) ? quoteStyle(like) : like;
  return insertBetweenCommas(source, array, index, () => spellValue(value, style, source));
}

export function replaceTomlValue(source: Source, place: Place, value: Value): Change[] {
  const like = textOf(source.text, place.valueSpan);
  const style = isScalar(value) && place.node.kind !== 'scalar' ? '' : like;
  return [replacement(place.valueSpan, withEol(spellValue(value, style, source), eolAt(source.text, place.from)))];
}

/** Turns `a.b = 1` into `a = value`, where `dotted` is `a`. */
export function replaceDotted(source: Source, dotted: Place, value: Value): Change {
  const statement = statementOf(dotted);
  const separator = startsLine(source.text, statement.from) ? ' = ' : separatorOf(source, statement);
  return replacement({ from: dotted.keySpan.to, to: statement.to }, separator + spellValue(value, '', source));
}
