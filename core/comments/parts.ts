// The entries inside a commented-out section or block.
import { commentedEndOf, type Source } from '../syntax/index.js';
import {
  applyChanges,
  type Change,
  isBlank,
  lineEnd,
  lineStart,
  nextLine,
  skipBlanks,
  type Span,
} from '../text/index.js';
import {
  isCollection,
  lastAtOrBefore,
  LimitError,
  type Node,
  type Path,
  Place,
  type Slot,
  Tree,
  type Value,
} from '../tree/index.js';
import { type Disabled, findDisabled } from './disabled.js';
import { placeholderIn } from './placeholder.js';

/** Its span runs from its first mark to the end of its last line. */
export interface DisabledPart extends Span {
  readonly path: Path;
  readonly value: Value;
  readonly placeholder: string | undefined;
  readonly valueSpan: Span;
  readonly whole: Disabled;
  /** An offset on each line that opens or closes a collection round it. */
  readonly frame: readonly number[];
  /** Where a comma would stand that only parts it, or a collection round it, from the next entry. */
  readonly commas: readonly number[];
  /** Set where it stays a comment when the whole section is enabled: the changes that enable its own lines. */
  readonly ownLines?: readonly Change[];
}

/** Where a stretch of a commented-out entry's own text stands in the file, without blanks and line ends at its ends. */
function spanInFile(text: string, { commented, to: end }: Disabled, span: Span): Span {
  const from = skipBlanks(text, commented.offset(span.from));
  const last = Math.min(end, commented.offset(Math.max(span.from, span.to - 1)));
  return { from, to: Math.max(from, Math.min(end, lineEnd(text, last))) };
}

/** The entry itself, below the tables that only lead to it. */
export function innermostOf(node: Node): Place {
  let top = new Place(node);
  while (top.node.traits.implicit) top = top.child(0)!;
  return top;
}

/** Those that are enabled with the section. */
function ownParts({ text, tree, syntax }: Source, whole: Disabled): DisabledPart[] {
  const found: DisabledPart[] = [];
  const top = innermostOf(whole.commented.node);
  /** The tree counts from the start of `top`. */
  const inFile = ({ from, to }: Span): Span => spanInFile(text, whole, { from: from + top.from, to: to + top.from });
  const offset = (at: number): number => whole.commented.offset(at + top.from);
  const commasOf = ({ parent, next, to }: Place): number[] => {
    if (!parent) return [];
    const after = skipBlanks(text, offset(to - 1) + 1);
    return [...commasOf(parent), ...(next && !parent.node.traits.open && text[after] === ',' ? [after] : [])];
  };

  function visit(parent: Slot): void {
    for (const slot of parent.children().flatMap((child) => child.occurrences())) {
      if ((slot.lender && slot.lender !== slot) || slot.inherited) continue;
      const { place } = slot;
      const [span, value] = [inFile(place), slot.toValue()];
      found.push({
        ...span,
        path: [...whole.path, ...slot.path],
        value,
        placeholder: placeholderIn(value),
        valueSpan: { from: offset(place.valueSpan.from), to: Math.min(span.to, offset(place.valueSpan.to)) },
        whole,
        frame: framesOf(place, inFile),
        commas: commasOf(place),
      });
      visit(slot);
    }
  }
  visit(new Tree(top.node, syntax, { tree, at: whole.from }).root);
  return found;
}

function framesOf({ parent }: Place, inFile: (span: Span) => Span): number[] {
  if (!parent) return [];
  const { from, to } = inFile(parent);
  return [...framesOf(parent, inFile), from, ...(parent.node.traits.open || parent.node.traits.implicit ? [] : [to])];
}

function linesIn(text: string, { from, to }: Span): Span[] {
  const lines: Span[] = [];
  for (let at = from; at < to; at = nextLine(text, at)) lines.push({ from: at, to: lineEnd(text, at) });
  return lines;
}

