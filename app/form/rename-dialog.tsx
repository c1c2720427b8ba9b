import { useState } from 'react';
import { rename } from '../../core/form/index.js';
import type { Path } from '../../core/tree/index.js';
import { currentFile } from '../state/dispatch.js';
import { attempt } from '../state/edits.js';
import { closeDialog, showDialog } from '../state/store.js';
import { Dialog } from '../ui/dialog.js';
import { TextField } from '../ui/text-field.js';

export const askToRename = (id: string, path: Path): void => showDialog(<RenameDialog id={id} path={path} />);

function RenameDialog({ id, path }: { id: string; path: Path }) {
  const old = String(path.findLast((step) => typeof step === 'string'));
  const [key, setKey] = useState(old);
  const [refusal, setRefusal] = useState<string>();

  function submit(): void {
    const refused = attempt(id, rename(currentFile(id).tree.find(path)!, key));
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
