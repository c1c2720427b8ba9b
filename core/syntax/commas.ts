// Edits on bracketed collections whose entries are separated by commas: JSON, TOML arrays, YAML's flow style.
// The collection's value span must run from its opening bracket to just after its closing one.
import {
  type Change,
  deletion,
  endsLine,
  eolAt,
  indentAt,
  insertion,
  lineStart,
  skipBlanks,
  skipBlanksBack,
  type Span,
  startsLine,
  withEol,
} from '../text/index.js';
import type { Place } from '../tree/index.js';
import { fullEnd } from './attached-comments.js';
import { commentsIn, endOfTrailing } from './comments.js';
import { addAbove, addBelow, blockOf, joinRemovals, linesOf, removeLines, rotateEntries } from './line-edits.js';
import { hasOwnLines, partsWithComments } from './permutation.js';
import type { Source } from './syntax.js';

/** Prints a new entry. `indent` is that of its line, or undefined if the entry must fit on a shared line. */
type PrintEntry = (indent: string | undefined) => string;

const closerOf = (collection: Place): number => collection.valueSpan.to - 1;
const gapAfter = (entry: Place): Span => ({ from: entry.to, to: entry.next?.from ?? closerOf(entry.parent!) });

/** Where the comma after an entry stands, if it has one. */
export function commaAfter(source: Source, entry: Place): number | undefined {
  const gap = gapAfter(entry);
  const comments = commentsIn(source, gap);
  for (let at = gap.from, next = 0; at < gap.to; at++) {
    if (at === comments[next]?.from) at = comments[next++]!.to - 1;
    else if (source.text[at] === ',') return at;
  }
  return undefined;
}

const dropComma = (at: number | undefined): Change[] => (at === undefined ? [] : [deletion({ from: at, to: at + 1 })]);

/** `unit` is one level of indent, for a collection that has no entry to copy from; without it, one line is kept. */
export function insertBetweenCommas(
  source: Source,
  collection: Place,
  index: number,
  print: PrintEntry,
  unit?: string,
): Change[] {
  const { text } = source;
  const [previous, next] = [collection.child(index - 1), collection.child(index)];
  if (!previous && !next) return fillEmpty(source, collection, print, unit);
  const separator = separatorIn(text, collection);

  if (!previous) {
    const block = blockOf(source, next!);
    const indent = indentAt(text, next!.from);
    return [
      block
        ? addAbove(text, block.from, `${indent}${print(indent)},`)
        : insertion(next!.from, print(undefined) + separator),
    ];
  }

  const comma = commaAfter(source, previous);
  const lineTo = endOfTrailing(source, previous.to, gapAfter(previous).to);
  const lead = text.slice(lineStart(text, previous.from), previous.from);
  const lastOnLine = lineTo <= gapAfter(previous).to;
  const commaFirst = /^\s*,\s*$/.test(lead)
    ? lead
    : comma !== undefined && comma > lineTo && startsLine(text, comma)
      ? `${indentAt(text, comma)}, `
      : undefined;
  if (lastOnLine && commaFirst) return [addBelow(text, lineTo, commaFirst + print(undefined))];
  if (!lastOnLine || !(startsLine(text, previous.from) || lineTo > skipBlanks(text, (comma ?? previous.to - 1) + 1))) {
    return [insertion(previous.to, separator + print(undefined))];
  }
  const indent = startsLine(text, previous.from) ? lead : indentAt(text, next?.from ?? previous.from);
  const line = addBelow(
    text,
    Math.max(lineTo, fullEnd(source, previous)),
    indent + print(indent) + (comma === undefined ? '' : ','),
  );
  return comma === undefined ? [insertion(previous.to, ','), line] : [line];
}

function separatorIn(text: string, collection: Place): string {
  const [first, second] = [collection.child(0), collection.child(1)];
  const between = first && second ? text.slice(first.to, second.from) : '';
  if (/^ *, *$/.test(between)) return between;
  const tight = first && first.node.keyTo > 0 && first.node.valueFrom === first.node.keyTo + 1;
  return tight ? ',' : ', ';
}

function fillEmpty(source: Source, collection: Place, print: PrintEntry, unit: string | undefined): Change[] {
  const { text } = source;
  const inside = { from: collection.valueSpan.from + 1, to: closerOf(collection) };
  const outer = indentAt(text, inside.from);
  if (startsLine(text, inside.to)) {
    const [comment] = commentsIn(source, inside).filter(({ from }) => startsLine(text, from));
    const indent = comment ? indentAt(text, comment.from) : outer + (unit ?? '  ');
    return [addAbove(text, inside.to, indent + print(indent))];
  }
  const at = skipBlanksBack(text, inside.to);
  if (unit === undefined) return [insertion(at, text.slice(at, inside.to) + print(undefined))];
  return [
    { from: at, to: inside.to, insert: withEol(`\n${outer}${unit}${print(outer + unit)}\n${outer}`, eolAt(text, at)) },
  ];
}

