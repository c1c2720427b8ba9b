// Gives each tab the settings of its program, once the file has been painted without them.
import { ConfigFile, lacksSettings, type Origin, withSettings } from '../../core/document/index.js';
import { catchUp, currentFile, dispatch } from './dispatch.js';
import { messageOf, warn } from './notices.js';
import { setFile } from './parsed.js';
import { findTab, updateTab, useApp } from './store.js';

const asked = new WeakSet<Origin>();

async function load(id: string, origin: Origin): Promise<void> {
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const known = await withSettings(origin);
  const original = findTab(id)?.original;
  if (original?.origin !== origin) return;
  // The trees stay as they are.
  const told = ({ text, tree, shape }: ConfigFile) => new ConfigFile(known, text, tree.top.node, shape);
  const [file, first] = [currentFile(id), told(original)];
  dispatch(id, { effects: setFile.of(file === original ? first : told(file)) });
  updateTab(id, { original: first });
  catchUp(id, true);
}

export function watchPrograms(): void {
  useApp.subscribe(({ tabs }) => {
    for (const { id, original } of tabs) {
      const { origin } = original;
      if (!lacksSettings(origin) || asked.has(origin)) continue;
      asked.add(origin);
      load(id, origin).catch((error) => warn(`Help for ${origin.name} could not be loaded. ${messageOf(error)}`));
    }
  });
}
