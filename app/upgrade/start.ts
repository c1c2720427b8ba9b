// The ways in which a session begins.
import { baseName } from '../../core/detect/index.js';
import { ConfigFile, withSettings } from '../../core/document/index.js';
import { enforce } from '../../core/tree/index.js';
import { openExample, openPicked } from '../files/open.js';
import { openListed } from '../folder/open-listed.js';
import { useFolder } from '../folder/store.js';
import type { FileEditor } from '../state/file-editor.js';
import { activeEditor, bringToFront, findEditor, showScreen, useShell } from '../state/shell.js';
import type { Disk } from '../state/tab.js';
import { openCounterpart } from './counterpart.js';
import { type Session, useSession } from './session.js';
import type { Side } from './sides.js';
import { takeFile } from './take-file.js';

export { MergeScreen } from './merge-screen.js';

/** With its program's settings, from which renames and help come. */
async function fileOfTab(editor: FileEditor): Promise<ConfigFile> {
  const origin = await withSettings(editor.currentFile().origin);
  const { text, tree } = editor.currentFile();
  return new ConfigFile(origin, text, tree.top.node);
}

function show(session: Omit<Session, 'choices'>): void {
  useSession.setState({ session: { ...session, choices: new Map() } });
  bringToFront(session.editor);
  showScreen({ kind: 'merge' });
}

/** Shows the screen for a tab, and leaves the other files to be chosen there. */
export async function startTask(task: 'upgrade' | 'compare', editor: FileEditor): Promise<void> {
  show({ task, editor, mine: await fileOfTab(editor) });
}

/** Starts an upgrade of the tab that `open` adds, if it does add one. Says whether it has. */
async function upgradeOpened(open: () => Promise<void>): Promise<boolean> {
  const before = activeEditor();
  await open();
  const active = activeEditor();
  if (!active || active === before) return false;
  await startTask('upgrade', active);
  return true;
}

/** So that two files which are picked at once end up in one session. */
let starting: Promise<void> | undefined;

/** Takes a file from one of the inputs. It starts an upgrade of the open tab if nothing is under way. */
export async function takePicked(side: Side, picked: File): Promise<void> {
  if (side === 'mine') return void (await upgradeOpened(() => openPicked(picked)));
  const { active, screen } = useShell.getState();
  if (!active) throw new Error('Open your own file first, and then its template.');
  if (screen?.kind !== 'merge') await (starting ??= startTask('upgrade', active).finally(() => (starting = undefined)));
  await takeFile(side, picked.name, async () => {
    enforce('size', picked.size);
    return new Uint8Array(await picked.arrayBuffer());
  });
}

/** Upgrades a file of the open folder to a template that lies beside it. */
export async function upgradeListed(path: string, templatePath: string): Promise<void> {
  await openListed(path);
  const { tabIds, files } = useFolder.getState();
  const editor = findEditor(tabIds.get(path));
  if (!editor) return;
  await startTask('upgrade', editor);
  await takeFile('theirs', baseName(templatePath), async () => (await files.get(templatePath)!.load()).bytes);
}

async function fetchExample(name: string): Promise<Uint8Array> {
  const response = await fetch(`examples/upgrade/${name}`);
  if (!response.ok) throw new Error(`The server answered ${response.status}.`);
  return new Uint8Array(await response.arrayBuffer());
}

export async function upgradeExample(): Promise<void> {
  if (!(await upgradeOpened(() => openExample('upgrade/wiki.ini', 'wiki.ini')))) return;
  await takeFile('base', 'wiki-1.0.ini', () => fetchExample('wiki-1.0.ini'));
  await takeFile('theirs', 'wiki-2.0.ini', () => fetchExample('wiki-2.0.ini'));
}

async function readAgain(disk: Disk): Promise<{ bytes: Uint8Array; disk: Disk }> {
  if ('served' in disk) return (await import('../folder/served.js')).readServed(disk.served);
  const file = await disk.handle.getFile();
  return {
    bytes: new Uint8Array(await file.arrayBuffer()),
    disk: { handle: disk.handle, modified: file.lastModified },
  };
}

/** Merges a tab with what something else has written to its file since it was last read or saved. */
export async function mergeWithDisk(editor: FileEditor): Promise<void> {
  const { disk: known, original } = editor.tab;
  const { bytes, disk } = await readAgain(known!);
  const mine = await fileOfTab(editor);
  const theirs = await openCounterpart(mine.origin, bytes, mine.origin.name);
  const base = new ConfigFile(mine.origin, known!.text ?? original.text);
  show({ task: 'disk', editor, mine, theirs, base, disk: { ...disk, text: theirs.text } });
}
