// The ways in which a file comes in: picker, drop and paste.
import { useEffect, useState } from 'react';
import { messageOf, tell, warn } from '../state/notices.js';
import { useApp } from '../state/store.js';
import { openPasted, openPicked } from './open.js';

const INPUT_ID = 'open-file';

/** Where the browser has these, a file comes with a handle through which Save can write it back. */
interface WithHandles {
  showOpenFilePicker?(options: { multiple: boolean }): Promise<FileSystemFileHandle[]>;
  getAsFileSystemHandle?(): Promise<FileSystemHandle | null>;
}

/** How long the plain chooser is offered after the picker was left without a file. */
const OFFER_MS = 12_000;

/** Whether `chooseFiles` uses the picker that gives handles, which refuses system folders. */
export const hasPicker = (): boolean => 'showOpenFilePicker' in window;

/** The plain file input reaches every folder, but what it opens can only be downloaded. */
export const choosePlainly = (): void => document.getElementById(INPUT_ID)!.click();

export async function chooseFiles(): Promise<void> {
  if (!hasPicker()) return choosePlainly();
  try {
    for (const handle of await (window as WithHandles).showOpenFilePicker!({ multiple: true }))
      await openPicked(await handle.getFile(), handle);
  } catch (error) {
    const action = { label: 'Use the plain chooser', run: choosePlainly };
    // The picker reports a folder that it refused just as it reports Cancel.
    if ((error as Error).name !== 'AbortError') warn(`The browser's picker failed. ${messageOf(error)}`, action);
    else tell('This picker refuses folders such as /etc, ~/.ssh and ~/.config.', action, OFFER_MS);
  }
}

async function openAll(
  files: readonly File[],
  handles: readonly (Promise<FileSystemHandle | null> | undefined)[] = [],
): Promise<void> {
  for (const [i, file] of files.entries()) {
    const handle = await handles[i]?.catch(() => null);
    await openPicked(file, handle?.kind === 'file' ? (handle as FileSystemFileHandle) : undefined);
  }
}

export function Intake() {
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
    const drop = ({ dataTransfer }: DragEvent): void => {
      const items = [...dataTransfer!.items].filter(({ kind }) => kind === 'file');
      void openAll(
        [...dataTransfer!.files],
        // Outside a secure context Chromium has the method, and calling it crashes the tab.
        isSecureContext ? items.map((item) => (item as WithHandles).getAsFileSystemHandle?.()) : [],
      );
    };
    const paste = ({ clipboardData, target }: ClipboardEvent): void => {
      const { activeId, dialog, screen } = useApp.getState();
      if (
        !clipboardData ||
        dialog ||
        screen ||
        (target instanceof Element && target.closest('input, textarea, [contenteditable]'))
      )
        return;
      const text = clipboardData.getData('text/plain');
      if (clipboardData.files.length > 0) void openAll([...clipboardData.files]);
      else if (activeId === undefined && text.trim() !== '') void openPasted(text);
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
      {hovering && <div className="drop-hint">Drop to open</div>}
    </>
  );
}
