// From the folder's list to tabs.
import { baseName } from '../../core/detect/index.js';
import { identifyChosen } from '../../core/document/index.js';
import { rowAtOffset } from '../../core/form/index.js';
import { nextLine, skipBlanks } from '../../core/text/index.js';
import { admitted, opening } from '../files/open.js';
import type { FileEditor } from '../state/file-editor.js';
import { selectRow, showInText } from '../state/selection.js';
import { bringToFront, findEditor, useShell } from '../state/shell.js';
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
  useShell.setState({ screen: undefined });
}

/** So that a second click does not open a second tab. */
const underWay = new Map<FolderFile, Promise<void>>();

async function addTabFor({ path, identity, load }: FolderFile, signal?: AbortSignal): Promise<void> {
  const { bytes, disk } = await load();
  const file = await admitted(await identifyChosen(bytes, path, identity), signal);
  const { id } = addTab(file, { disk, path });
  useFolder.setState(({ tabIds }) => ({ tabIds: new Map(tabIds).set(path, id) }));
}

function goToLine(editor: FileEditor, line: number): void {
  const file = editor.currentFile();
  let at = 0;
  for (let before = 1; before < line; before++) at = nextLine(file.text, at);
  at = skipBlanks(file.text, at);
  editor.update({ query: '', filter: 'all' });
  const row = file.readable ? rowAtOffset(editor.tab.form, file, at) : undefined;
  if (!row) return showInText(editor, at);
  // At the top, the row shows with its notes, which may come a moment later.
  selectRow(editor, row, 'top');
  requestAnimationFrame(() => setTimeout(() => editor.tab.selection?.id === row.id && selectRow(editor, row, 'focus')));
}

/** Brings a file of the folder to the front, and goes to a line of it. */
export async function openListed(path: string, line?: number): Promise<void> {
  const editorOf = () => findEditor(useFolder.getState().tabIds.get(path));
  const file = useFolder.getState().files.get(path);
  if (file && !editorOf()) {
    if (!underWay.has(file))
      underWay.set(
        file,
        opening(baseName(path), file.bytes.length, (signal) => addTabFor(file, signal)),
      );
    await underWay.get(file);
    underWay.delete(file);
  }
  const editor = editorOf();
  if (!editor) return;
  bringToFront(editor);
  if (line !== undefined) editor.withAllRows(() => goToLine(editor, line));
}
