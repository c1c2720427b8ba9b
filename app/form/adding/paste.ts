// Pasting lines onto a group.
import type { Path } from '../../../core/tree/index.js';
import { report, revise } from '../../state/edits.js';
import type { FileEditor } from '../../state/file-editor.js';
import { selectPath } from '../../state/selection.js';
import { stopAdding } from './state.js';

/** Gives the reason if the lines are refused. */
export async function pasteOnto(editor: FileEditor, path: Path, snippet: string): Promise<string | undefined> {
  const { pasteInto } = await import('./snippet.js');
  return revise(
    editor,
    (file) => pasteInto(file, path, snippet),
    (outcome) => (stopAdding(editor), selectPath(editor, outcome.path)),
  );
}

/** Browsers send a paste to the text selection, not to a focused button, so the page listens and looks for the focus. */
export function onPasteInForm(editor: FileEditor, event: ClipboardEvent): void {
  const focused = document.activeElement;
  if (!focused || focused.matches('input, textarea')) return;
  const group = focused.closest<HTMLElement>('[data-add], :is(.section-row, .empty-row)[data-path]:not([data-unset])');
  const snippet = event.clipboardData?.getData('text/plain');
  if (!group || !snippet) return;
  event.preventDefault();
  void pasteOnto(editor, JSON.parse(group.dataset.add ?? group.dataset.path!), snippet).then(report);
}
