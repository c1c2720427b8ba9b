import { useStore } from 'zustand';
import type { FileEditor } from '../state/file-editor.js';
import { useShell } from '../state/shell.js';
import { isServed, nameOfTab } from '../state/tab.js';
import { Dialog } from '../ui/dialog.js';
import { useDrafts } from './draft-store.js';
import { DraftsList } from './drafts-list.js';
import { wantDraft } from './keep-drafts.js';

/** The choice for the file in front, if it came from the command. */
function ServedChoice({ editor }: { editor: FileEditor }) {
  const tab = useStore(editor.store);
  const keeping = useDrafts((drafts) => drafts.keeping);
  if (!isServed(tab) || !keeping) return null;
  return (
    <label className="check">
      <input
        type="checkbox"
        checked={tab.draftWanted ?? false}
        onChange={({ target }) => void wantDraft(editor, target.checked)}
      />{' '}
      Keep a draft of {nameOfTab(tab)}, though it comes from the command
    </label>
  );
}

export function DraftsDialog() {
  const active = useShell((shell) => shell.active);
  return (
    <Dialog title="Drafts">
      <p className="muted">Drafts hold your files as they are, secrets included, and never leave this browser.</p>
      {active && <ServedChoice editor={active} />}
      <DraftsList />
    </Dialog>
  );
}
