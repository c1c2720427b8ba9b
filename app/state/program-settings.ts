// Gives each tab the settings of its program, once the file has been painted without them.
import { ConfigFile, lacksSettings, type Origin, withSettings } from '../../core/document/index.js';
import type { FileEditor } from './file-editor.js';
import { messageOf, warn } from './notices.js';
import { setFile } from './parsed.js';
import { onAnyChange, openEditors } from './shell.js';
import { painted } from './tasks.js';

const asked = new WeakSet<Origin>();

async function load(editor: FileEditor, origin: Origin): Promise<void> {
  await painted();
  const known = await withSettings(origin);
  const original = editor.tab.original;
  if (!editor.isOpen || original.origin !== origin) return;
  // The trees stay as they are.
  const told = ({ text, tree, shape }: ConfigFile) => new ConfigFile(known, text, tree.top.node, shape);
  const [file, first] = [editor.currentFile(), told(original)];
  editor.dispatch({ effects: setFile.of(file === original ? first : told(file)) });
  editor.update({ original: first });
  editor.catchUpSoon(true);
}

export function watchPrograms(): void {
  onAnyChange(() => {
    for (const editor of openEditors()) {
      const { origin } = editor.tab.original;
      if (!lacksSettings(origin) || asked.has(origin)) continue;
      asked.add(origin);
      load(editor, origin).catch((error) => warn(`Help for ${origin.name} could not be loaded. ${messageOf(error)}`));
    }
  });
}
