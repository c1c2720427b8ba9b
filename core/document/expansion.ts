// How the `$` or `%` in a value will be read, and how to give it the other meaning.
import type { Meaning } from '../syntax/index.js';
import { replacement } from '../text/index.js';
import { type Finding, type Path, type Place, refuse, showPath, type Slot, warning } from '../tree/index.js';
import type { SourceFile } from './source-file.js';

export interface Reading {
  /** Whether a mark stands for something other than itself. */
  readonly expands: boolean;
  readonly note: string;
  /** What `readOtherWay` would do, if the marks can be given their other meaning. */
  readonly switchLabel: string | undefined;
}

const expansionOf = ({ origin }: SourceFile) =>
  origin.certain ? (origin.program?.expansion ?? origin.syntax.expansion) : undefined;

const keysOf = (place: Place | undefined): string[] =>
  place ? [...keysOf(place.parent), ...(place.node.key === undefined ? [] : [place.node.key])] : [];

function meaningAt(source: SourceFile, place: Place): Meaning | undefined {
  const expansion = expansionOf(source);
  const { kind, value } = place.node;
  if (!expansion || kind !== 'scalar' || typeof value !== 'string' || !value.includes(expansion.mark)) return undefined;
  const written = source.text.slice(place.valueSpan.from, place.valueSpan.to);
  return expansion.meaningOf({ value, written, keys: keysOf(place), top: source.tree.top.node });
}

const switchLabelOf = (source: SourceFile, { expands }: Meaning): string =>
  expands ? `Keep ${expansionOf(source)!.mark} as text` : 'Make it a reference';

export function readingOf(source: SourceFile, slot: Slot): Reading | undefined {
  const meaning = slot.repeated ? undefined : meaningAt(source, slot.sources[0]!);
  if (!meaning) return undefined;
  return { expands: meaning.expands, note: meaning.note, switchLabel: meaning.other && switchLabelOf(source, meaning) };
}

/** What gives the marks of a value their other meaning: a new value, or a change of the text that keeps the value. */
export function otherReading(source: SourceFile, path: Path) {
  const place = source.tree.find(path)?.sources[0];
  const other = place && meaningAt(source, place)?.other;
  if (!other) refuse('cannot-hold', `${showPath(path)} cannot be read in another way.`);
  return 'value' in other ? other : { changes: [replacement(place.valueSpan, other.written)] };
}

/** A warning for each value whose marks will hardly be read as they were meant. */
export function expansionWarnings(source: SourceFile): Finding[] {
  const { text, tree } = source;
  const mark = expansionOf(source)?.mark;
  const found: Finding[] = [];
  for (let at = mark === undefined ? -1 : text.indexOf(mark); at >= 0; at = text.indexOf(mark!, at + 1)) {
    const place = tree.top.enclosing({ from: at, to: at + 1 });
    if (place.node.kind !== 'scalar' || at < place.valueSpan.from || at >= place.valueSpan.to) continue;
    at = place.valueSpan.to - 1;
    const meaning = meaningAt(source, place);
    if (!meaning?.doubtful) continue;
    const finding = { ...warning('expansion', meaning.note), ...place.valueSpan };
    const value = meaning.other && 'value' in meaning.other ? meaning.other.value : undefined;
    const label = switchLabelOf(source, meaning);
    const edits = value === undefined ? [] : [{ op: 'set', path: tree.slotOf(place).path, value } as const];
    found.push(edits.length > 0 ? { ...finding, fix: { label, edits } } : finding);
  }
  return found;
}