function removeBetweenCommas(source: Source, entry: Place): Change[] {
  const { text } = source;
  const { previous, next } = entry;
  const comma = commaAfter(source, entry);
  const lines = linesOf(source, entry);
  if (!previous && !next) {
    const inside = { from: entry.parent!.valueSpan.from + 1, to: closerOf(entry.parent!) };
    const rest = text.slice(inside.from, lines?.from ?? entry.from) + text.slice(lines?.to ?? entry.to, inside.to);
    if (/^[\s,]*$/.test(rest)) return [deletion(inside)];
  }
  const before = previous && commaAfter(source, previous);

  if (lines) {
    const whole = removeLines(text, lines);
    if (comma === undefined) return [...dropComma(before), whole];
    // In a comma-first list the next entry's comma goes, and a blank keeps that entry in its column.
    return comma < lines.to ? [whole] : [whole, { from: comma, to: comma + 1, insert: ' ' }];
  }
  if (before !== undefined && /^,[ \t]*$/.test(text.slice(before, entry.from))) {
    const lineTo = endOfTrailing(source, entry.to, gapAfter(entry).to);
    const ownLine = startsLine(text, before) && lineTo <= gapAfter(entry).to && (comma === undefined || comma > lineTo);
    if (ownLine) return [removeLines(text, { from: lineStart(text, before), to: lineTo })];
    return [deletion({ from: skipBlanksBack(text, before), to: entry.to })];
  }
  if (comma !== undefined && comma === skipBlanks(text, entry.to)) {
    return [deletion({ from: entry.from, to: endsLine(text, comma + 1) ? comma + 1 : skipBlanks(text, comma + 1) })];
  }
  return [deletion(entry), ...dropComma(comma ?? before)];
}

/** Removes several entries of one collection, given in text order. */
export function removeAllBetweenCommas(source: Source, entries: readonly Place[]): Change[] {
  if (entries.length === 1) return removeBetweenCommas(source, entries[0]!);
  const { text } = source;
  const cuts = entries.flatMap((entry) => {
    const [comma, lines] = [commaAfter(source, entry), linesOf(source, entry)];
    if (lines)
      return [removeLines(text, lines), ...dropComma(comma !== undefined && comma > lines.to ? comma : undefined)];
    if (comma !== skipBlanks(text, entry.to)) return [deletion(entry), ...dropComma(comma)];
    return [deletion({ from: entry.from, to: skipBlanks(text, comma + 1) })];
  });

  // The entry that becomes the last loses its comma, unless the collection has trailing commas.
  const last = entries.at(-1)!;
  const tailStart = entries.findLast((entry, i) => entries[i - 1]?.index !== entry.index - 1)!;
  const survivor = !last.next && commaAfter(source, last) === undefined ? tailStart.previous : undefined;
  const comma = survivor && commaAfter(source, survivor);
  if (comma !== undefined) {
    const touches = skipBlanks(text, comma + 1) === tailStart.from;
    cuts.push(deletion({ from: comma, to: touches ? tailStart.from : comma + 1 }));
  }
  return joinRemovals(text, cuts);
}

/** The commas stay where they are. Where each entry has a line, it takes its comments along. */
export function moveBetweenCommas(source: Source, entry: Place, target: Place): Change[] {
  const { text } = source;
  const [low, high] = [Math.min(entry.index, target.index), Math.max(entry.index, target.index)];
  const passed = entry.parent!.children.slice(low, high + 1);
  const ownLines = passed.every((each) => linesOf(source, each));
  const hanging = passed.every((each) => hasOwnLines(text, each));
  return rotateEntries(text, entry, target, (each) => {
    const body = { from: each.from, to: each.to };
    if (!ownLines) return hanging ? partsWithComments(source, each) : [body];
    const block = blockOf(source, each)!;
    const comma = commaAfter(source, each);
    const tail = comma !== undefined && comma < block.to ? comma + 1 : each.to;
    return [
      { from: block.from, to: each.to },
      { from: tail, to: block.to },
    ];
  });
}

/** Commenting out the last entry must not leave a trailing comma in a file that has none. */
export function commasForDisabling(source: Source, entry: Place): Change[] {
  const last = !entry.next && commaAfter(source, entry) === undefined;
  return last && entry.previous ? dropComma(commaAfter(source, entry.previous)) : [];
}

/** The commas that an entry needs once it is enabled. It ends at `end`, which is in a comment of `collection`. */
export function commasForEnabling(source: Source, collection: Place, end: number): Change[] {
  const previous = collection.childBefore(end);
  const followed = (previous ? previous.next : collection.child(0)) !== undefined;
  const own = skipBlanks(source.text, end);
  const hasOwn = source.text[own] === ',';
  if (previous && commaAfter(source, previous) === undefined)
    return [insertion(previous.to, ','), ...dropComma(hasOwn ? own : undefined)];
  return followed && !hasOwn ? [insertion(end, ',')] : [];
}
