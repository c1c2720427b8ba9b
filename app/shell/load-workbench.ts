// The workbench, which is the start page with the tabs and their editors, loads when it is first needed, which for
// someone who only answers a setup is never.
import { create } from 'zustand';
import type { ConfigFile } from '../../core/document/index.js';
import type { LinkedFiles, Setup } from '../../core/share/index.js';
import type { FileEditor } from '../state/file-editor.js';
import type { TabOptions } from '../state/tabs.js';

/** The ways into the workbench. Importing its parts directly would have the bundler cut it into many files. */
export interface Entrances {
  /** Opens a file in a new tab. */
  addTab(original: ConfigFile, options?: TabOptions): FileEditor;
  /** Opens folders that were dropped or picked. */
  openFolders(folders: readonly (FileSystemDirectoryHandle | FileSystemDirectoryEntry)[]): Promise<void>;
  /** Opens a folder from the plain chooser, which gives all of its files. */
  openFolderFiles(files: readonly File[]): Promise<void>;
  /** Stores the drafts that are due. */
  storeNow(): Promise<void>;
  /** Opens the files that a link holds. */
  openLinkedFiles(content: LinkedFiles): Promise<void>;
  /** Opens a setup in the maker. */
  editSetup(setup: Setup): Promise<void>;
}

interface WorkbenchLoad {
  /** `App` loads the workbench once it is wanted. */
  readonly wanted: boolean;
  readonly entrances?: Entrances;
  /** Whether the drafts of the last visit are open again. */
  readonly restored: boolean;
}

export const useWorkbench = create<WorkbenchLoad>(() => ({ wanted: false, restored: false }));

function workbenchOnce(isReady: (state: WorkbenchLoad) => boolean): Promise<Entrances> {
  return new Promise((resolve) => {
    const stop = useWorkbench.subscribe((state) => {
      if (!state.entrances || !isReady(state)) return;
      stop();
      resolve(state.entrances);
    });
    useWorkbench.setState({ wanted: true });
  });
}

/** Resolves as soon as the workbench's code is there. */
export const loadWorkbench = (): Promise<Entrances> => workbenchOnce(() => true);

/** Resolves when the drafts are open again too, so that a link's files open beside them and end up in front. */
export const restoreWorkbench = (): Promise<Entrances> => workbenchOnce(({ restored }) => restored);
