// Makes a commented-out entry the one that counts.
import { type Disabled, pathOnceEnabled } from '../comments/index.js';
import { applyEdit, type ConfigFile, type NumberedPart, type Revision, winnerAmong } from '../document/index.js';
import type { Change } from '../text/index.js';
import { isScalar, type Path, samePath, type Slot } from '../tree/index.js';

/** A commented-out entry, or one entry of a commented-out section. */
export type Switchable = Disabled | NumberedPart;

/** A next version, and where in it the result stands. */
export interface RevisionAt extends Revision<ConfigFile> {
  readonly path: Path;
}

/** `first`, and then what `make` does to its file. */
export function andThen<Last extends Revision<ConfigFile>>(
  first: Revision<ConfigFile>,
  make: (file: ConfigFile) => Last,
): Last {
  const last = make(first.file);
  return { ...last, steps: [...first.steps, ...last.steps] };
}

/** The entry in a later version of the same shape. */
export function sameEntryIn(file: ConfigFile, entry: Switchable): Switchable | undefined {
  const isSame = ({ nth, path }: Switchable): boolean => nth === entry.nth && samePath(path, entry.path);
  const whole = 'whole' in entry && sameEntryIn(file, entry.whole);
  return whole ? file.listing.partsOf(whole as Disabled).find(isSame) : file.disabled.find(isSame);
}

/** The live entry of the same name, where the program would not take both. */
function rivalOf(file: ConfigFile, entry: Switchable): Slot | undefined {
  const twin = 'whole' in entry || typeof entry.path.at(-1) !== 'string' ? undefined : file.tree.find(entry.path);
  if (!twin || twin.inherited || !isScalar(entry.value)) return undefined;
  const { node, parent } = twin.place;
  const competes = !pathOnceEnabled(file, entry) || winnerAmong(file.origin, node, parent!.node) !== undefined;
  return competes ? twin : undefined;
}

const moved = (at: number, changes: readonly Change[]): number =>
  changes.reduce((sum, { from, to, insert }) => (to <= at ? sum + insert.length - (to - from) : sum), at);

/** Enables an entry, and comments out a rival that would overrule it or be overruled. */
export function enableEntry(file: ConfigFile, wanted: Switchable): RevisionAt {
  let entry = sameEntryIn(file, wanted) ?? wanted;
  let before: Revision<ConfigFile> = { file, steps: [] };
  const rival = rivalOf(file, entry);
  if (rival) {
    before = applyEdit(file, { op: 'disable', path: rival.path });
    // The rival is now one more commented-out entry of this name, so the number of the wanted one may have changed.
    const at = before.steps.reduce(moved, entry.valueSpan.from);
    entry = before.file.disabled.find(({ from, to }) => from <= at && at <= to) ?? entry;
  }
  const { path, nth } = entry;
  const live = pathOnceEnabled(before.file, entry) ?? path;
  const revision = andThen(before, (next) => applyEdit(next, { op: 'enable', path, nth }));
  return { ...revision, path: revision.file.tree.find(live)?.path ?? live };
}
