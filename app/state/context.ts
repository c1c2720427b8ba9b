import { createContext, useContext, useSyncExternalStore } from 'react';
import { useStore } from 'zustand';
import { useShallow } from 'zustand/react/shallow';
import type { FileEditor } from './file-editor.js';
import { onAnyChange } from './shell.js';
import type { Tab } from './tab.js';

/** The editor of the file that a part of the page belongs to. */
export const EditorContext = createContext<FileEditor | undefined>(undefined);

export const useEditor = (): FileEditor => useContext(EditorContext)!;

/** Part of an editor's state. The component renders again only when that, or a member of it, changes. */
export const useTabOf = <T>(editor: FileEditor, select: (tab: Tab) => T): T =>
  useStore(editor.store, useShallow(select));

/** Like `useTabOf`, for the enclosing editor. */
export const useTab = <T>(select: (tab: Tab) => T): T => useTabOf(useEditor(), select);

/** A value that may depend on any open file. It must compare equal for as long as it has not changed. */
export const useAcrossEditors = <T>(read: () => T): T => useSyncExternalStore(onAnyChange, read);
