import { useState } from 'react';
import { renameEntry } from '../../core/form/index.js';
import { attempt } from '../state/edits.js';
import type { PropsFor } from '../state/requests.js';
import { closeDialog } from '../state/shell.js';
import { Dialog } from '../ui/dialog.js';
import { TextField } from '../ui/text-field.js';

export function RenameDialog({ editor, path }: PropsFor<'rename'>) {
  const old = String(path.findLast((step) => typeof step === 'string'));
  const [key, setKey] = useState(old);
  const [refusal, setRefusal] = useState<string>();

  function submit(): void {
    const refused = attempt(editor, renameEntry(editor.currentFile().tree.find(path)!, key));
    if (refused === undefined) closeDialog();
    else setRefusal(refused);
  }

  return (
    <Dialog title={`Rename ${old}`} onSubmit={submit} actions={<button className="button primary">Rename</button>}>
      <TextField label="New name" value={key} onChange={setKey} first />
      {refusal && (
        <p className="failure" role="alert">
          {refusal}
        </p>
      )}
    </Dialog>
  );
}
