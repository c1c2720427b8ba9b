// From the folder's list to tabs.
import { baseName } from '../../core/detect/index.js';
import { identifyChosen } from '../../core/document/index.js';
import { rowAtOffset } from '../../core/form/index.js';
import { nextLine, skipBlanks } from '../../core/text/index.js';
import { admitted, opening } from '../files/open.js';
import { currentFile } from '../state/dispatch.js';
import { selectRow, showInText } from '../state/selection.js';
import { findTab, updateTab, useApp } from '../state/store.js';
import { addTab } from '../state/tabs.js';
import { type Folder, type FolderFile, NO_FOLDER, useFolder } from './store.js';

/** A folder's own files come before its folders, and files outside the root come last. */
const orderOf = (path: string, root: string): string =>
  (path.startsWith(`${root}/`) ? 'a' : 'b') +
  path
    .toLowerCase()
    .replace(/\/(?=[^/]*$)/, '\0')
    .replaceAll('/', '\x01');

/** Takes the place of the folder that was open. Tabs stay as they are. */
export function showFolder(files: readonly FolderFile[], folder: Partial<Folder> & { root: string }): void {
  const sorted = files
    .map((file) => [orderOf(file.path, folder.root), file] as const)
    .sort(([a], [b]) => (a < b ? -1 : 1));
  useFolder.setState({ ...NO_FOLDER, ...folder, files: new Map(sorted.map(([, file]) => [file.path, file])) });
  useApp.setState({ screen: null });
}

/** So that a second click does not open a second tab. */
const underWay = new Map<FolderFile, Promise<void>>();

async function addTabFor({ path, identity, load }: FolderFile): Promise<void> {
  const { bytes, disk } = await load();
  const file = await admitted(await identifyChosen(bytes, path, identity));
  const id = addTab(file, { disk });
  updateTab(id, { path });
  useFolder.setState(({ tabIds }) => ({ tabIds: new Map(tabIds).set(path, id) }));
}

function goToLine(id: string, line: number): void {
  const file = currentFile(id);
  let at = 0;
  for (let before = 1; before < line; before++) at = nextLine(file.text, at);
  at = skipBlanks(file.text, at);
  updateTab(id, { query: '', filter: 'all' });
  const row = file.readable ? rowAtOffset(findTab(id)!.form, file, at) : undefined;
  if (!row) return showInText(id, at);
  // At the top, the row shows with its notes, which may come a moment later.
  selectRow(id, row, 'top');
  requestAnimationFrame(() => setTimeout(() => findTab(id)?.selection?.id === row.id && selectRow(id, row, 'focus')));
}

/** Brings a file of the folder to the front, and goes to a line of it. */
export async function openListed(path: string, line?: number): Promise<void> {
  const tabOf = () => findTab(useFolder.getState().tabIds.get(path));
  const file = useFolder.getState().files.get(path);
  if (file && !tabOf()) {
    if (!underWay.has(file))
      underWay.set(
        file,
        opening(baseName(path), file.bytes.length, () => addTabFor(file)),
      );
    await underWay.get(file);
    underWay.delete(file);
  }
  const id = tabOf()?.id;
  if (id === undefined) return;
  useApp.setState({ activeId: id });
  if (line !== undefined) goToLine(id, line);
}
