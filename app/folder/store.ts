// The folder that is open beside the tabs. Only this file and `entry.ts` are in the first bundle.
import { create } from 'zustand';
import type { Identity } from '../../core/detect/index.js';
import type { Disk } from '../state/tab.js';

export interface FolderFile {
  /** With `/` between its folders, and one at its start. */
  readonly path: string;
  readonly identity: Identity | undefined;
  /** As last read or saved. */
  readonly bytes: Uint8Array;
  readonly text: string;
  /** Reads it anew, for a tab. */
  load(): Promise<{ readonly bytes: Uint8Array; readonly disk?: Disk | undefined }>;
}

export interface Folder {
  /** Paths are shown from here. Undefined while no folder is open. */
  readonly root: string | undefined;
  /** Whether it comes from the command, and so has the paths of its machine. */
  readonly served: boolean;
  readonly home?: string | undefined;
  /** By path, in the order of the list. */
  readonly files: ReadonlyMap<string, FolderFile>;
  /** Files that are not listed, each with the reason. */
  readonly refused: ReadonlyMap<string, string>;
  /** Further paths of the files. */
  readonly links: ReadonlyMap<string, string>;
  /** The id of the tab that each file was last opened in. */
  readonly tabIds: ReadonlyMap<string, string>;
  /** Whether the list is worth showing. */
  readonly listed: boolean;
}

export const NO_FOLDER: Folder = {
  root: undefined,
  served: false,
  home: undefined,
  files: new Map(),
  refused: new Map(),
  links: new Map(),
  tabIds: new Map(),
  listed: false,
};

export const useFolder = create<Folder>(() => NO_FOLDER);

/** A path as the list and the notes show it. */
export const labelIn = ({ root }: Pick<Folder, 'root'>, path: string): string =>
  root && path.startsWith(`${root}/`) ? path.slice(root.length + 1) : path;

/** The path of the folder's file that a tab shows. */
export const listedPathOf = ({ tabIds }: Folder, id: string | undefined): string | undefined =>
  [...tabIds].find(([, editor]) => editor === id)?.[0];

/** Takes note of what a tab has saved, for the time after it is closed. */
export function noteSaved(id: string, content: Pick<FolderFile, 'bytes' | 'text'>): void {
  const folder = useFolder.getState();
  const file = folder.files.get(listedPathOf(folder, id) ?? '');
  if (file) useFolder.setState({ files: new Map(folder.files).set(file.path, { ...file, ...content }) });
}
