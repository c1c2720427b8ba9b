// Form edits. Each becomes text changes, which go to the editor like any typing.
import { isolateHistory, redo, undo } from '@codemirror/commands';
import { ChangeSet } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { applyEdits, type ConfigFile, type Revision } from '../../core/document/index.js';
import { type Operation, type Reading, shownAt, spanAtPath, writeTyped } from '../../core/form/index.js';
import { narrow, splitLines } from '../../core/text/index.js';
import { EditError, type Path } from '../../core/tree/index.js';
import { catchUp, currentFile, dispatch } from './dispatch.js';
import { fromForm } from './editor-state.js';
import { clearFailures, warn } from './notices.js';
import { setFile } from './parsed.js';
import { selectPath } from './selection.js';
import { findTab, updateTab } from './store.js';
import type { Typed } from './tab.js';

function changeSetOf(from: ConfigFile, { steps }: Revision<ConfigFile>, lineBreak: string): ChangeSet {
  return steps.reduce(
    (set, step) => set.compose(ChangeSet.of(step, set.newLength, lineBreak)),
    ChangeSet.empty(from.text.length),
  );
}

function commit(id: string, changes: ChangeSet, file: ConfigFile, path: Path, sameWord: boolean): void {
  if (changes.empty) return;
  const at = spanAtPath(file, path)?.to;
  dispatch(id, {
    changes,
    selection: at === undefined ? undefined : { anchor: at },
    effects: [
      setFile.of(file),
      ...(at === undefined ? [] : [EditorView.scrollIntoView(at, { yMargin: 80, xMargin: 40 })]),
    ],
    annotations: [fromForm.of({ sameWord }), ...(sameWord ? [] : [isolateHistory.of('before')])],
    userEvent: 'input.type',
    filter: false,
  });
}

/** In a guessed format, the first edit that adds or removes lines waits until the user agrees. `again` then makes it. */
function isHeld(id: string, file: ConfigFile, next: ConfigFile, again: () => void): boolean {
  if (file.certain || findTab(id)!.guessAccepted) return false;
  const lineCount = ({ text }: ConfigFile): number => splitLines(text).length;
  if (lineCount(next) === lineCount(file)) return false;
  updateTab(id, { heldEdit: again });
  return true;
}

/** Makes a revision of the current file as one undo step, and calls `then` once it is made. Gives the reason if it is refused. */
export function revise(
  id: string,
  path: Path,
  make: (file: ConfigFile) => Revision<ConfigFile>,
  then?: () => void,
): string | undefined {
  const file = currentFile(id);
  try {
    const revision = make(file);
    if (isHeld(id, file, revision.file, () => report(revise(id, path, make, then)))) return undefined;
    commit(id, changeSetOf(file, revision, findTab(id)!.editor.lineBreak), revision.file, path, false);
  } catch (error) {
    if (error instanceof EditError) return error.message;
    throw error;
  }
  catchUp(id);
  then?.();
  return undefined;
}

/** Like `revise`, and puts the focus on the result. */
export const attempt = (id: string, { edits, path }: Operation): string | undefined =>
  revise(
    id,
    path,
    (file) => applyEdits(file, edits),
    () => selectPath(id, path),
  );

/** Shows a refusal as a notice, for edits that have no field to show it in. */
export function report(refusal: string | undefined): void {
  if (refusal === undefined) clearFailures();
  else warn(refusal);
}

/**
 * Keystrokes in one field all start from the file as it was before the first of them. Otherwise a passing state
 * would leave its mark: an emptied field needs quotes, and the next letter would keep them.
 */
let burst: { key: string; base: ConfigFile; last: ConfigFile; undo: ChangeSet } | undefined;

export const endBurst = (): void => void (burst = undefined);

export function setTyped(id: string, path: Path, typed: Typed | undefined): void {
  const all = new Map(findTab(id)!.typed);
  if (typed) all.set(JSON.stringify(path), typed);
  else if (!all.delete(JSON.stringify(path))) return;
  updateTab(id, { typed: all });
}

/**
 * Writes a field's text, whole or not at all. What cannot be written stays in the field with the reason, and the
 * file goes back to what it was before the typing began.
 */
export function typeInto(id: string, path: Path, text: string, reading: Reading, sameWord: boolean): void {
  const file = currentFile(id);
  const key = id + JSON.stringify(path);
  const going = burst?.key === key && burst.last === file ? burst : undefined;
  const base = going?.base ?? file;
  let revision: Revision<ConfigFile> = { file: base, steps: [] };
  let refusal: string | undefined;
  try {
    revision = writeTyped(base, path, text, reading);
  } catch (error) {
    if (!(error instanceof EditError)) throw error;
    refusal = error.message;
  }
  if (isHeld(id, file, revision.file, () => typeInto(id, path, text, reading, sameWord))) return;
  const { doc, lineBreak } = findTab(id)!.editor;
  const forward = changeSetOf(base, revision, lineBreak);
  const changes = narrowed(file, revision.file, going?.undo.compose(forward) ?? forward, lineBreak);
  const back = changes.invert(doc);
  setTyped(id, path, { text, over: shownAt(revision.file, path), ...(refusal && { refusal }) });
  commit(id, changes, revision.file, path, going !== undefined && (sameWord || refusal !== undefined));
  if (!changes.empty) burst = { key, base, last: revision.file, undo: going ? back.compose(going.undo) : back };
}

/** The one smallest change from `before` to `after`, which differ only within the ranges of `rough`. */
function narrowed(before: ConfigFile, after: ConfigFile, rough: ChangeSet, lineBreak: string): ChangeSet {
  let [from, to] = [before.text.length, 0];
  rough.iterChangedRanges((fromA, toA) => ([from, to] = [Math.min(from, fromA), toA]));
  if (rough.empty) return rough;
  const change = narrow(before.text, {
    from,
    to,
    insert: after.text.slice(from, to + after.text.length - before.text.length),
  });
  return ChangeSet.of(change, before.text.length, lineBreak);
}

/** One history serves both panes. Text that a field could not write is given up first, as its own step. */
export function travel(id: string, direction: 'undo' | 'redo'): void {
  const { editor, typed } = findTab(id)!;
  updateTab(id, { typed: new Map() });
  if (
    direction === 'undo' &&
    [...typed.values()].some(({ refusal }) => refusal) &&
    document.activeElement?.matches('[aria-invalid=true]')
  )
    return;
  (direction === 'undo' ? undo : redo)({ state: editor, dispatch: (transaction) => dispatch(id, transaction) });
  catchUp(id);
}
