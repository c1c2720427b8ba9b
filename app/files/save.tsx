import { currentFile } from '../state/dispatch.js';
import { messageOf, tell, warn } from '../state/notices.js';
import { findTab, showDialog, updateTab } from '../state/store.js';
import { type Disk, nameOfTab } from '../state/tab.js';
import { Confirm } from '../ui/dialog.js';
import { bytesOfTab, downloadTab } from './download.js';
import { writeHandle } from './handle.js';
import { unlessNewErrors } from './new-errors.js';

/** A tab as it was when Save was pressed, so that the save holds even if the tab is closed meanwhile. */
interface Save {
  readonly id: string;
  readonly name: string;
  readonly text: string;
  readonly bytes: Uint8Array;
  readonly overwrite?: boolean;
}

/** Each tab's latest save that is still under way. */
const underWay = new Map<string, Promise<Disk>>();

/** Gives what is known of the file afterwards, whether or not it was written. */
async function writeBack(save: Save, disk: Disk): Promise<Disk> {
  try {
    const written = await writeHandle(disk, save.bytes, save.overwrite ?? false);
    if (written) {
      const writing = findTab(save.id)?.disk?.writing ?? [];
      updateTab(save.id, {
        savedText: save.text,
        disk: { ...written, writing: writing.slice(writing.indexOf(save.bytes) + 1) },
      });
      tell(`Saved ${save.name}.`);
      return written;
    }
    showDialog(
      <Confirm
        title={`${save.name} has changed on disk`}
        confirm="Overwrite"
        onConfirm={() => void writeInTurn({ ...save, overwrite: true }, disk)}
      >
        Something else wrote to it after you opened it, and saving would undo that. To keep both versions, cancel and
        download yours.
      </Confirm>,
    );
  } catch (error) {
    warn(`${save.name} was not saved. ${messageOf(error)} You can still download it.`);
  }
  return disk;
}

/** Saves that overlapped could land out of order, or take each other for another program's change. */
async function writeInTurn(save: Save, disk: Disk): Promise<void> {
  const turn = (underWay.get(save.id) ?? Promise.resolve(disk)).then((latest) => writeBack(save, latest));
  underWay.set(save.id, turn);
  await turn;
  if (underWay.get(save.id) === turn) underWay.delete(save.id);
}

/** Writes back to the opened file where that is possible, and downloads otherwise. */
export function saveTab(id: string): void {
  if (!findTab(id)!.disk) return downloadTab(id);
  const bytes = bytesOfTab(id);
  if (!bytes) return;
  unlessNewErrors(id, 'Save', () => {
    const tab = findTab(id)!;
    const disk = { ...tab.disk!, writing: [...(tab.disk!.writing ?? []), bytes] };
    updateTab(id, { disk });
    void writeInTurn({ id, name: nameOfTab(tab), bytes, text: currentFile(id).text }, disk);
  });
}
