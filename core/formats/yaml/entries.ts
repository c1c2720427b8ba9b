// Adds, removes and moves the entries of block collections.
import {
  addAbove,
  addBelow,
  blankAbove,
  commentsIn,
  disabledEnd,
  fullEnd,
  gapAfter,
  introOf,
  joinRemovals,
  moveEntries,
  removeLines,
  rotateEntries,
  type Source,
  withSpacer,
} from '../../syntax/index.js';
import {
  type Change,
  deletion,
  eolAt,
  insertion,
  lineEnd,
  lineStart,
  nextLine,
  skipBlanks,
  skipBlanksBack,
  type Span,
  startsLine,
  textOf,
  withEol,
} from '../../text/index.js';
import type { Place } from '../../tree/index.js';
import type { Printed } from './block-scalar.js';
import { entryLines, spaces, type ValuePosition, YamlPrinter } from './print.js';
import { blockLayoutOf, columnOf, isBlockScalar, lastLeaf } from './style.js';

/** Prints the value of a new entry. `like` is a neighbour's text, where its quotes should be copied. */
export type PrintValue = (printer: YamlPrinter, position: ValuePosition, like: string) => Printed;

/** The last of the first `count` children that was read. */
export function lastRead(parent: Place, count: number): Place | undefined {
  let child = parent.child(count - 1);
  while (child?.node.kind === 'unread') child = child.previous;
  return child;
}

/** The end of an entry's last line, or of the comment lines right below that are indented as if they were inside it. */
function endWithInnerComments(source: Source, entry: Place): number {
  const { text } = source;
  const column = columnOf(entry);
  let end = lineEnd(text, Math.max(entry.to, fullEnd(source, entry)));
  for (let line = nextLine(text, end); end < text.length; line = nextLine(text, end)) {
    const mark = skipBlanks(text, line);
    if (text[mark] !== '#' || mark - line <= column) break;
    end = lineEnd(text, mark);
  }
  return end;
}

const startWithComments = (source: Source, entry: Place): number =>
  lineStart(
    source.text,
    introOf(source, entry).find(({ from }) => from - lineStart(source.text, from) <= columnOf(entry))?.from ??
      entry.from,
  );

function blockOf(source: Source, entry: Place): Span | undefined {
  if (!startsLine(source.text, entry.from)) return undefined;
  return { from: startWithComments(source, entry), to: endWithInnerComments(source, entry) };
}

/** A key with its colon, and blanks that line the value up with those above it, if they are lined up. */
function keyLead(text: string, printer: YamlPrinter, key: string, model: Place | undefined): string {
  const quotesAll = model?.previous && /["']/.test(text[model.previous.keySpan.from]!);
  const likeKey = model ? textOf(text, model.keySpan) : '';
  const spelled = printer.key(key, quotesAll || /^\d+$/.test(likeKey) ? likeKey : '', false);
  const between = (entry: Place | undefined) =>
    entry && /^( *:)( +)$/.exec(text.slice(entry.keySpan.to, entry.valueSpan.from));
  const [own, above] = [between(model), between(model?.previous)];
  const lead = spelled + (own?.[1] ?? ':');
  if (!own) return `${lead} `;
  const valueColumn = model!.node.valueFrom;
  const aligned = above && model!.previous!.node.valueFrom === valueColumn && own[2]!.length + above[2]!.length > 2;
  return aligned ? `${lead} `.padEnd(valueColumn) : lead + (above?.[2] === own[2] ? own[2] : ' ');
}

/** Adds an entry after `previous`, or as the first. `key` is undefined for a list item. */
export function addEntry(
  source: Source,
  parent: Place,
  previous: Place | undefined,
  key: string | undefined,
  print: PrintValue,
): Change[] {
  const { text } = source;
  const column = blockLayoutOf(parent)!.indent;
  const model = previous ?? parent.child(0)!;
  const above = previous ? undefined : blockOf(source, model)?.from;
  const end = previous
    ? endWithInnerComments(source, previous)
    : Math.max(0, (above ?? lineStart(text, model.from)) - 1);
  const printer = new YamlPrinter(source, parent, end);

  const isItem = key === undefined;
  const like = isItem && model.node.kind === 'scalar' ? (/^["']/.exec(textOf(text, model.valueSpan))?.[0] ?? '') : '';
  const printed = print(printer, { after: isItem ? 'dash' : 'key', compact: isItem, column }, like);
  const lines = entryLines(
    column,
    isItem ? printer.indentation.dash : keyLead(text, printer, key, previous),
    printed,
  ).join('\n');
  const apart = printed.below.length > 0 && standsApart(source, previous ?? model.next) ? '\n' : '';
  if (previous) return [addBelow(text, end, apart + lines)];
  if (above !== undefined) return [addAbove(text, above, lines + apart)];
  return [insertion(model.from, withEol(`${lines.trimStart()}\n${spaces(column)}`, eolAt(text, model.from)))];
}

/** Whether a blank line parts an entry from the one before. */
function standsApart(source: Source, entry: Place | undefined): boolean {
  if (
    !entry?.previous ||
    (isBlockScalar(source.text, lastLeaf(entry)) && source.text[lastLeaf(entry).valueSpan.from + 1] === '+')
  )
    return false;
  return blankAbove(source.text, startWithComments(source, entry));
}

/** Comments that come to follow a block scalar would become part of it if they stayed indented. */
function outdentAfter(source: Source, entry: Place, end: number): Change[] {
  const { text } = source;
  if (!entry.previous || !isBlockScalar(text, lastLeaf(entry.previous))) return [];
  const column = columnOf(entry);
  return commentsIn(source, { from: end, to: gapAfter(text, entry).to })
    .filter(({ from }) => from - lineStart(text, from) > column)
    .map(({ from }) => deletion({ from: lineStart(text, from) + column, to: from }));
}

/** A collection goes with its commented-out entries. */
const removedUpTo = (source: Source, entry: Place): number =>
  lineEnd(source.text, Math.max(entry.to, disabledEnd(source, entry)));

function removal(source: Source, entry: Place): Change {
  const { text } = source;
  const end = removedUpTo(source, entry);
  if (startsLine(text, entry.from)) {
    const lines = { from: lineStart(text, entry.from), to: end };
    return removeLines(text, blockLayoutOf(entry) ? withSpacer(text, lines) : lines);
  }
  // The next entry moves up beside the dash, unless comments stand between.
  const next = entry.next!.from;
  const adjacent = text.slice(end, next).trim() === '';
  return deletion(adjacent ? { from: entry.from, to: next } : { from: skipBlanksBack(text, entry.from), to: end });
}

/** At least one entry must remain. */
export function removeEntries(source: Source, entries: readonly Place[]): Change[] {
  const removals = entries.map((entry) => removal(source, entry));
  const outdents = entries.flatMap((entry) => outdentAfter(source, entry, removedUpTo(source, entry)));
  return [...joinRemovals(source.text, removals), ...outdents];
}

export function moveEntry(source: Source, entry: Place, target: Place): Change[] {
  // The first entry shares its line with a dash, so the entries exchange their texts instead.
  const partsOf = (each: Place): Span[] => [
    {
      from: startsLine(source.text, each.from) ? skipBlanks(source.text, startWithComments(source, each)) : each.from,
      to: endWithInnerComments(source, each),
    },
  ];
  return moveEntries(source, [entry], target, blockOf) ?? rotateEntries(source.text, entry, target, partsOf);
}
