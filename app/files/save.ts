import { noteSaved } from '../folder/store.js';
import type { FileEditor } from '../state/file-editor.js';
import { messageOf, tell, warn } from '../state/notices.js';
import { findEditor, showDialog } from '../state/shell.js';
import { type Disk, type HandleDisk, nameOfTab } from '../state/tab.js';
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

/** Each file's latest save that is still under way. By id, since a file may be closed and opened again meanwhile. */
const underWay = new Map<string, Promise<Disk>>();

/** Undefined where something else has changed the file, which is then left as it is. */
async function write({ id, bytes, overwrite = false }: Save, disk: Disk): Promise<Disk | undefined> {
  if ('served' in disk) return (await import('../folder/served.js')).writeServed(disk, bytes, overwrite);
  const written = await writeHandle(disk, bytes, overwrite);
  const { writing = [] } = (findEditor(id)?.tab.disk ?? {}) as Partial<HandleDisk>;
  return written && { ...written, writing: writing.slice(writing.indexOf(bytes) + 1) };
}

/** Gives what is known of the file afterwards, whether or not it was written. */
async function writeBack(save: Save, disk: Disk): Promise<Disk> {
  try {
    const written = await write(save, disk);
    if (written) {
      findEditor(save.id)?.update({ savedText: save.text, disk: { ...written, text: save.text } });
      noteSaved(save.id, { bytes: save.bytes, text: save.text });
      tell(`Saved ${save.name}.`);
      return written;
    }
    const overwrite = (): void => void writeInTurn({ ...save, overwrite: true }, disk);
    showDialog({ kind: 'changed-on-disk', id: save.id, name: save.name, onOverwrite: overwrite });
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
export function saveTab(editor: FileEditor): void {
  if (!editor.tab.disk) return downloadTab(editor);
  const bytes = bytesOfTab(editor);
  if (!bytes) return;
  unlessNewErrors(editor, 'Save', () => {
    const { tab } = editor;
    const known = tab.disk!;
    const disk = 'served' in known ? known : { ...known, writing: [...(known.writing ?? []), bytes] };
    editor.update({ disk });
    void writeInTurn({ id: tab.id, name: nameOfTab(tab), bytes, text: editor.currentFile().text }, disk);
  });
}
