// Changes to how a value is written that no `Edit` can ask for: its tag, and the meaning of its `$` or `%`.
import type { Change } from '../text/index.js';
import { type Path, refuse, showPath, type Slot } from '../tree/index.js';
import type { ConfigFile } from './config-file.js';
import { otherReading } from './expansion.js';
import { verifyEdit } from './read-back.js';
import { applyEdit, applyUnverified, chainRevisions, type Revision } from './revise.js';
import type { SourceFile } from './source-file.js';

/** The tag of a value, such as YAML's `!secret`. */
export function tagOf({ text, syntax }: SourceFile, slot: Slot): string | undefined {
  const span = slot.repeated || slot.lender ? undefined : syntax.tags?.find(text, slot.place);
  return span && text.slice(span.from, span.to);
}

/** Makes the changes, and keeps the value as it was: without `!!str`, a `1` needs quotes. */
function respelled(file: ConfigFile, slot: Slot, changes: readonly Change[]): Revision<ConfigFile> {
  const keep = { op: 'set', path: slot.path, value: slot.toValue() } as const;
  const first = applyUnverified(file, changes);
  const revision = chainRevisions(first, applyEdit(first.file, keep));
  verifyEdit(file, revision.file, keep);
  return revision;
}

export function removeTag(file: ConfigFile, path: Path): Revision<ConfigFile> {
  const slot = file.tree.find(path);
  if (!slot || tagOf(file, slot) === undefined) refuse('not-found', `${showPath(path)} has no tag.`);
  return respelled(file, slot, file.syntax.tags!.remove(file.text, slot.place));
}

/** Gives the `$` or `%` in a value its other meaning. */
export function readOtherWay(file: ConfigFile, path: Path): Revision<ConfigFile> {
  const other = otherReading(file, path);
  return 'value' in other
    ? applyEdit(file, { op: 'set', path, value: other.value })
    : respelled(file, file.tree.find(path)!, other.changes);
}
