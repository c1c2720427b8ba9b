// Where the user is adding. There is one such place at a time.
import { create } from 'zustand';
import {
  type Form,
  isFolded,
  type Offer,
  offerFor,
  type Row,
  rowAtPath,
  rowThatAdds,
} from '../../../core/form/index.js';
import { type Path, samePath } from '../../../core/tree/index.js';
import { currentFile } from '../../state/dispatch.js';
import { findTab, updateTab } from '../../state/store.js';
import { toggledIn } from '../../state/tab.js';

export interface Adding {
  readonly tabId: string;
  readonly offer: Offer;
  /** The row whose button was pressed, where a map has more than one such row. */
  readonly from: Row | undefined;
  /** Differs for each entry, so that each starts with empty fields. */
  readonly turn: number;
}

export const useAdding = create<{ adding?: Adding | undefined }>(() => ({}));
let turns = 0;

/** The row that shows the fields. Undefined once the map or list is gone, as after an undo. */
export function hostOf(form: Form, { offer: { path, index, twin }, from }: Adding): Row | undefined {
  if (!form.file.tree.find(path)) return undefined;
  if (index) return rowAtPath(form, [...path, index - 1]);
  const pressed = from?.kind === 'add-first' && samePath(from.path, path) && form.rows.find(({ id }) => id === from.id);
  return pressed || rowThatAdds(form, twin ? path.slice(0, -1) : path);
}

/** Shows the fields that add to a map or a list, and moves the focus there. */
export function startAdding(tabId: string, offer: Offer, from?: Row): void {
  const adding = { tabId, offer, from, turn: turns++ };
  const tab = findTab(tabId)!;
  const folded = hostOf(tab.form, adding)?.ancestors.filter((row) => isFolded(row, tab.toggled)) ?? [];
  const toggled = folded.reduce((set, row) => toggledIn(set, row.id), tab.toggled);
  updateTab(tabId, { query: '', filter: 'all', toggled, selection: undefined });
  useAdding.setState({ adding });
}

/** Like `startAdding`, with the plain offer of the value at a path. */
export function startAddingTo(tabId: string, path: Path): void {
  const file = currentFile(tabId);
  const slot = file.tree.find(path);
  if (slot) startAdding(tabId, offerFor(file, slot));
}

export const stopAdding = (): void => useAdding.setState({ adding: undefined });
