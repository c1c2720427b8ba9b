import { openFile } from '../../../core/document/index.js';
import { writeTyped } from '../../../core/form/index.js';
import { typeInto } from '../edits.js';
import { FileEditor } from '../file-editor.js';
import { makeTab } from '../tabs.js';

export const editorFor = async (name, text) => new FileEditor(makeTab(await openFile(text, { name })));

export const textIn = (editor) => editor.tab.textState.sliceDoc();

/** Gives a field each of these texts in turn, as the keys of one word do. */
export function typeInField(editor, path, texts, readAs = 'string') {
  const key = JSON.stringify(path);
  const typing = { field: key, key, path, write: (base, text) => ({ ...writeTyped(base, path, text, readAs), path }) };
  for (const text of texts) typeInto(editor, typing, text, true);
}

/** Types into the text pane, after the first `after`. */
export function typeInText(editor, after, insert) {
  const from = textIn(editor).indexOf(after) + after.length;
  editor.dispatch({ changes: { from, insert }, selection: { anchor: from + insert.length }, userEvent: 'input.type' });
}
