// The selected row and the text cursor follow each other. The way from the text to the form is in file-editor.ts.
import { Transaction } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { isFolded, type Row, rowAtPath, spanAtPath, spanOfRow } from '../../core/form/index.js';
import type { Path } from '../../core/tree/index.js';
import type { FileEditor } from './file-editor.js';
import { type Selection, type Tab, toggledIn } from './tab.js';
import { fromForm } from './text-state.js';

export function showInText(editor: FileEditor, at: number | undefined): void {
  if (at === undefined) return;
  editor.dispatch({
    selection: { anchor: Math.min(at, editor.tab.textState.doc.length) },
    effects: EditorView.scrollIntoView(Math.min(at, editor.tab.textState.doc.length), { yMargin: 80, xMargin: 40 }),
    annotations: [fromForm.of({ sameWord: false }), Transaction.addToHistory.of(false)],
  });
}

/** Selects a row in both panes. `path` is that of a value inside the row, for a row that shows several. */
export function selectRow(editor: FileEditor, row: Row, then: Selection['then'], path?: Path): void {
  let { toggled } = editor.tab;
  for (const section of row.ancestors)
    if (then !== 'stay' && isFolded(section, toggled)) toggled = toggledIn(toggled, section.id);
  editor.update({ selection: { id: row.id, then }, toggled });
  const file = editor.currentFile();
  if (file.readable) showInText(editor, ((path && spanAtPath(file, path)) ?? spanOfRow(file, row))?.to);
}

export function selectPath(editor: FileEditor, path: Path, then: Selection['then'] = 'focus'): void {
  editor.withAllRows(() => {
    const row = rowAtPath(editor.tab.form, path);
    if (row) selectRow(editor, row, then, path);
  });
}

export const selectedPath = ({ form, selection }: Tab): Path | undefined =>
  form.rows.find(({ id }) => id === selection?.id)?.path;
