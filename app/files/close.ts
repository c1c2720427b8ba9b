import type { FileEditor } from '../state/file-editor.js';
import { findEditor, showDialog } from '../state/shell.js';
import { nameOfTab } from '../state/tab.js';
import { removeTab } from '../state/tabs.js';
import { forgetDrafts, loadDrafts } from './draft-store.js';
import { putAway } from './keep-drafts.js';

/** Forgets a draft, and closes its file if that is open. */
export function discardDraft(id: string): void {
  const editor = findEditor(id);
  if (editor) removeTab(editor);
  void forgetDrafts([id]);
}

/** Changes live on as a draft. Where none can be kept, the user is asked first. */
export async function closeTab(editor: FileEditor): Promise<void> {
  const { tab } = editor;
  if (await putAway(tab)) {
    removeTab(editor);
    return void loadDrafts();
  }
  showDialog({
    kind: 'confirm',
    title: `Close ${nameOfTab(tab)}?`,
    text: `It has changes that are not ${tab.disk ? 'saved' : 'downloaded'}, and no draft is kept.`,
    confirm: 'Close and lose the changes',
    onConfirm: () => discardDraft(tab.id),
  });
}
