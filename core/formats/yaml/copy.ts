// The value of an alias or an inherited key, for a place of its own. Copying the text keeps its tags and quotes.
import {
  applyChanges,
  type Change,
  deletion,
  lineEnd,
  lineStart,
  skipBlanks,
  splitLines,
  textOf,
} from '../../text/index.js';
import { type Place, shifted, type Slot } from '../../tree/index.js';
import type { Printed } from './block-scalar.js';
import { blockValue, inline, spaces, type ValuePosition, type YamlPrinter } from './print.js';
import { nodePropertyOf } from './replace.js';
import { blockLayoutOf, columnOf, isBlockScalar, isFlow } from './style.js';

/** A map that inherits every key of the anchor. */
export function printMerge(printer: YamlPrinter, anchor: string, position: ValuePosition): Printed {
  if (position.after === 'flow') return inline(`{<<: *${anchor}}`);
  return blockValue([`${spaces(printer.indentFor('map', position))}<<: *${anchor}`], position);
}

/** The text from `from` to `to` without the anchors inside `original`, which later aliases would refer to instead. */
function withoutAnchors(text: string, original: Place, from: number, to: number): string {
  const cuts: Change[] = [];
  original.visit(original, (place) => {
    const anchor =
      place.node.traits.anchor === undefined || place === original ? undefined : nodePropertyOf(text, place, '&');
    if (!anchor) return;
    const blankBefore = text[anchor.from - 1] === ' ' && place.from < anchor.from;
    const cut = blankBefore
      ? { from: anchor.from - 1, to: anchor.to }
      : { from: anchor.from, to: skipBlanks(text, anchor.to) };
    cuts.push(deletion(shifted(cut, -from)));
  });
  return applyChanges(text.slice(from, to), cuts);
}

const shift = (line: string, by: number): string =>
  by >= 0 ? line && spaces(by) + line : line.slice(Math.min(-by, skipBlanks(line, 0)));

/** `original` is where the value of `slot` is written. */
export function printCopy(printer: YamlPrinter, slot: Slot, original: Place, position: ValuePosition): Printed {
  const { text } = printer.source;
  const tagSpan = nodePropertyOf(text, original, '!');
  const tag = tagSpan ? textOf(text, tagSpan) : '';
  const { head, below } = copyContent(printer, slot, original, tag ? { ...position, compact: false } : position);
  return { head: [tag, head].filter(Boolean).join(' '), below };
}

function copyContent(printer: YamlPrinter, slot: Slot, original: Place, position: ValuePosition): Printed {
  const { text } = printer.source;
  const { from, to } = original.valueSpan;
  const layout = blockLayoutOf(original);
  // Much that may stand in a block may not stand between brackets.
  const unsafeInFlow = !isFlow(original) && !isFlow(original.parent) && original.node.kind !== 'alias';
  if (isBlockScalar(text, original) || (position.after === 'flow' && unsafeInFlow))
    return printer.value(slot.toValue(), position);
  if (!layout) {
    const [head = '', ...rest] = splitLines(withoutAnchors(text, original, from, to));
    return { head, below: rest.map((line) => shift(line, position.column - Math.max(0, columnOf(original)))) };
  }
  const start = original.child(0)!.from;
  const lines = splitLines(
    spaces(start - lineStart(text, start)) + withoutAnchors(text, original, start, lineEnd(text, to)),
  );
  const by = printer.indentFor(layout.kind, position) - layout.indent;
  return blockValue(
    lines.map((line) => shift(line, by)),
    position,
  );
}
