// The ways in which a file comes in: picker, drop and paste.
import { useEffect, useState } from 'react';
import { type Entrances, loadWorkbench } from '../shell/load-workbench.js';
import { messageOf, tell, warn } from '../state/notices.js';
import { useShell } from '../state/shell.js';
import { openPasted, openPicked } from './open.js';

const INPUT_ID = 'open-file';
const FOLDER_INPUT_ID = 'open-folder';
/** React has no property for it. */
const TAKES_FOLDER = { webkitdirectory: '' };

/** Where the browser has these, a file comes with a handle through which Save can write it back. */
interface WithHandles {
  showOpenFilePicker?(options: { multiple: boolean }): Promise<FileSystemFileHandle[]>;
  showDirectoryPicker?(): Promise<FileSystemDirectoryHandle>;
  getAsFileSystemHandle?(): Promise<FileSystemHandle | null>;
}

/** How long the plain chooser is offered after the picker was left without a file. */
const OFFER_MS = 12_000;

/** Whether `chooseFiles` uses the picker that gives handles, which refuses system folders. */
export const hasPicker = (): boolean => 'showOpenFilePicker' in window;

/** The plain file input reaches every folder, but what it opens can only be downloaded. */
export const choosePlainly = (): void => document.getElementById(INPUT_ID)!.click();

const receiveFolder = (open: (ways: Entrances) => Promise<void>): Promise<void> =>
  loadWorkbench()
    .then(open)
    .catch((error) => warn(messageOf(error)));

const chooseFolderPlainly = (): void => document.getElementById(FOLDER_INPUT_ID)!.click();

function offerPlainChooser(error: unknown, run: () => void): void {
  const action = { label: 'Use the plain chooser', run };
  // The picker reports a folder that it refused just as it reports Cancel.
  if ((error as Error).name !== 'AbortError') warn(`The browser's picker failed. ${messageOf(error)}`, action);
  else tell('This picker refuses folders such as /etc, ~/.ssh and ~/.config.', action, OFFER_MS);
}

export async function chooseFiles(): Promise<void> {
  if (!hasPicker()) return choosePlainly();
  try {
    for (const handle of await (window as WithHandles).showOpenFilePicker!({ multiple: true }))
      await openPicked(await handle.getFile(), handle);
  } catch (error) {
    offerPlainChooser(error, choosePlainly);
  }
}

export async function chooseFolder(): Promise<void> {
  if (!('showDirectoryPicker' in window)) return chooseFolderPlainly();
  try {
    const handle = await (window as WithHandles).showDirectoryPicker!();
    await receiveFolder(({ openFolders }) => openFolders([handle]));
  } catch (error) {
    offerPlainChooser(error, chooseFolderPlainly);
  }
}

async function openAll(files: readonly File[]): Promise<void> {
  for (const file of files) await openPicked(file);
}

async function openDropped(dataTransfer: DataTransfer): Promise<void> {
  // All is taken at once, since the browser empties the list when the event is over.
  const dropped = [...dataTransfer.items].map((item) => ({
    file: item.getAsFile(),
    entry: item.webkitGetAsEntry(),
    // Outside a secure context Chromium has the method, and calling it crashes the tab.
    asked: isSecureContext && item.kind === 'file' ? (item as WithHandles).getAsFileSystemHandle?.() : undefined,
  }));
  const folders: (FileSystemDirectoryHandle | FileSystemDirectoryEntry)[] = [];
  for (const { file, entry, asked } of dropped) {
    const handle = (await asked?.catch(() => null)) as FileSystemDirectoryHandle | FileSystemFileHandle | null;
    if (handle?.kind === 'directory') folders.push(handle);
    else if (entry?.isDirectory) folders.push(entry as FileSystemDirectoryEntry);
    else if (file) await openPicked(file, handle ?? undefined);
  }
  if (folders.length > 0) await receiveFolder(({ openFolders }) => openFolders(folders));
}

/** A part of the page may take dropped files itself: its `data-drop-into` is the id of a file input. */
function handedToInput(target: EventTarget | null, files: FileList): boolean {
  const id = target instanceof Element && target.closest('[data-drop-into]')?.getAttribute('data-drop-into');
  const input = id && (document.getElementById(id) as HTMLInputElement | null);
  if (!input) return false;
  input.files = files;
  return input.dispatchEvent(new Event('change', { bubbles: true }));
}

/** Takes what is dropped or pasted anywhere on the page. */
export function DropAndPaste() {
  const [hovering, setHovering] = useState(false);

  useEffect(() => {
    const listening = new AbortController();
    // In the capture phase, or the text pane would insert a dropped file into the open one.
    const options = { signal: listening.signal, capture: true };
    const withFiles = (handle: (event: DragEvent) => void) => (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      setHovering(event.type === 'dragover' || (event.type === 'dragleave' && event.relatedTarget !== null));
      handle(event);
    };
    const drop = ({ dataTransfer, target }: DragEvent): void => {
      if (!handedToInput(target, dataTransfer!.files)) void openDropped(dataTransfer!);
    };
    const paste = ({ clipboardData, target }: ClipboardEvent): void => {
      const { active, dialog, screen } = useShell.getState();
      if (
        !clipboardData ||
        dialog ||
        screen ||
        (target instanceof Element && target.closest('input, textarea, [contenteditable]'))
      )
        return;
      const text = clipboardData.getData('text/plain');
      if (clipboardData.files.length > 0) void openAll([...clipboardData.files]);
      else if (!active && text.trim() !== '') void openPasted(text);
    };
    for (const type of ['dragover', 'dragleave'] as const)
      addEventListener(
        type,
        withFiles(() => undefined),
        options,
      );
    addEventListener('drop', withFiles(drop), options);
    addEventListener('paste', paste, options);
    return () => listening.abort();
  }, []);

  return hovering && <div className="drop-hint">Drop to open</div>;
}

/** The plain choosers. They are never seen: buttons click them. */
export function FileInputs() {
  return (
    <>
      <input
        id={INPUT_ID}
        type="file"
        multiple
        hidden
        aria-label="Open file"
        onChange={({ target }) => {
          void openAll([...(target.files ?? [])]);
          target.value = '';
        }}
      />
      <input
        id={FOLDER_INPUT_ID}
        type="file"
        {...TAKES_FOLDER}
        hidden
        aria-label="Open folder"
        onChange={({ target }) => {
          const files = [...(target.files ?? [])];
          void receiveFolder(({ openFolderFiles }) => openFolderFiles(files));
          target.value = '';
        }}
      />
    </>
  );
}
