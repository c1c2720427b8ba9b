// Where the user is adding. A file has one such place at a time.
import {
  type AddOffer,
  type Form,
  isFolded,
  offerFor,
  type Row,
  rowAtPath,
  rowThatAdds,
} from '../../../core/form/index.js';
import { type Path, samePath } from '../../../core/tree/index.js';
import type { FileEditor } from '../../state/file-editor.js';
import { type Adding, toggledIn } from '../../state/tab.js';

/** The row that shows the fields. Undefined once the map or list is gone, as after an undo. */
export function hostRowOf(form: Form, { offer: { path, index, twin }, from }: Adding): Row | undefined {
  if (!form.file.tree.find(path)) return undefined;
  if (index) return rowAtPath(form, [...path, index - 1]);
  const pressed = from?.kind === 'add-first' && samePath(from.path, path) && form.rows.find(({ id }) => id === from.id);
  return pressed || rowThatAdds(form, twin ? path.slice(0, -1) : path);
}

/** Shows the fields that add to a map or a list, and moves the focus there. */
export function startAdding(editor: FileEditor, offer: AddOffer, from?: Row): void {
  const { tab } = editor;
  const adding = { offer, from, turn: (tab.adding?.turn ?? 0) + 1 };
  const folded = hostRowOf(tab.form, adding)?.ancestors.filter((row) => isFolded(row, tab.toggled)) ?? [];
  const toggled = folded.reduce((set, row) => toggledIn(set, row.id), tab.toggled);
  editor.update({ query: '', filter: 'all', toggled, selection: undefined, adding });
}

/** Like `startAdding`, with the plain offer of the value at a path. */
export function startAddingTo(editor: FileEditor, path: Path): void {
  const file = editor.currentFile();
  const slot = file.tree.find(path);
  if (slot) startAdding(editor, offerFor(file, slot));
}

export const stopAdding = (editor: FileEditor): void => editor.update({ adding: undefined });
