// The open folder as the files among which includes are followed.
import type { FileSet } from '../../core/includes/index.js';
import { folderOf } from '../../core/programs/index.js';
import { parsedIn } from '../state/parsed.js';
import { findEditor } from '../state/shell.js';
import { type Folder, labelIn } from './store.js';

/** A file that has a tab counts as it is there, saved or not. */
export function fileSetOf(folder: Folder): FileSet {
  const { files, links, refused, tabIds, home, served } = folder;
  const names = new Map<string, Set<string>>();
  for (const whole of [...files.keys(), ...links.keys(), ...refused.keys()])
    for (let path = whole; path !== ''; path = folderOf(path)) {
      const parent = folderOf(path);
      names.set(parent, (names.get(parent) ?? new Set<string>()).add(path.slice(parent.length + 1)));
    }
  return {
    extent: served ? 'some' : 'copy',
    home,
    realPath(path) {
      const real = links.get(path) ?? path;
      if (refused.has(real)) throw new Error(refused.get(real));
      return files.has(real) ? real : undefined;
    },
    namesIn(path) {
      if (refused.has(path)) throw new Error(refused.get(path));
      return names.has(path) ? [...names.get(path)!] : undefined;
    },
    read(path) {
      const tab = findEditor(tabIds.get(path))?.tab;
      return tab ? parsedIn(tab.textState).readable : files.get(path)!.bytes;
    },
    label: (path) => labelIn(folder, path),
  };
}
