// Edits between brackets. Entries there may share a line and may need commas, of which the writer of lines knows nothing.
import {
  addAbove,
  addAtEnd,
  addBelow,
  blankAbove,
  blockOf,
  endOf,
  endOfTrailing,
  insertBetweenCommas,
  moveBetweenCommas,
  removeAllBetweenCommas,
  type Source,
  startOf,
  type Writer,
} from '../../../syntax/index.js';
import {
  type Change,
  eolAt,
  indentAt,
  insertion,
  replacement,
  skipBlanks,
  skipBlanksBack,
  startsLine,
  withEol,
} from '../../../text/index.js';
import { cannotHold, isMap, isScalar, type Place, type Scalar, type Slot, type Value } from '../../../tree/index.js';
import { valueEnd, withCommas } from './commas.js';
import { layoutOf } from './layout.js';
import { EntryPrinter, hasOperator, isBlockAt, type PrintingOptions } from './print.js';

/** `lines` is the writer of the same lens. It puts single values, and edits the collections that are not this family's. */
export function bracesWriter(lines: Writer, options: PrintingOptions): Writer {
  const isOurs = (collection: Place | undefined): collection is Place =>
    collection !== undefined && layoutOf(collection.node) !== undefined;

  /** Adds an entry so that it has this index among the nodes of `parent`. */
  function addAt(source: Source, parent: Place, index: number, key: string | undefined, value: Value): Change[] {
    const { text } = source;
    const [previous, next] = [parent.child(index - 1), parent.child(index)];
    const twin = next?.node.key === key && previous?.node.key !== key ? next : undefined;
    const printer = new EntryPrinter(source, options, twin ?? previous ?? next ?? parent);
    const print = (indent: string | undefined, between: string): string =>
      printer.entries(parent.node, key, value, indent).join(between);
    const typed = (at: number, added: string): Change => insertion(at, withEol(added, eolAt(text, at)));

    const commas = withCommas(source, parent);
    if (commas) {
      const unit = isScalar(value) ? undefined : printer.unit;
      return insertBetweenCommas(source, commas, index, (indent) => print(indent, ', '), unit);
    }

    const indent = printer.indentIn(parent, previous ?? next);
    const own = (): string => indent + print(indent, `\n${indent}`);
    const apart = isMap(value) && key !== undefined ? '\n' : '';
    const inside = parent.valueSpan;
    const end = previous ? endOf(text, previous) : inside.from;
    const limit = next ? startOf(text, next) : inside.to;
    const above = !previous && next && blockOf(source, next);
    if (above) return [addAbove(text, above.from, own() + apart)];
    if (!previous && !next && parent.node.traits.open)
      return [addAtEnd(text, (text.trim() === '' || blankAbove(text, text.length) ? '' : apart) + own())];
    const lineTo = endOfTrailing(source, end, limit);
    if (parent.node.traits.open ? previous && (!next || lineTo < limit) : lineTo < limit)
      return [addBelow(text, lineTo, (previous ? apart : '') + own())];

    const { by, marks = '' } = layoutOf(parent.node)!.ending;
    const mayShare = by !== 'line' || marks !== '';
    if (mayShare && (previous || next || parent.node.kind === 'list')) {
      const mark = (entry: string): string => (by === 'line' && !/[;,]$/.test(entry) ? marks.at(-1)! : '');
      const entry = print(undefined, `${by === 'line' ? marks.at(-1) : ''} `);
      if (previous) return [typed(end, `${mark(text[end - 1]!)} ${entry}${next ? mark(entry) : ''}`)];
      return [next ? typed(limit, `${entry}${mark(entry)} `) : typed(end, ` ${entry}${limit === end ? ' ' : ''}`)];
    }
    return unfold(text, parent, index, indent, own());
  }

  /** Gives each entry of a block on one line, and its closing bracket, a line of its own, and adds one. */
  function unfold(text: string, parent: Place, index: number, indent: string, added: string): Change[] {
    const starts = [...parent.children.map((child) => startOf(text, child)), skipBlanks(text, parent.valueSpan.to)];
    return starts.flatMap((at, i) => {
      const margin = i < starts.length - 1 ? indent : indentAt(text, parent.valueSpan.from - 1);
      if (i !== index && startsLine(text, at)) return [];
      const broken = `${i === index ? `\n${added}` : ''}\n${margin}`;
      return replacement({ from: skipBlanksBack(text, at), to: at }, withEol(broken, eolAt(text, at)));
    });
  }

  /** Writes an entry anew, for a value of another kind. Its comma and its comment stay. */
  function rewrite(source: Source, place: Place, value: Value): Change[] {
    const { text } = source;
    const from = startOf(text, place);
    const indent = startsLine(text, from) ? indentAt(text, from) : undefined;
    const printer = new EntryPrinter(source, options, place);
    const printed = printer.entries(place.parent!.node, place.node.key, value, indent).join(`\n${indent ?? ''}`);
    const end = place.from + valueEnd(place.node);
    const mark = /^\)?[ \t]*;/.exec(text.slice(end, place.to))?.[0] ?? '';
    const kept = printed.endsWith(';') ? printed : printed + mark;
    return [replacement({ from, to: end + mark.length }, withEol(kept, eolAt(text, from)))];
  }

  /** Makes a list of a single value and a new one. The old text stays, since it may be an expression. */
  function wrapInList(source: Source, { place }: Slot, index: number, value: Value): Change[] {
    if (place.node.kind === 'map') cannotHold(`"${place.node.key}" can be set only once, and is no list.`);
    if (options.examples?.list) return rewrite(source, place, [place.node.value].toSpliced(index, 0, value as Scalar));
    const printer = new EntryPrinter(source, options, place);
    const [open, item, close] = printer.listOf(place.parent!.node, place.node.key!, value);
    const { from, to } = place.valueSpan;
    return index === 0
      ? [insertion(from, `${open}${item}, `), insertion(to, close)]
      : [insertion(from, open), insertion(to, `, ${item}${close}`)];
  }

  return {
    ...lines,

    replace(source, slot, value) {
      const { place } = slot;
      const isPut = !isOurs(place.parent) || (isScalar(value) && place.node.kind === 'scalar');
      return isPut ? lines.replace(source, slot, value) : rewrite(source, place, value);
    },

    add(source, parent, key, value, above) {
      const { place } = parent;
      if (!isOurs(place)) return lines.add(source, parent, key, value, above);
      if (place.node.kind === 'list') {
        if (source.text.slice(place.valueSpan.from, place.valueSpan.to).trim() !== '')
          cannotHold('These brackets hold only comments, so they count as a list. Add the first name in the text.');
        return rewrite(source, place, { [key]: value });
      }
      const { children } = place.node;
      const afterLast = children.findLastIndex(({ kind }) => kind !== 'unread') + 1;
      return addAt(source, place, above?.index ?? afterLast, key, value);
    },

    insert(source, list, index, value) {
      const twins = list.repeated || list.repeatable;
      const parent = twins ? list.place.parent : list.place;
      if (!isOurs(parent)) return lines.insert(source, list, index, value);
      const key = twins ? list.place.node.key : undefined;
      const isSingle = options.setOnce && !list.repeated && twins && !hasOperator(source.text, list.place);
      if (isSingle && !isBlockAt(source.text, list.place)) return wrapInList(source, list, index, value);
      const items = list.items();
      const at = index > 0 ? items[index - 1]!.place.index + 1 : (items[0]?.place.index ?? 0);
      return addAt(source, parent, at, key, value);
    },

    remove(source, slot) {
      const commas = isOurs(slot.place.parent) && withCommas(source, slot.place.parent);
      if (!commas) return lines.remove(source, slot);
      return removeAllBetweenCommas(
        source,
        slot.places.map(({ index }) => commas.child(index)!),
      );
    },

    rename(source, slot, key) {
      if (!isOurs(slot.place.parent)) return lines.rename(source, slot, key);
      const printer = new EntryPrinter(source, options, slot.place);
      return slot.places.map((place) => replacement(place.keySpan, printer.key(place, key)));
    },

    move(source, slot, target) {
      const commas = isOurs(slot.place.parent) && withCommas(source, slot.place.parent);
      if (!commas) return lines.move(source, slot, target);
      return moveBetweenCommas(source, commas.child(slot.place.index)!, commas.child(target.place.index)!);
    },
  };
}
