// The ways in which a session begins.
import { baseName } from '../../core/detect/index.js';
import { ConfigFile, withSettings } from '../../core/document/index.js';
import { enforce } from '../../core/tree/index.js';
import { openExample, openPicked } from '../files/open.js';
import { openListed } from '../folder/open-listed.js';
import { useFolder } from '../folder/store.js';
import { currentFile } from '../state/dispatch.js';
import { findTab, showScreen, useApp } from '../state/store.js';
import type { Disk } from '../state/tab.js';
import { openCounterpart } from './counterpart.js';
import { MergeScreen } from './merge-screen.js';
import { type Session, useSession } from './session.js';
import { takeFile } from './take-file.js';
import type { Side } from './template-inputs.js';

const screen = <MergeScreen />;

/** With its program's settings, from which renames and help come. */
async function fileOfTab(id: string): Promise<ConfigFile> {
  const origin = await withSettings(currentFile(id).origin);
  const { text, tree } = currentFile(id);
  return new ConfigFile(origin, text, tree.top.node);
}

function show(session: Omit<Session, 'choices'>): void {
  useSession.setState({ session: { ...session, choices: new Map() } });
  useApp.setState({ activeId: session.tabId });
  showScreen(screen);
}

/** Shows the screen for a tab, and leaves the other files to be chosen there. */
export async function startTask(task: 'upgrade' | 'compare', tabId: string): Promise<void> {
  show({ task, tabId, mine: await fileOfTab(tabId) });
}

/** Starts an upgrade of the tab that `open` adds, if it does add one. Says whether it has. */
async function upgradeOpened(open: () => Promise<void>): Promise<boolean> {
  const before = useApp.getState().activeId;
  await open();
  const { activeId } = useApp.getState();
  if (activeId === undefined || activeId === before) return false;
  await startTask('upgrade', activeId);
  return true;
}

/** So that two files which are picked at once end up in one session. */
let starting: Promise<void> | undefined;

/** Takes a file from one of the inputs. It starts an upgrade of the open tab if nothing is under way. */
export async function takePicked(side: Side, picked: File): Promise<void> {
  if (side === 'mine') return void (await upgradeOpened(() => openPicked(picked)));
  const { activeId, screen: shown } = useApp.getState();
  if (activeId === undefined) throw new Error('Open your own file first, and then its template.');
  if (shown !== screen) await (starting ??= startTask('upgrade', activeId).finally(() => (starting = undefined)));
  await takeFile(side, picked.name, async () => {
    enforce('size', picked.size);
    return new Uint8Array(await picked.arrayBuffer());
  });
}

/** Upgrades a file of the open folder to a template that lies beside it. */
export async function upgradeListed(path: string, templatePath: string): Promise<void> {
  await openListed(path);
  const { tabIds, files } = useFolder.getState();
  const tab = findTab(tabIds.get(path));
  if (!tab) return;
  await startTask('upgrade', tab.id);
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
export async function mergeWithDisk(tabId: string): Promise<void> {
  const { disk: known, original } = findTab(tabId)!;
  const { bytes, disk } = await readAgain(known!);
  const mine = await fileOfTab(tabId);
  const theirs = await openCounterpart(mine.origin, bytes, mine.origin.name);
  const base = new ConfigFile(mine.origin, known!.text ?? original.text);
  show({ task: 'disk', tabId, mine, theirs, base, disk: { ...disk, text: theirs.text } });
}
