import type { ConfigFile } from '../../core/document/index.js';
import { Form } from '../../core/form/index.js';
import { FileEditor } from './file-editor.js';
import { LONG_TEXT, STEP_ROWS } from './listing.js';
import { parsedIn } from './parsed.js';
import { NO_REVIEW, reviewOf } from './review.js';
import { useShell } from './shell.js';
import type { Tab } from './tab.js';
import { textStateFor } from './text-state.js';

export const newId = (): string =>
  [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join('');

export interface TabOptions extends Partial<
  Pick<Tab, 'id' | 'schema' | 'blanks' | 'disk' | 'savedText' | 'guessAccepted' | 'path' | 'draftWanted'>
> {
  /** The file as it is now, where that is no longer the original. */
  readonly file?: ConfigFile;
}

/** Of a long file it lists only the first rows. Its editor goes on from there. */
export function makeTab(original: ConfigFile, { file = original, ...options }: TabOptions = {}): Tab {
  const textState = textStateFor(original, file);
  const form = new Form(
    parsedIn(textState).readable,
    undefined,
    undefined,
    file.text.length > LONG_TEXT ? STEP_ROWS : Infinity,
  );
  return {
    id: newId(),
    textState,
    generation: 0,
    original,
    savedText: original.text,
    form,
    review: form.isWhole ? reviewOf(original, file, form, []) : NO_REVIEW,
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

/** Opens a file in a new tab, in front. */
export function addTab(original: ConfigFile, options?: TabOptions): FileEditor {
  const editor = new FileEditor(makeTab(original, options));
  useShell.setState(({ editors }) => ({ editors: [...editors, editor], active: editor, screen: undefined }));
  return editor;
}

/** If the tab was in front, its neighbour takes its place. */
export function removeTab(editor: FileEditor): void {
  if (!editor.isOpen) return;
  editor.close();
  useShell.setState(({ editors, active }) => {
    const index = editors.indexOf(editor);
    return {
      editors: editors.toSpliced(index, 1),
      active: active === editor ? (editors[index + 1] ?? editors[index - 1]) : active,
    };
  });
}
