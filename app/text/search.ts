// Find and replace in the text pane. Its code is loaded when the pane first has the focus.
import { Compartment, type Extension } from '@codemirror/state';
import { EditorView, keymap } from '@codemirror/view';
import { messageOf, warn } from '../state/notices.js';

const slot = new Compartment();

async function load(view: EditorView, open: boolean): Promise<void> {
  try {
    const { openSearchPanel, searchKeymap } = await import('@codemirror/search');
    if (!view.dom.isConnected) return;
    if (slot.get(view.state) === waiting) view.dispatch({ effects: slot.reconfigure(keymap.of(searchKeymap)) });
    if (open) openSearchPanel(view);
  } catch (error) {
    if (open) warn(`Search could not be loaded. ${messageOf(error)}`);
  }
}

const waiting: Extension = [
  EditorView.domEventObservers({ focus: (_, view) => void load(view, false) }),
  keymap.of([{ key: 'Mod-f', run: (view) => (void load(view, true), true) }]),
];

export const textSearch: Extension = slot.of(waiting);
