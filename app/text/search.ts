// Find and replace in the text pane. Its code is loaded when the pane first has the focus.
import { Compartment, type Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import type { FileEditor } from '../state/file-editor.js';
import { messageOf, warn } from '../state/notices.js';

const slot = new Compartment();

async function load(editor: FileEditor, view: EditorView, open: boolean): Promise<void> {
  try {
    const { openSearchPanel, searchKeymap } = await import('@codemirror/search');
    if (!view.dom.isConnected) return;
    editor.dispatch({ effects: slot.reconfigure(keymap.of(searchKeymap)) });
    if (open) openSearchPanel(view);
  } catch (error) {
    if (open) warn(`Search could not be loaded. ${messageOf(error)}`);
  }
}

export const textSearch = (editor: FileEditor): Extension =>
  slot.of([
    EditorView.domEventObservers({ focus: (_, view) => void load(editor, view, false) }),
    keymap.of([{ key: 'Mod-f', run: (view) => (void load(editor, view, true), true) }]),
  ]);
