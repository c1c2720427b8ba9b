import { openFile } from '../../document/index.js';
import { Includes } from '../includes.js';

/** What is in force around `path`, among texts by their paths. */
export async function around(texts, path, extent = 'all') {
  const contents = new Map(Object.entries(texts).map(([name, text]) => [name, new TextEncoder().encode(text)]));
  const files = {
    extent,
    home: '/home/me',
    realPath: (name) => (contents.has(name) ? name : undefined),
    namesIn(folder) {
      const below = [...contents.keys()].filter((name) => name.startsWith(`${folder}/`));
      return below.length > 0
        ? [...new Set(below.map((name) => name.slice(folder.length + 1).split('/')[0]))]
        : undefined;
    },
    read: (name) => contents.get(name),
    label: (name) => name,
  };
  return new Includes(files).around(path, await openFile(texts[path], { name: path }));
}
