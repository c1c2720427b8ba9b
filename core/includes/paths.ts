// From the path in an include to the files that it names.
import { baseName } from '../detect/index.js';
import { type DropIns, folderOf, wildcard } from '../programs/index.js';
import type { FileSet } from './file-set.js';

export const hasWildcards = (path: string): boolean => /[*?]|\[.+\]/.test(path);

export const isAbsolutePath = (path: string): boolean => /^(?:\/|[a-z]:[\\/])/i.test(path);

/** `path` as seen from `folder`, without `.` and `..`. The root folder is `''`. */
export function joinPath(folder: string, path: string): string {
  const names: string[] = [];
  for (const name of (isAbsolutePath(path) ? path : `${folder}/${path}`).split(/^[a-z]:/i.test(path) ? /[\\/]/ : '/')) {
    if (name === '..') names.pop();
    else if (name !== '' && name !== '.') names.push(name);
  }
  return names.map((name) => `/${name}`).join('');
}

/** The names in a folder that fit a pattern, sorted by their characters. As in a shell, `*` skips hidden ones. */
export function namesMatching(files: FileSet, folder: string, pattern: string): string[] {
  const fits = wildcard(pattern);
  const names = (files.namesIn(folder) ?? []).filter((name) => fits(name) && (name[0] !== '.' || pattern[0] === '.'));
  return names.sort().map((name) => `${folder}/${name}`);
}

/** The paths that a pattern may name. Only the steps that have wildcards are known to exist. */
export const expandPattern = (files: FileSet, pattern: string): string[] =>
  pattern
    .split('/')
    .slice(1)
    .reduce(
      (folders, name) =>
        folders.flatMap((folder) => (hasWildcards(name) ? namesMatching(files, folder, name) : `${folder}/${name}`)),
      [''],
    );

/**
 * Where an absolute path of the machine may lie in a copy: its longest ends first, in `near` or a folder above that.
 * A pattern keeps a folder of its own, or `/etc/x.d/*.conf` would take whatever lies beside the includer.
 */
export function placesInCopy(path: string, near: string): string[] {
  const names = path.split('/').slice(1);
  const folders = [near];
  while (folders.at(-1) !== '') folders.push(folderOf(folders.at(-1)!));
  const ends = names.map((_, i) => names.slice(i)).filter(([first]) => !hasWildcards(first!));
  return ends.flatMap((end) => folders.map((folder) => `${folder}/${end.join('/')}`));
}

/** The paths of one group of drop-ins in the order of their names, each with those of its name that it hides. */
export function listDropIns(files: FileSet, group: DropIns): { path: string; hides: string[] }[] {
  const byName = new Map<string, string[]>();
  for (const pattern of group) {
    const [folder, name] = [folderOf(pattern), baseName(pattern)];
    const paths = name.startsWith('*') ? namesMatching(files, folder, name) : files.realPath(pattern) ? [pattern] : [];
    for (const path of paths) byName.set(baseName(path), [...(byName.get(baseName(path)) ?? []), path]);
  }
  return [...byName.keys()].sort().map((name) => ({ path: byName.get(name)![0]!, hides: byName.get(name)!.slice(1) }));
}
