// What it takes to enable a commented-out entry, or one entry of a commented-out section.
import type { Source } from '../syntax/index.js';
import { type Change, deletion, lineStart } from '../text/index.js';
import { type DataEdit, nest, type Path } from '../tree/index.js';
import { type Disabled, effectOf } from './disabled.js';
import { type DisabledPart, disabledPartsOf, innermostOf } from './parts.js';

export interface Enabling {
  readonly changes: Change[];
  /** What it does to the data; undefined where a live entry of the same name is in the way. */
  readonly effect: DataEdit | undefined;
}

/** Whether a line is one of the part's own, or opens or closes a collection round it. */
function linesFor(text: string, part: DisabledPart): (at: number) => boolean {
  const frame = new Set(part.frame.map((at) => lineStart(text, at)));
  return (at) => frame.has(lineStart(text, at)) || (lineStart(text, part.from) <= at && at <= part.to);
}

/** Whether no other entry of the section shares a line with it. */
function standsAlone(source: Source, part: DisabledPart): boolean {
  const isNeeded = linesFor(source.text, part);
  const related = ({ path }: DisabledPart): boolean =>
    path.every((step, i) => i >= part.path.length || step === part.path[i]);
  const { whole } = part;
  return (
    !!whole.commented.byLine && disabledPartsOf(source, whole).every((other) => related(other) || !isNeeded(other.from))
  );
}

/** A part is enabled with the lines that open and close its section, and the rest stays off, if it has its own lines. */
export function enablingOf(source: Source, entry: Disabled | DisabledPart): Enabling {
  if (!('whole' in entry)) return { changes: entry.commented.enable(), effect: entry.effect };
  const { text, tree } = source;
  const { whole, ownLines } = entry;
  if (!standsAlone(source, entry)) return enablingOf(source, whole);

  const isNeeded = linesFor(text, entry);
  const linesOf = (parts: readonly DisabledPart[]) =>
    new Set(parts.flatMap((part) => part.ownLines ?? []).map(({ from }) => from));
  // Entries that are commented out twice lose one marker, so that they can still be found.
  const [twice, own] = [linesOf(disabledPartsOf(source, whole)), linesOf([entry])];
  const changes = whole.commented.enable().filter(({ from }) => {
    const line = lineStart(text, from);
    return !own.has(line) && (from < whole.from || isNeeded(from) || twice.has(line));
  });
  const commas = entry.commas.map((from) => deletion({ from, to: from + 1 }));

  const { node } = innermostOf(whole.commented.node);
  const value = nest(entry.path.slice(whole.path.length), entry.value);
  const effect = effectOf(node, node.key === undefined ? undefined : tree.find(whole.path), { ...whole, value });
  return { changes: [...changes, ...commas, ...(ownLines ?? [])], effect };
}

/** Where an entry's value is found once it is enabled; undefined where a live entry of the same name is in the way. */
export function pathOnceEnabled(source: Source, entry: Disabled | DisabledPart): Path | undefined {
  const whole = 'whole' in entry ? entry.whole : entry;
  const { effect } = whole;
  if (!effect) return undefined;
  const alone = 'whole' in entry && standsAlone(source, entry);
  const steps = entry.path.slice(whole.path.length).map((step) => (alone && typeof step === 'number' ? 0 : step));
  // A table of an array joins the live ones as their item, which the effect's path already names.
  const joins = effect.op === 'insert' && effect.value !== whole.value;
  return [...effect.path, ...steps.slice(Number(joins))];
}
