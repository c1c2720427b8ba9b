import { UTF_8 } from '../../core/text/index.js';
import { EditError } from '../../core/tree/index.js';
import { currentFile } from '../state/dispatch.js';
import { tell, warn } from '../state/notices.js';
import { findTab, updateTab } from '../state/store.js';
import { downloadBytes } from './download-bytes.js';
import { unlessNewErrors } from './new-errors.js';
import { convertEncoding } from './reinterpret.js';

export { downloadBytes };

/** The tab's bytes; or, if its encoding cannot hold what was typed, a notice with the way out. */
export function bytesOfTab(id: string): Uint8Array | undefined {
  try {
    return currentFile(id).bytes();
  } catch (error) {
    if (!(error instanceof EditError)) throw error;
    warn(error.message, { label: 'Convert to UTF-8', run: () => convertEncoding(id, UTF_8) });
    return undefined;
  }
}

export function downloadTab(id: string): void {
  const bytes = bytesOfTab(id);
  if (!bytes) return;
  unlessNewErrors(id, 'Download', () => {
    const { name } = findTab(id)!.original.origin;
    downloadBytes(name, bytes);
    if (name.startsWith('.')) tell(`Browsers drop the dot from a name like ${name}. If yours did, rename the file.`);
    updateTab(id, { savedText: currentFile(id).text });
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
