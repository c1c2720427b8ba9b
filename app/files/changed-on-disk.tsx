import type { PropsFor } from '../state/requests.js';
import { closeDialog, findEditor } from '../state/shell.js';
import { Dialog } from '../ui/dialog.js';
import { startMerge } from '../upgrade/template-inputs.js';

/** Asks what to do about a file that something else has written to. */
export function ChangedOnDiskDialog({ id, name, onOverwrite }: PropsFor<'changed-on-disk'>) {
  const editor = findEditor(id);
  const canMerge = editor !== undefined && editor.tab.original.format !== 'text';
  const closing = (then: () => void) => () => {
    closeDialog();
    then();
  };
  const merge = (): void => startMerge(({ mergeWithDisk }) => mergeWithDisk(editor!));
  const actions = (
    <>
      <button className="button" data-autofocus onClick={closeDialog}>
        Cancel
      </button>
      <button className="button" onClick={closing(onOverwrite)}>
        Overwrite
      </button>
      {canMerge && (
        <button className="button primary" onClick={closing(merge)}>
          Merge
        </button>
      )}
    </>
  );
  return (
    <Dialog title={`${name} has changed on disk`} actions={actions}>
      <p>
        Something else wrote to it after you opened it, and saving would undo that.{' '}
        {canMerge ? 'A merge keeps the changes of both.' : 'To keep both versions, cancel and download yours.'}
      </p>
    </Dialog>
  );
}
