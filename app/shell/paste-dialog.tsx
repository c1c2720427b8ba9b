import { useState } from 'react';
import { openPasted } from '../files/open.js';
import { closeDialog } from '../state/shell.js';
import { Dialog } from '../ui/dialog.js';
import { VERBATIM } from '../ui/text-field.js';

export function PasteDialog() {
  const [text, setText] = useState('');
  function submit(): void {
    closeDialog();
    void openPasted(text);
  }
  return (
    <Dialog
      title="Paste a config"
      wide
      onSubmit={submit}
      actions={
        <button className="button primary" disabled={text.trim() === ''}>
          Open
        </button>
      }
    >
      <div className="field code">
        <textarea
          {...VERBATIM}
          className="paste"
          data-autofocus
          aria-label="Text of the config"
          value={text}
          onChange={(event) => setText(event.target.value)}
        />
      </div>
    </Dialog>
  );
}
