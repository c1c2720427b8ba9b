// Form edits. Each becomes text changes, which go to the editor like any typing.
import { isolateHistory, redo, undo } from '@codemirror/commands';
import { ChangeSet } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { applyEdits, type ConfigFile, type Revision } from '../../core/document/index.js';
import { type Operation, type Outcome, shownAt, spanAtPath } from '../../core/form/index.js';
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
export function revise<Made extends Outcome>(
  id: string,
  make: (file: ConfigFile) => Made | undefined,
  then?: (made: Made) => void,
): string | undefined {
  const file = currentFile(id);
  let made: Made | undefined;
  try {
    made = make(file);
    if (!made || isHeld(id, file, made.file, () => report(revise(id, make, then)))) return undefined;
    commit(id, changeSetOf(file, made, findTab(id)!.editor.lineBreak), made.file, made.path, false);
  } catch (error) {
    if (error instanceof EditError) return error.message;
    throw error;
  }
  catchUp(id);
  then?.(made);
  return undefined;
}

/** Like `revise`, and puts the focus on the result. */
export const attempt = (id: string, { edits, path }: Operation): string | undefined =>
  revise(
    id,
    (file) => ({ ...applyEdits(file, edits), path }),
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
let burst: { typing: Typing; base: ConfigFile; last: ConfigFile; undo: ChangeSet } | undefined;

/** What a field is, as the typing in it begins. */
export interface Typing {
  /** Tells the field from all others, also after its row has changed from a commented-out to a live one. */
  readonly field: string;
  /** Its key in the tab's `typed`. */
  readonly key: string;
  readonly path: Path;
  /** The file with this text in the field. Throws `EditError`. */
  write(base: ConfigFile, text: string): Outcome;
  /** For a value that is not set: called when typing sets it, with its path, and when it is unset again. */
  then?(path: Path | undefined): void;
}

export const endBurst = (): void => void (burst = undefined);

export function setTyped(id: string, key: string, typed: Typed | undefined): void {
  const all = new Map(findTab(id)!.typed);
  if (typed) all.set(key, typed);
  else if (!all.delete(key)) return;
  updateTab(id, { typed: all });
}

/**
 * Writes a field's text, whole or not at all. What cannot be written stays in the field with the reason, and the
 * file goes back to what it was before the typing began.
 */
export function typeInto(id: string, now: Typing, text: string, sameWord: boolean): void {
  const file = currentFile(id);
  const going = burst?.typing.field === now.field && burst.last === file ? burst : undefined;
  const [base, typing] = [going?.base ?? file, going?.typing ?? now];
  let outcome: Outcome = { file: base, steps: [], path: typing.path };
  let refusal: string | undefined;
  try {
    outcome = typing.write(base, text);
  } catch (error) {
    if (!(error instanceof EditError)) throw error;
    refusal = error.message;
  }
  if (isHeld(id, file, outcome.file, () => typeInto(id, now, text, sameWord))) return;
  const { doc, lineBreak } = findTab(id)!.editor;
  const forward = changeSetOf(base, outcome, lineBreak);
  const changes = narrowed(file, outcome.file, going?.undo.compose(forward) ?? forward, lineBreak);
  const back = changes.invert(doc);
  const written = outcome.file === base ? undefined : outcome.path;
  const key = written && typing.then ? JSON.stringify(written) : typing.key;
  if (key !== now.key) setTyped(id, now.key, undefined);
  setTyped(id, key, { text, over: shownAt(outcome.file, outcome.path), ...(refusal && { refusal }) });
  commit(id, changes, outcome.file, outcome.path, going !== undefined && (sameWord || refusal !== undefined));
  if (changes.empty) return;
  burst = { typing, base, last: outcome.file, undo: going ? back.compose(going.undo) : back };
  if (!written || !going || file === base) typing.then?.(written);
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
