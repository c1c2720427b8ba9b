// PHP reads php.ini and then its scan folder. That is chosen when PHP is built; these are the usual two.
import { folderOf, type IncludeRules } from '../include-rules.js';

export const includeRules: IncludeRules = {
  mainFiles: (path) => (/\/(?:conf|php)\.d$/.test(folderOf(path)) ? [`${folderOf(folderOf(path))}/php.ini`] : []),
  order: (main) =>
    main.endsWith('/php.ini')
      ? [[main], ['conf.d', 'php.d'].map((name) => `${folderOf(main)}/${name}/*.ini`)]
      : [[main]],
  sectionsMerge: true,
};
