import type { FileEditor } from '../state/file-editor.js';
import type { RowProblem } from '../state/review.js';
import { selectRow, showInText } from '../state/selection.js';
import { closeDialog, useShell } from '../state/shell.js';

/** Goes to the place in both panes. The focus goes where the problem can be mended. */
export function goToProblem(editor: FileEditor, problem: RowProblem): void {
  const { row, from, code } = problem;
  const inForm = row !== undefined && row.kind !== 'unread' && code !== 'syntax';
  closeDialog();
  editor.update({ query: '', filter: 'all' });
  useShell.setState({ pane: inForm ? 'form' : 'text' });
  if (row) selectRow(editor, row, inForm ? 'focus' : 'scroll');
  if (inForm) return;
  showInText(editor, from);
  requestAnimationFrame(() => editor.focusText());
}
