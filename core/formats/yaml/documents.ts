// Adds, removes and moves the documents of a file that has several.
import { addAtEnd, type Source } from '../../syntax/index.js';
import {
  beforeBreak,
  type Change,
  deletion,
  eolAt,
  insertion,
  isBreak,
  replacement,
  type Span,
  withEol,
} from '../../text/index.js';
import type { Place, Value } from '../../tree/index.js';
import { printedText, YamlPrinter } from './print.js';

const isMarked = (text: string, { from }: Span): boolean => /^(?:%|---(?!\S))/.test(text.slice(from, from + 4));

/** A document with all that follows it up to the next, but for the last line end. */
function spanOf(text: string, document: Place): Span {
  return { from: document.from, to: Math.max(document.from, beforeBreak(text, document.next?.from ?? text.length)) };
}

function printDocument(source: Source, value: Value, end: number): string {
  return printedText(new YamlPrinter(source, source.tree.top, end).value(value, { after: 'marker', column: -1 }));
}

export function insertDocument(source: Source, stream: Place, index: number, value: Value): Change[] {
  const { text } = source;
  const next = stream.child(index);
  const lines = printDocument(source, value, next ? Math.max(0, next.from - 1) : text.length);
  if (!next) return [addAtEnd(text, `---\n${lines}`)];
  const close = text[next.from] === '%' ? '...\n' : '';
  const added = isMarked(text, next) ? `---\n${lines}\n${close}` : `${lines}\n---\n`;
  return [insertion(next.from, withEol(added, eolAt(text, next.from)))];
}

export function removeDocument(text: string, document: Place): Change[] {
  const { from, next } = document;
  if (next) return [deletion({ from, to: next.from })];
  return [deletion({ from: isBreak(text.at(-1)) ? from : beforeBreak(text, from), to: text.length })];
}

export function moveDocument(text: string, document: Place, target: Place): Change[] {
  const [low, high] = [Math.min(document.index, target.index), Math.max(document.index, target.index)];
  const spans = document.parent!.children.slice(low, high + 1).map((each) => spanOf(text, each));
  const rotated = document.index === low ? [...spans.slice(1), spans[0]!] : [spans.at(-1)!, ...spans.slice(0, -1)];
  return spans.map((old, i) => {
    const moved = rotated[i]!;
    const marker = isMarked(text, moved) ? '' : `---${eolAt(text, old.from)}`;
    return replacement(old, marker + text.slice(moved.from, moved.to));
  });
}

/** The whole stream as one document. */
export function replaceStream(source: Source, value: Value): Change[] {
  const { text, tree } = source;
  const lines = printDocument(source, value, text.length);
  const span = { from: tree.top.child(0)!.from, to: beforeBreak(text, text.length) };
  return [replacement(span, withEol(lines, eolAt(text, 0)))];
}
