// What the page holds besides the files' own state: which are open, and what is shown over them.
import { create } from 'zustand';
import type { FileEditor } from './file-editor.js';
import type { DialogRequest, ScreenRequest } from './requests.js';
import type { Tab } from './tab.js';

export interface Notice {
  readonly id: number;
  readonly kind: 'failure' | 'news';
  readonly message: string;
  readonly action?: { readonly label: string; run(): void } | undefined;
}

export interface Task {
  readonly label: string;
  cancel(): void;
}

interface ShellState {
  /** One for each tab, in their order. */
  readonly editors: readonly FileEditor[];
  /** The one in front. Undefined on the start page. */
  readonly active: FileEditor | undefined;
  readonly notices: readonly Notice[];
  readonly dialog: DialogRequest | undefined;
  /** Takes the place of the tabs, as a guided setup does. */
  readonly screen: ScreenRequest | undefined;
  /** What is taking longer than a blink. */
  readonly tasks: readonly Task[];
  /** The pane that shows where there is room for only one. */
  readonly pane: 'form' | 'text';
}

export const useShell = create<ShellState>(() => ({
  editors: [],
  active: undefined,
  notices: [],
  dialog: undefined,
  screen: undefined,
  tasks: [],
  pane: 'form',
}));

export const openEditors = (): readonly FileEditor[] => useShell.getState().editors;
export const openTabs = (): Tab[] => openEditors().map(({ tab }) => tab);
export const activeEditor = (): FileEditor | undefined => useShell.getState().active;
export const findEditor = (id: string | undefined): FileEditor | undefined =>
  openEditors().find((editor) => editor.id === id);

/** Without an editor, it shows the start page. */
export const bringToFront = (active: FileEditor | undefined): void => useShell.setState({ active });

export const showDialog = (dialog: DialogRequest): void => useShell.setState({ dialog });
export const closeDialog = (): void => useShell.setState({ dialog: undefined });
export const showScreen = (screen: ScreenRequest): void => useShell.setState({ screen, dialog: undefined });
export const closeScreen = (): void => useShell.setState({ screen: undefined, dialog: undefined });

/** Calls `listener` whenever the shell or any open file has changed. Returns how to stop. */
export function onAnyChange(listener: () => void): () => void {
  const listen = (): (() => void)[] => openEditors().map(({ store }) => store.subscribe(listener));
  let stops = listen();
  const stopShell = useShell.subscribe(({ editors }, before) => {
    if (editors !== before.editors) {
      for (const stop of stops) stop();
      stops = listen();
    }
    listener();
  });
  return () => [stopShell, ...stops].forEach((stop) => stop());
}
