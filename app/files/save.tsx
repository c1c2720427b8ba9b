import { noteSaved } from '../folder/store.js';
import { currentFile } from '../state/dispatch.js';
import { messageOf, tell, warn } from '../state/notices.js';
import { findTab, showDialog, updateTab } from '../state/store.js';
import { type Disk, type HandleDisk, nameOfTab } from '../state/tab.js';
import { ChangedOnDisk } from './changed-on-disk.js';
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

/** Undefined where something else has changed the file, which is then left as it is. */
async function write({ id, bytes, overwrite = false }: Save, disk: Disk): Promise<Disk | undefined> {
  if ('served' in disk) return (await import('../folder/served.js')).writeServed(disk, bytes, overwrite);
  const written = await writeHandle(disk, bytes, overwrite);
  const { writing = [] } = (findTab(id)?.disk ?? {}) as Partial<HandleDisk>;
  return written && { ...written, writing: writing.slice(writing.indexOf(bytes) + 1) };
}

/** Gives what is known of the file afterwards, whether or not it was written. */
async function writeBack(save: Save, disk: Disk): Promise<Disk> {
  try {
    const written = await write(save, disk);
    if (written) {
      updateTab(save.id, { savedText: save.text, disk: { ...written, text: save.text } });
      noteSaved(save.id, { bytes: save.bytes, text: save.text });
      tell(`Saved ${save.name}.`);
      return written;
    }
    const overwrite = (): void => void writeInTurn({ ...save, overwrite: true }, disk);
    showDialog(<ChangedOnDisk id={save.id} name={save.name} onOverwrite={overwrite} />);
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
    const known = tab.disk!;
    const disk = 'served' in known ? known : { ...known, writing: [...(known.writing ?? []), bytes] };
    updateTab(id, { disk });
    void writeInTurn({ id, name: nameOfTab(tab), bytes, text: currentFile(id).text }, disk);
  });
}
