// Over half of a file's first paint is code that runs for the first time. That is done while the start page waits.
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { openFile } from '../../core/document/index.js';
import { RowView } from '../form/row-view.js';
import { EditorContext } from '../state/context.js';
import { FileEditor } from '../state/file-editor.js';
import { openEditors } from '../state/shell.js';
import { makeTab } from '../state/tabs.js';
import { StatusBar } from './status-bar.js';
import { Workspace } from './workspace.js';

const SAMPLE = '# A section.\n[server]\n# Its name.\nname = example\nport = 8080\nsecure = true\n';

/** Draws an editor for a sample where it cannot be seen, and takes it away again before anything else runs. */
export async function rehearse(): Promise<void> {
  const file = await openFile(SAMPLE, { name: 'sample.ini' });
  if (openEditors().length > 0) return;
  const editor = new FileEditor(makeTab(file));
  const host = document.body.appendChild(document.createElement('div'));
  host.style.cssText = 'position: fixed; inset: 0; visibility: hidden';
  const root = createRoot(host);
  try {
    flushSync(() =>
      root.render(
        <EditorContext value={editor}>
          <Workspace />
          {/* The form draws no rows until it has been measured, in a later frame. */}
          {editor.tab.form.rows.map((row) => (
            <RowView key={row.id} row={row} joined={undefined} adding={undefined} found={false} />
          ))}
          <StatusBar />
        </EditorContext>,
      ),
    );
    host.getBoundingClientRect();
  } finally {
    root.unmount();
    host.remove();
    editor.close();
  }
}
