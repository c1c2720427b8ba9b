// The selected row and the text cursor follow each other. The way from the text to the form is in dispatch.ts.
import { Transaction } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { isFolded, type Row, rowAtPath, spanAtPath, spanOfRow } from '../../core/form/index.js';
import type { Path } from '../../core/tree/index.js';
import { currentFile, dispatch } from './dispatch.js';
import { fromForm } from './editor-state.js';
import { findTab, updateTab } from './store.js';
import { type Selection, type Tab, toggledIn } from './tab.js';

export function showInText(id: string, at: number | undefined): void {
  if (at === undefined) return;
  dispatch(id, {
    selection: { anchor: Math.min(at, findTab(id)!.editor.doc.length) },
    effects: EditorView.scrollIntoView(Math.min(at, findTab(id)!.editor.doc.length), { yMargin: 80, xMargin: 40 }),
    annotations: [fromForm.of({ sameWord: false }), Transaction.addToHistory.of(false)],
  });
}

/** Selects a row in both panes. `path` is that of a value inside the row, for a row that shows several. */
export function selectRow(id: string, row: Row, then: Selection['then'], path?: Path): void {
  let { toggled } = findTab(id)!;
  for (const section of row.ancestors)
    if (then !== 'stay' && isFolded(section, toggled)) toggled = toggledIn(toggled, section.id);
  updateTab(id, { selection: { id: row.id, then }, toggled });
  const file = currentFile(id);
  if (file.readable) showInText(id, ((path && spanAtPath(file, path)) ?? spanOfRow(file, row))?.to);
}

export function selectPath(id: string, path: Path, then: Selection['then'] = 'focus'): void {
  const row = rowAtPath(findTab(id)!.form, path);
  if (row) selectRow(id, row, then, path);
}

export const selectedPath = ({ form, selection }: Tab): Path | undefined =>
  form.rows.find(({ id }) => id === selection?.id)?.path;
