// The order of "sysctl --system": the files of all sysctl.d folders by name, and then sysctl.conf.
import { folderOf, type IncludeRules, systemFolders } from '../include-rules.js';

const foldersLike = (folder: string): string[] => systemFolders(folder, /sysctl\.d/);

export const includeRules: IncludeRules = {
  mainFiles: (path) =>
    folderOf(path).endsWith('/sysctl.d') ? [`${folderOf(foldersLike(folderOf(path))[0]!)}/sysctl.conf`] : [],
  order: (main) =>
    main.endsWith('/sysctl.conf')
      ? [foldersLike(`${folderOf(main)}/sysctl.d`).map((folder) => `${folder}/*.conf`), [main]]
      : [[main]],
  // A leading "-" only silences errors. Where the first separator is a slash, dots and slashes have changed places.
  canonical(name) {
    const bare = name.replace(/^-/, '');
    return /^[^.]*\//.test(bare) ? bare.replace(/[./]/g, (mark) => (mark === '.' ? '/' : '.')) : bare;
  },
};