/** Reads a section's text as a file of its own. Gives the length of its path there, and what is commented out. */
function disabledWithin({ syntax }: Source, text: string): [number, Disabled[]] {
  if (!syntax.comments?.line.some((marker) => text.includes(marker))) return [0, []];
  try {
    const tree = new Tree(syntax.parse(text), syntax);
    const section = tree.top.node.errors === 0 && tree.top.child(0);
    if (!section) return [0, []];
    return [innermostOf(section.node).depth + 1, findDisabled({ text, syntax, tree, canEncode: () => true })];
  } catch (error) {
    if (error instanceof LimitError) return [0, []];
    throw error;
  }
}

const SENTENCE = /^\p{L}+ \S+ \S+ \S/u;

/** Those that are commented out a second time, or that stand under the header after prose or a blank line. */
function furtherParts(source: Source, whole: Disabled, own: readonly DisabledPart[]): DisabledPart[] {
  const { commented } = whole;
  const [from, to] = [lineStart(source.text, whole.from), commentedEndOf(commented)];
  const changes = commented.enable().filter((change) => change.from >= from && change.to <= to);
  const moved = changes.map((change) => ({ ...change, from: change.from - from, to: change.to - from }));
  const text = `${applyChanges(source.text.slice(from, to), moved)}\n`;
  const [inFile, inText] = [linesIn(source.text, { from, to }), linesIn(text, { from: 0, to: text.length })];
  const starts = inText.map((line) => line.from);
  /** Only the starts of the lines differ, so offsets are counted from their ends. */
  const offset = (at: number): number => {
    const line = lastAtOrBefore(starts, at);
    return Math.max(inFile[line]!.from, inFile[line]!.to - (inText[line]!.to - at));
  };
  const byPath = new Map(own.map((part) => [JSON.stringify(part.path), part]));
  const [depth, disabled] = disabledWithin(source, text);

  return disabled.flatMap((entry) => {
    // Two markers are how some files write prose, which may explain values as in `fast = skips all of the checks`.
    const explains =
      isBlank(text[entry.from + 1]) && SENTENCE.test(text.slice(entry.valueSpan.from, entry.valueSpan.to));
    if (entry.path.length <= depth || explains) return [];
    const path = [...whole.path, ...entry.path.slice(depth)];
    const parent = byPath.get(JSON.stringify(path.slice(0, -1)));
    const ends = innermostOf(commented.node).node.traits.open ? [] : [whole.to];
    const frame = parent
      ? [...parent.frame, parent.from, ...ends, ...(ends.length > 0 ? [parent.to] : [])]
      : [whole.from, ...ends];
    const enabling = entry.commented.enable();
    // One that takes the place of a `{}` changes a line of the section, too.
    if (enabling.some((change) => change.from < lineStart(text, entry.from) || change.to > entry.to)) return [];
    const ownLines = enabling.map((change) => {
      const line = lastAtOrBefore(starts, change.from);
      return {
        from: inFile[line]!.from,
        to: offset(change.to),
        insert: text.slice(starts[line], change.from) + change.insert,
      };
    });
    const { value, placeholder } = entry;
    const valueSpan = { from: offset(entry.valueSpan.from), to: offset(entry.valueSpan.to) };
    const span = { from: offset(entry.keySpan.from), to: offset(entry.to) };
    return [{ ...span, path, value, placeholder, valueSpan, whole, frame, commas: [], ownLines }];
  });
}

const known = new WeakMap<Disabled, DisabledPart[]>();

/** In text order, each before its own parts. */
export function disabledPartsOf(source: Source, whole: Disabled): readonly DisabledPart[] {
  if (!isCollection(whole.commented.node)) return [];
  if (!known.has(whole)) {
    const own = ownParts(source, whole);
    const further = whole.commented.byLine ? furtherParts(source, whole, own) : [];
    known.set(
      whole,
      [...own, ...further].sort((a, b) => a.from - b.from),
    );
  }
  return known.get(whole)!;
}
