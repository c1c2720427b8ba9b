// The editor loads when it is first needed, which for someone who only answers a setup is never.
import { create } from 'zustand';
import type { ConfigFile } from '../../core/document/index.js';
import type { LinkedFiles, Setup } from '../../core/share/index.js';
import type { receiveFolder } from '../folder/entry.js';
import type { TabOptions } from '../state/tabs.js';

/** The ways into the editor. Importing its parts directly would have the bundler cut it into many files. */
export interface EditorEntrances {
  /** Opens a file in a new tab, and gives the tab's id. */
  addTab(original: ConfigFile, options?: TabOptions): string;
  /** Runs one of the ways to read a folder of the browser's machine. */
  receiveFolder: typeof receiveFolder;
  /** Stores the drafts that are due. */
  storeNow(): Promise<void>;
  /** Opens the files that a link holds. */
  openLinkedFiles(content: LinkedFiles): Promise<void>;
  /** Opens a setup in the maker. */
  editSetup(setup: Setup): Promise<void>;
}

interface EditorLoad {
  /** `App` loads the editor once it is wanted. */
  readonly wanted: boolean;
  readonly entrances?: EditorEntrances;
  /** Whether the drafts of the last visit are open again. */
  readonly restored: boolean;
}

export const useEditor = create<EditorLoad>(() => ({ wanted: false, restored: false }));

function editorOnce(isReady: (state: EditorLoad) => boolean): Promise<EditorEntrances> {
  return new Promise((resolve) => {
    const stop = useEditor.subscribe((state) => {
      if (!state.entrances || !isReady(state)) return;
      stop();
      resolve(state.entrances);
    });
    useEditor.setState({ wanted: true });
  });
}

/** Resolves as soon as the editor's code is there. */
export const loadEditor = (): Promise<EditorEntrances> => editorOnce(() => true);

/** Resolves when the drafts are open again too, so that a link's files open beside them and end up in front. */
export const restoreEditor = (): Promise<EditorEntrances> => editorOnce(({ restored }) => restored);
