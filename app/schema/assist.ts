import { Compartment, type Extension } from '@codemirror/state';
import { ViewPlugin } from '@codemirror/view';
import type { FileEditor } from '../state/file-editor.js';
import { messageOf, warn } from '../state/notices.js';

/** Completion and hover for a tab's text pane. Their code is loaded when the tab first has a schema or a program's settings. */
export function schemaAssist(editor: FileEditor): Extension {
  const slot = new Compartment();
  const loader = ViewPlugin.define(() => {
    let shown = true;
    const stop = editor.store.subscribe(look);

    function look(): void {
      const { tab } = editor;
      if (!tab.guide && !tab.original.origin.settings) return;
      stop();
      import('./text-help.js').then(
        ({ textHelp }) => shown && editor.dispatch({ effects: slot.reconfigure(textHelp(editor)) }),
        (error) => warn(messageOf(error)),
      );
    }

    look();
    return {
      destroy() {
        shown = false;
        stop();
      },
    };
  });
  return [slot.of([]), loader];
}
