// Underlines a file's problems in the text pane. It is loaded with the first problem.
import { type Diagnostic, diagnosticCount, setDiagnostics } from '@codemirror/lint';
import { applyEdits } from '../../core/document/index.js';
import { report, revise } from '../state/edits.js';
import type { FileEditor } from '../state/file-editor.js';

/** The text may have changed since the problem was marked, and a fix holds only for its own version. */
function mend(editor: FileEditor, at: number, message: string): void {
  const { fix } = editor.currentFile().problems.find((each) => each.from === at && each.message === message) ?? {};
  if (fix) report(revise(editor, (file) => ({ ...applyEdits(file, fix.edits), path: fix.edits.at(-1)!.path })));
}

/** Marks the problems of the tab's latest review, in place of those marked before. */
export function underlineProblems(editor: FileEditor): void {
  const { textState, review } = editor.tab;
  const inText = (at: number): number => Math.min(at, textState.doc.length);
  const diagnostics = review.problems.map(({ from, to, severity, message, line, column, fix }): Diagnostic => ({
    from: inText(from),
    to: inText(to),
    severity,
    message: `${message} (line ${line}, column ${column})`,
    actions: fix ? [{ name: fix.label, apply: (_, at) => mend(editor, at, message) }] : [],
  }));
  // The first diagnostics make the editor draw itself anew, even an empty list of them.
  if (diagnostics.length + diagnosticCount(textState) > 0) editor.dispatch(setDiagnostics(textState, diagnostics));
}
