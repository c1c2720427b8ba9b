import { UTF_8 } from '../../core/text/index.js';
import { EditError } from '../../core/tree/index.js';
import type { FileEditor } from '../state/file-editor.js';
import { tell, warn } from '../state/notices.js';
import { downloadBytes } from './download-bytes.js';
import { unlessNewErrors } from './new-errors.js';
import { convertEncoding } from './reinterpret.js';

/** The tab's bytes; or, if its encoding cannot hold what was typed, a notice with the way out. */
export function bytesOfTab(editor: FileEditor): Uint8Array | undefined {
  try {
    return editor.currentFile().bytes();
  } catch (error) {
    if (!(error instanceof EditError)) throw error;
    warn(error.message, { label: 'Convert to UTF-8', run: () => convertEncoding(editor, UTF_8) });
    return undefined;
  }
}

export function downloadTab(editor: FileEditor): void {
  const bytes = bytesOfTab(editor);
  if (!bytes) return;
  unlessNewErrors(editor, 'Download', () => {
    const { name } = editor.tab.original.origin;
    downloadBytes(name, bytes);
    if (name.startsWith('.')) tell(`Browsers drop the dot from a name like ${name}. If yours did, rename the file.`);
    editor.update({ savedText: editor.currentFile().text });
  });
}

export async function copyText(text: string, done = 'Copied.'): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    tell(done);
  } catch {
    warn('The browser did not allow copying. Select the text and copy it yourself.');
  }
}
