import { closeDialog, findTab } from '../state/store.js';
import { Dialog } from '../ui/dialog.js';
import { startMerge } from '../upgrade/template-inputs.js';

/** Asks what to do about a file that something else has written to. */
export function ChangedOnDisk({ id, name, onOverwrite }: { id: string; name: string; onOverwrite: () => void }) {
  const tab = findTab(id);
  const canMerge = tab !== undefined && tab.original.format !== 'text';
  const closing = (then: () => void) => () => {
    closeDialog();
    then();
  };
  const merge = (): void => startMerge(({ mergeWithDisk }) => mergeWithDisk(id));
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
