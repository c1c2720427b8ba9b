import { type Part, repeatOf } from '../lens/index.js';
import {
  addAbove,
  addAtEnd,
  addBelow,
  blankAbove,
  blockOf,
  endOf,
  extentOf,
  joinRemovals,
  gapAfter,
  moveEntries,
  removeEntry,
  rotateEntries,
  type Source,
  startOf,
  type Writer,
} from '../syntax/index.js';
import {
  beforeBreak,
  type Change,
  eolAt,
  indentAt,
  insertion,
  skipBlanks,
  skipBlanksBack,
  startsLine,
  withEol,
} from '../text/index.js';
import {
  cannotHold,
  type DataEdit,
  editValue,
  isMap,
  isScalar,
  type Place,
  type Slot,
  type Value,
} from '../tree/index.js';
import { createEntry, putEntry } from './print.js';
import { rescueComments } from './value-comments.js';

const hasLines = (place: Place | undefined): boolean => place !== undefined && repeatOf(place.node)?.lines === true;

/** Where entries are lines, they are added, removed and moved as lines. All else is a put on the narrowest entry. */
export function grammarWriter(lens: Part): Writer {
  /** Applies an edit to the value of the nearest entry that stands on its own lines, and puts that. */
  function rewrite(source: Source, slot: Slot, edit: DataEdit): Change[] {
    let entry = slot;
    while (entry.parent && (entry.repeated || !hasLines(entry.place.parent))) entry = entry.parent;
    const path = [...slot.path.slice(entry.path.length), ...edit.path];
    return [putEntry(source, lens, entry.place, editValue(entry.toValue(), { ...edit, path }))];
  }

  return {
    replace(source, slot, value) {
      const { place } = slot;
      if (hasLines(place) && isScalar(value) && place.node.key?.includes(' '))
        cannotHold(`"${place.node.key}" is a section, and cannot become a single value.`);
      const changes = rewrite(source, slot, { op: 'set', path: [], value });
      return hasLines(place.parent) ? [...rescueComments(source, place, changes[0]!), ...changes] : changes;
    },

    add(source, parent, key, value, above) {
      if (!hasLines(parent.place)) return rewrite(source, parent, { op: 'set', path: [key], value });
      const twins = Array.isArray(value) && repeatOf(parent.place.node)!.collect === 'multimap';
      return (twins ? value : [value]).map((each) =>
        above
          ? addBefore(source, above, createEntry(source, parent.place, above, key, each), isSection(key, each))
          : append(source, parent.place, key, each),
      );
    },

    insert(source, list, index, value) {
      const twins = list.repeated || list.repeatable;
      const parent = twins ? list.place.parent! : list.place;
      if (!hasLines(parent)) return rewrite(source, list, { op: 'insert', path: [index], value });
      const key = twins ? list.place.node.key : undefined;
      const [previous, next] = [list.get(index - 1)?.place, list.get(index)?.place];
      if (previous)
        return [addAfter(source, previous, createEntry(source, parent, previous, key, value), isSection(key, value))];
      if (!next) return [append(source, parent, key, value)];
      return [addBefore(source, next, createEntry(source, parent, next, key, value), isSection(key, value))];
    },

    remove(source, slot) {
      if (!hasLines(slot.place.parent)) return rewrite(source, slot.parent!, { op: 'remove', path: [slot.step!] });
      return joinRemovals(
        source.text,
        slot.places.map((place) => removeEntry(source, place)),
      );
    },

    rename(source, slot, key) {
      if (!hasLines(slot.place.parent)) return rewrite(source, slot.parent!, { op: 'rename', path: [slot.step!], key });
      return slot.places.map((place) => putEntry(source, lens, place, undefined, key));
    },

    move(source, slot, target) {
      const goal = target.place.from > slot.place.from ? lastBeforeOthers(target) : target.place;
      const moved = hasLines(slot.place.parent) ? moveEntries(source, slot.places, goal) : undefined;
      return moved ?? rotateEntries(source.text, slot.place, goal, (place) => [extentOf(source.text, place)]);
    },
  };
}

/**
 * A repeated name has the position of its first line, so moving past it only means passing the twins directly after
 * that line.
 */
const lastBeforeOthers = ({ places }: Slot): Place =>
  places.findLast(({ index }, i) => index === places[0]!.index + i)!;

const isSection = (key: string | undefined, value: Value): boolean => key !== undefined && isMap(value);

/** After the last entry; but an open section would swallow a plain entry, so that goes after the last plain one. */
function append(source: Source, parent: Place, key: string | undefined, value: Value): Change {
  const { text } = source;
  const section = isSection(key, value);
  const { children } = parent.node;
  const last = parent.child(
    children.findLastIndex(({ kind, traits }) =>
      section ? kind !== 'unread' || !parent.parent : kind !== 'unread' && !traits.open,
    ),
  );
  const lines = createEntry(source, parent, last, key, value);
  const below = section && !parent.parent && lastAfterComments(source, last);
  if (last && !below) return addAfter(source, last, lines, section);

  const firstOpen = parent.child(children.findIndex(({ traits }) => traits.open));
  if (firstOpen && !section) return addBefore(source, firstOpen, lines, false);
  if (!parent.parent)
    return addAtEnd(text, section && text.trim() !== '' && !blankAbove(text, text.length) ? `\n${lines}` : lines);
  const { from } = parent.valueSpan;
  if (startsLine(text, from) || from === text.length) return addBelow(text, beforeBreak(text, from), lines);
  if (!lines.includes('\n') && !lines.includes('\r')) return insertion(from, ` ${lines.trim()} `);
  // A block inside `{}` gets lines of its own.
  const opened = withEol(`\n${lines}\n${indentAt(text, from)}`, eolAt(text, from));
  return { from: skipBlanksBack(text, from), to: skipBlanks(text, from), insert: opened };
}

/** Comments at the end of the file may be settings of what stands above them, so a new section goes below them. */
function lastAfterComments(source: Source, last: Place | undefined): boolean {
  const { text, syntax } = source;
  if (last?.node.traits.open) return text.slice(endOf(text, last)).trim() !== '';
  return last !== undefined && !!syntax.disabler?.find(source, gapAfter(text, last), false).length;
}

/** A section that joins others on their line is written on that line too. */
const onOneLine = (lines: string, section: boolean): string =>
  (section ? lines.replace(/\s*[\r\n]\s*/g, ' ') : lines).trim();

/** Whether the file ends in a backslash that would join any further line to this entry. */
const endsUnfinished = (text: string, { valueSpan, node }: Place): boolean =>
  valueSpan.to === text.length && /\\\s*$/.test(text.slice(valueSpan.from)) && !/\\\s*$/.test(String(node.value));

function addAfter(source: Source, previous: Place, lines: string, apart: boolean): Change {
  const { text } = source;
  if (endsUnfinished(text, previous)) return addAtEnd(text, `\n${lines}`);
  const own = blockOf(source, previous);
  if (own) return addBelow(text, own.to, apart ? `\n${lines}` : lines);
  const end = endOf(text, previous);
  return beforeBreak(text, previous.to) < previous.to || previous.to === text.length
    ? addBelow(text, end, indentAt(text, end) + lines.trimStart())
    : insertion(end, ` ${onOneLine(lines, apart)}`);
}

function addBefore(source: Source, next: Place, lines: string, apart: boolean): Change {
  const block = blockOf(source, next);
  return block
    ? addAbove(source.text, block.from, apart ? `${lines}\n` : lines)
    : insertion(startOf(source.text, next), `${onOneLine(lines, apart)} `);
}
