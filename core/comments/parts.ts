// The entries inside a commented-out section or block.
import type { Source } from '../syntax/index.js';
import { lineEnd, lineStart, skipBlanks, type Span } from '../text/index.js';
import { type Path, Place, type Slot, Tree, type Value } from '../tree/index.js';
import type { Disabled } from './disabled.js';

/** Its span runs from its first mark to the end of its last line. */
export interface DisabledPart extends Span {
  readonly path: Path;
  readonly value: Value;
  readonly valueSpan: Span;
  /** Where the entry or the header above it ends. */
  readonly after: number;
  readonly whole: Disabled;
  /** An offset on each line that opens or closes a collection round it. */
  readonly frame: readonly number[];
}

/** Where a stretch of a commented-out entry's own text stands in the file, without blanks and line ends at its ends. */
function spanInFile(text: string, { commented, to: end }: Disabled, span: Span): Span {
  const from = skipBlanks(text, commented.offset(span.from));
  const last = Math.min(end, commented.offset(Math.max(span.from, span.to - 1)));
  return { from, to: Math.max(from, Math.min(end, lineEnd(text, last))) };
}

/** In text order, each before its own parts. */
export function partsOf({ text, tree, syntax }: Source, whole: Disabled): DisabledPart[] {
  const found: DisabledPart[] = [];
  let top = new Place(whole.commented.node);
  while (top.node.traits.implicit) top = top.child(0)!;
  /** The tree counts from the start of `top`. */
  const moved = ({ from, to }: Span): Span => ({ from: from + top.from, to: to + top.from });
  const inFile = (span: Span): Span => spanInFile(text, whole, moved(span));

  function visit(parent: Slot): void {
    for (const slot of parent.children().flatMap((child) => (child.repeated ? child.items() : [child]))) {
      if ((slot.lender && slot.lender !== slot) || slot.inherited) continue;
      const { place } = slot;
      const span = inFile(place);
      const before = place.previous ? inFile(place.previous).to : lineEnd(text, inFile(place.parent!).from);
      const { from, to } = moved(place.valueSpan);
      const valueSpan = { from: whole.commented.offset(from), to: Math.min(span.to, whole.commented.offset(to)) };
      const path = [...whole.path, ...slot.path];
      const after = Math.min(before, lineStart(text, span.from));
      found.push({ ...span, path, value: slot.toValue(), valueSpan, after, whole, frame: framesOf(place, inFile) });
      visit(slot);
    }
  }
  visit(new Tree(top.node, syntax, { tree, at: whole.from }).root);
  return found.sort((a, b) => a.from - b.from);
}

function framesOf({ parent }: Place, inFile: (span: Span) => Span): number[] {
  if (!parent) return [];
  const { from, to } = inFile(parent);
  return [...framesOf(parent, inFile), from, ...(parent.node.traits.open || parent.node.traits.implicit ? [] : [to])];
}
