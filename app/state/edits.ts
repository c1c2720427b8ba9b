// Form edits. Each becomes text changes, which go to the editor like any typing.
import { isolateHistory, redo, undo } from '@codemirror/commands';
import { ChangeSet } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { applyEdits, type ConfigFile, type Revision } from '../../core/document/index.js';
import { type Operation, type RevisionAt, shownAt, spanAtPath } from '../../core/form/index.js';
import { narrow, splitLines } from '../../core/text/index.js';
import { EditError, type Path } from '../../core/tree/index.js';
import type { FileEditor } from './file-editor.js';
import { clearFailures, warn } from './notices.js';
import { setFile } from './parsed.js';
import { selectPath } from './selection.js';
import type { Typed } from './tab.js';
import { fromForm } from './text-state.js';
import type { Typing } from './typing.js';

function changeSetOf(from: ConfigFile, { steps }: Revision<ConfigFile>, lineBreak: string): ChangeSet {
  return steps.reduce(
    (set, step) => set.compose(ChangeSet.of(step, set.newLength, lineBreak)),
    ChangeSet.empty(from.text.length),
  );
}

function commit(editor: FileEditor, changes: ChangeSet, file: ConfigFile, path: Path, sameWord: boolean): void {
  if (changes.empty) return;
  const at = spanAtPath(file, path)?.to;
  editor.dispatch({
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
function isHeld(editor: FileEditor, file: ConfigFile, next: ConfigFile, again: () => void): boolean {
  if (file.certain || editor.tab.guessAccepted) return false;
  const lineCount = ({ text }: ConfigFile): number => splitLines(text).length;
  if (lineCount(next) === lineCount(file)) return false;
  editor.update({ heldEdit: again });
  return true;
}

/** Makes a revision of the current file as one undo step, and calls `then` once it is made. Gives the reason if it is refused. */
export function revise<Made extends RevisionAt>(
  editor: FileEditor,
  make: (file: ConfigFile) => Made | undefined,
  then?: (made: Made) => void,
): string | undefined {
  const file = editor.currentFile();
  let made: Made | undefined;
  try {
    made = make(file);
    if (!made || isHeld(editor, file, made.file, () => report(revise(editor, make, then)))) return undefined;
    commit(editor, changeSetOf(file, made, editor.tab.textState.lineBreak), made.file, made.path, false);
  } catch (error) {
    if (error instanceof EditError) return error.message;
    throw error;
  }
  const outcome = made;
  editor.catchUpSoon(false, then && (() => then(outcome)));
  return undefined;
}

/** Like `revise`, and puts the focus on the result. */
export const attempt = (editor: FileEditor, { edits, path }: Operation): string | undefined =>
  revise(
    editor,
    (file) => ({ ...applyEdits(file, edits), path }),
    () => selectPath(editor, path),
  );

/** Shows a refusal as a notice, for edits that have no field to show it in. */
export function report(refusal: string | undefined): void {
  if (refusal === undefined) clearFailures();
  else warn(refusal);
}

export function setTyped(editor: FileEditor, key: string, typed: Typed | undefined): void {
  const all = new Map(editor.tab.typed);
  if (typed) all.set(key, typed);
  else if (!all.delete(key)) return;
  editor.update({ typed: all });
}

/**
 * Writes a field's text, whole or not at all. What cannot be written stays in the field with the reason, and the
 * file goes back to what it was before the typing began.
 */
export function typeInto(editor: FileEditor, now: Typing, text: string, sameWord: boolean): void {
  const file = editor.currentFile();
  const { burst } = editor;
  const going = burst?.typing.field === now.field && burst.last === file ? burst : undefined;
  const [base, typing] = [going?.base ?? file, going?.typing ?? now];
  let outcome: RevisionAt = { file: base, steps: [], path: typing.path };
  let refusal: string | undefined;
  try {
    outcome = typing.write(base, text);
  } catch (error) {
    if (!(error instanceof EditError)) throw error;
    refusal = error.message;
  }
  if (isHeld(editor, file, outcome.file, () => typeInto(editor, now, text, sameWord))) return;
  const { doc, lineBreak } = editor.tab.textState;
  const forward = changeSetOf(base, outcome, lineBreak);
  const changes = narrowed(file, outcome.file, going?.undo.compose(forward) ?? forward, lineBreak);
  const back = changes.invert(doc);
  const written = outcome.file === base ? undefined : outcome.path;
  const key = written && typing.then ? JSON.stringify(written) : typing.key;
  editor.together(() => {
    if (key !== now.key) setTyped(editor, now.key, undefined);
    setTyped(editor, key, { text, over: shownAt(outcome.file, outcome.path), ...(refusal && { refusal }) });
    commit(editor, changes, outcome.file, outcome.path, going !== undefined && (sameWord || refusal !== undefined));
  });
  if (changes.empty) return;
  editor.burst = { typing, base, last: outcome.file, undo: going ? back.compose(going.undo) : back };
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

/** One history serves both panes. Undo in a field whose text was refused only gives that text up. */
export function travel(editor: FileEditor, direction: 'undo' | 'redo', inRefusedField = false): void {
  const { textState, typed } = editor.tab;
  editor.update({ typed: new Map() });
  if (direction === 'undo' && inRefusedField && [...typed.values()].some(({ refusal }) => refusal)) return;
  (direction === 'undo' ? undo : redo)({ state: textState, dispatch: (transaction) => editor.dispatch(transaction) });
  editor.catchUpSoon();
}
