import { inferSchema } from '../../core/schema/index.js';
import { secretsIn } from '../../core/secrets/index.js';
import { downloadBytes } from '../files/download-bytes.js';
import type { FileEditor } from '../state/file-editor.js';

/** Downloads a starting schema for a tab's file. */
export async function exportSchema(editor: FileEditor): Promise<void> {
  const file = editor.currentFile();
  if (!file.readable) throw new Error('The file cannot be read as it is now. Mend its errors first.');
  const guide = editor.tab.guide;
  const hidden = new Set(
    secretsIn(file, file.tree.top, guide && ((path) => guide.describe(file, path)?.secret ?? false)).map(
      ({ place }) => place.node,
    ),
  );
  const schema = inferSchema(file, ({ sources }) => hidden.has(sources[0]!.node));
  const stem = file.origin.name.replace(/^\.|\.[^.]*$/g, '') || 'config';
  downloadBytes(`${stem}.schema.json`, new TextEncoder().encode(`${JSON.stringify(schema, null, 2)}\n`));
}
