import {
  type ConfigFile,
  identify,
  identifyChosen,
  identityOf,
  openFile,
  type Origin,
} from '../../core/document/index.js';
import { type FormatId, formatWithId } from '../../core/formats/index.js';
import { enforce } from '../../core/tree/index.js';
import { loadWorkbench } from '../shell/load-workbench.js';
import type { FileEditor } from '../state/file-editor.js';
import { clearFailures, messageOf, warn } from '../state/notices.js';
import { parseAside } from '../state/parse-aside.js';
import type { TabOptions } from '../state/tabs.js';
import { painted, withProgress } from '../state/tasks.js';
import { isSharedFile, receiveFile } from './receive.js';

/** A file of this many bytes may take longer than a blink to read. */
const LARGE = 400_000;

/** A text that starts with a link, which may have been wrapped or escaped on its way. A config may hold one further in. */
const PASTED_LINK = /^[\s<>"]*(?:https?:\/\/\S*?)?(?:#|%23)cw\d/;

const addTab = async (file: ConfigFile, options?: TabOptions): Promise<FileEditor> =>
  (await loadWorkbench()).addTab(file, options);

/** Throws for what cannot be shown at all, so that it never takes the place of an open file. */
export async function admitted(
  { origin, text }: { origin: Origin; text: string },
  signal?: AbortSignal,
): Promise<ConfigFile> {
  const file = await parseAside(origin, text, signal);
  const refusal = file.readable
    ? undefined
    : file.problems.find(({ code }) => code === 'binary' || code.startsWith('limit-'));
  if (refusal) throw new Error(refusal.message);
  return file;
}

/** Runs a step that ends in a new tab, and says so if it fails. A large file shows progress, and can be cancelled. */
export async function opening(
  name: string,
  size: number,
  step: (signal?: AbortSignal) => Promise<unknown>,
): Promise<void> {
  try {
    enforce('size', size);
    clearFailures();
    await (size > LARGE ? withProgress(`Opening ${name}…`, (signal) => painted().then(() => step(signal))) : step());
  } catch (error) {
    warn(`${name} was not opened. ${messageOf(error)}`);
  }
}

const fileNameFor = async (format: FormatId): Promise<string> => (await formatWithId(format).load()).about.fileName;

export function openPicked(picked: File, handle?: FileSystemFileHandle): Promise<void> {
  if (isSharedFile(picked.name)) return receiveFile(picked);
  return opening(picked.name, picked.size, async (signal) => {
    const file = await admitted(await identifyChosen(await picked.arrayBuffer(), picked.name), signal);
    await addTab(file, { disk: handle && { handle, modified: picked.lastModified } });
  });
}

export function openPasted(text: string): Promise<void> {
  if (PASTED_LINK.test(text)) return receiveFile(new File([text], 'pasted.confweave'));
  return opening('The pasted text', text.length, async (signal) => {
    const { origin, text: content } = await identify(text);
    const name = await fileNameFor(identityOf(origin).format);
    await addTab(await admitted({ origin: { ...origin, name }, text: content }, signal));
  });
}

export function openEmpty(format: FormatId): Promise<void> {
  return opening('A new file', 0, async () => addTab(await openFile('', { format, name: await fileNameFor(format) })));
}

export function openExample(path: string, name: string): Promise<void> {
  return opening(name, 0, async () => {
    const response = await fetch(`examples/${path}`);
    if (!response.ok) throw new Error(`The server answered ${response.status}.`);
    await addTab(await admitted(await identifyChosen(await response.arrayBuffer(), name)));
  });
}
