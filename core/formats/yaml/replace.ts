// Puts a new value in the place of an old one. The key, the anchor, the tag and the comment beside them stay.
import { addAtEnd, type Source } from '../../syntax/index.js';
import {
  beforeBreak,
  type Change,
  deletion,
  endsLine,
  eolAt,
  insertion,
  lineEnd,
  lineStart,
  replacement,
  skipBlanks,
  skipBlanksBack,
  type Span,
  startsLine,
  textOf,
  withEol,
} from '../../text/index.js';
import { isScalar, type Place, type Value } from '../../tree/index.js';
import type { Printed } from './block-scalar.js';
import { inline, printedText, spaces, type ValuePosition, YamlPrinter } from './print.js';
import { typeOfTag } from './scalars.js';
import { blockLayoutOf, columnOf, hasNoValue, isBlockScalar, isDocument, isFlow } from './style.js';
import { patchWrapped } from './wrapped.js';

/** What stands between a key, or the start of an entry, and its value. */
const leadOf = (place: Place): Span => ({ from: place.keySpan.to, to: place.valueSpan.from });

/** The anchor (`&`) or tag (`!`) of an entry's value. */
export function nodePropertyOf(text: string, place: Place, mark: '&' | '!'): Span | undefined {
  const { from } = leadOf(place);
  for (const { 0: word, index } of textOf(text, leadOf(place)).matchAll(/[#%].*|[&!]\S*/g)) {
    if (word[0] === mark) return { from: from + index, to: from + index + word.length };
  }
  return undefined;
}

export function valuePositionOf(text: string, place: Place): ValuePosition {
  const column = columnOf(place);
  if (isDocument(place)) return { after: 'marker', column };
  if (isFlow(place.parent)) return { after: 'flow', column };
  if (place.node.key !== undefined) return { after: 'key', column };
  return { after: 'dash', column, compact: /^- *$/.test(textOf(text, leadOf(place))) };
}

export function replaceYamlValue(source: Source, place: Place, value: Value): Change[] {
  const { text } = source;
  const patch = typeof value === 'string' ? patchWrapped(source, place, value) : undefined;
  if (patch) return [patch];
  return [...dropStaleTag(text, place, value), ...writePrinted(text, place, printOver(source, place, value))];
}

function printOver(source: Source, place: Place, value: Value): Printed {
  const { text } = source;
  const { valueSpan } = place;
  const [position, printer] = [valuePositionOf(text, place), new YamlPrinter(source, place, valueSpan.to)];
  if (typeof value === 'string' && isBlockScalar(text, place)) {
    const block = printer.block(value, position, text[valueSpan.from] === '>', contentIndent(text, place));
    if (block) return block;
  }
  // Comment lines above the first entry stay, and would become part of a block scalar.
  const commented = blockLayoutOf(place) && /[\r\n][ \t]*#/.test(text.slice(valueSpan.from, place.child(0)!.from));
  if (commented && isScalar(value)) return inline(printer.line(value, false));
  const like = place.node.kind === 'scalar' && isScalar(value) ? textOf(text, valueSpan) : '';
  return printer.value(value, position, like);
}

function contentIndent(text: string, place: Place): number | undefined {
  const source = textOf(text, place.valueSpan);
  const stated = /^.[-+]?([1-9])/.exec(source)?.[1];
  if (stated) return Math.max(0, columnOf(place)) + Number(stated);
  return /[\r\n]( +)[^ \r\n]/.exec(source)?.[1]!.length;
}

/** A tag such as `!!str` would turn a value of another type back into its own. */
function dropStaleTag(text: string, place: Place, value: Value): Change[] {
  const tag = nodePropertyOf(text, place, '!');
  const type = tag && typeOfTag(textOf(text, tag));
  return !type || typesOf(value).includes(type) ? [] : dropTag(text, place);
}

export function dropTag(text: string, place: Place): Change[] {
  const tag = nodePropertyOf(text, place, '!')!;
  const last = endsLine(text, tag.to) || tag.to === place.valueSpan.from;
  return [
    deletion(
      last ? { from: skipBlanksBack(text, tag.from), to: tag.to } : { from: tag.from, to: skipBlanks(text, tag.to) },
    ),
  ];
}

function typesOf(value: Value): string[] {
  if (!isScalar(value)) return [Array.isArray(value) ? 'seq' : 'map'];
  if (value === null) return ['null'];
  if (typeof value === 'string' || typeof value === 'boolean') return [typeof value === 'string' ? 'str' : 'bool'];
  return typeof value === 'bigint' || Number.isInteger(value) ? ['int', 'float'] : ['float'];
}

/** Writes a printed value where the value of `place` stands. */
export function writePrinted(text: string, place: Place, printed: Printed): Change[] {
  const span = place.valueSpan;
  const { head, tail } = partsOf(text, place);
  const linesBelow = (lines: readonly string[]): Change =>
    replacement(tail, lines.map((line) => eolAt(text, head.to) + line).join(''));
  const bare = isDocument(place) && span.from === lineStart(text, span.from);
  if (bare && (hasNoValue(place.node) || blockLayoutOf(place))) return [fillDocument(text, place, printed)];

  if (printed.head !== '') {
    const blank = head.from === head.to ? ' ' : '';
    return [...missingColon(text, place), replacement(head, blank + printed.head), linesBelow(printed.below)];
  }
  if (head.from < head.to && startsLine(text, head.from)) {
    const [first, ...rest] = printed.below;
    return [replacement({ from: lineStart(text, head.from), to: head.to }, first!), linesBelow(rest)];
  }
  const old = deletion({ from: skipBlanksBack(text, head.from), to: head.to });
  return [...missingColon(text, place), old, linesBelow(printed.below)];
}

/** The old value in two parts, before and after the comment that is kept. */
function partsOf(text: string, place: Place): { head: Span; tail: Span } {
  const { from, to } = place.valueSpan;
  const [firstEnd, lastEnd] = [lineEnd(text, from), lineEnd(text, to)];
  const first = blockLayoutOf(place) && place.child(0)!;
  if (first && first.from < firstEnd) return { head: { from: first.from, to }, tail: { from: to, to: lastEnd } };
  if (first) {
    // Comment lines above the first entry stay.
    const above = beforeBreak(text, lineStart(text, first.from));
    return { head: { from, to: from }, tail: { from: above, to: lastEnd } };
  }
  if (!isBlockScalar(text, place)) return { head: { from, to }, tail: { from: lastEnd, to: lastEnd } };
  const indicator = /^.[-+\d]*/.exec(text.slice(from, from + 3))![0];
  return { head: { from, to: from + indicator.length }, tail: { from: firstEnd, to: lastEnd } };
}

/** `{a}` and `? a` are keys without a colon. */
function missingColon(text: string, place: Place): Change[] {
  const { key } = place.node;
  if (key === undefined || place.valueSpan.from > place.keySpan.to) return [];
  const lead = isFlow(place.parent) ? '' : eolAt(text, place.to) + spaces(columnOf(place));
  return [insertion(place.keySpan.to, `${lead}:`)];
}

/** The value of a document with no marker. In a file that has none yet, it follows the comments. */
function fillDocument(text: string, place: Place, printed: Printed): Change {
  const lines = printedText(printed);
  if (hasNoValue(place.node)) return addAtEnd(text, lines);
  const span = { from: lineStart(text, place.child(0)!.from), to: lineEnd(text, place.valueSpan.to) };
  return replacement(span, withEol(lines, eolAt(text, span.from)));
}
