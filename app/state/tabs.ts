import type { ConfigFile } from '../../core/document/index.js';
import { Form } from '../../core/form/index.js';
import type { Guide, Mistake } from '../../core/schema/index.js';
import { catchUp } from './dispatch.js';
import { editorStateFor } from './editor-state.js';
import { parsedIn } from './parsed.js';
import { reviewOf } from './review.js';
import { findTab, updateTab, useApp } from './store.js';
import type { Tab } from './tab.js';

export const newId = (): string =>
  [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join('');

export interface TabOptions extends Partial<
  Pick<Tab, 'id' | 'schema' | 'blanks' | 'disk' | 'savedText' | 'guessAccepted'>
> {
  /** The file as it is now, where that is no longer the original. */
  readonly file?: ConfigFile;
}

export function makeTab(original: ConfigFile, { file = original, ...options }: TabOptions = {}): Tab {
  const editor = editorStateFor(original, file);
  const form = new Form(parsedIn(editor).readable);
  return {
    id: newId(),
    editor,
    generation: 0,
    original,
    savedText: original.text,
    form,
    review: reviewOf(original, file, form, []),
    mistakes: [],
    blanks: [],
    typed: new Map(),
    query: '',
    filter: 'all',
    toggled: new Set(),
    plain: new Set(),
    revealed: new Set(),
    secretsShown: false,
    ...options,
  };
}

/** Opens a file in a new tab, in front, and gives the tab's id. */
export function addTab(original: ConfigFile, options?: TabOptions): string {
  const tab = makeTab(original, options);
  useApp.setState(({ tabs }) => ({ tabs: [...tabs, tab], activeId: tab.id, screen: null }));
  return tab.id;
}

export function removeTab(id: string): void {
  useApp.setState(({ tabs, activeId }) => {
    const index = tabs.findIndex((tab) => tab.id === id);
    return {
      tabs: tabs.toSpliced(index, 1),
      activeId: activeId === id ? (tabs[index + 1] ?? tabs[index - 1])?.id : activeId,
    };
  });
}

export function setGuide(id: string, guide: Guide | undefined): void {
  updateTab(id, { guide, mistakes: [] });
  catchUp(id);
}

/** `file` is the version that was validated. If the text has moved on since, the result is dropped. */
export function setMistakes(id: string, file: ConfigFile, mistakes: readonly Mistake[]): void {
  const tab = findTab(id);
  if (!tab || parsedIn(tab.editor).file !== file || parsedIn(tab.editor).pending) return;
  // Rows that are offered may depend on values, through a schema's conditions. A large form keeps its rows.
  const anew = tab.form.file !== file && tab.form.rows.length < 1000;
  if (!anew && mistakes.length === 0 && tab.mistakes.length === 0) return;
  updateTab(id, { mistakes });
  catchUp(id, anew);
}
