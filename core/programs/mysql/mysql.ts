// MySQL and MariaDB, and their clients.
import { needsSection } from '../common-cautions.js';
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'mysql',
  label: 'MySQL',
  format: 'mysql',
  assumed: 'unnamed',
  extensions: 'ini',
  names: /^\.?my(?:[_-].*)?\.(?:cnf|ini)$|(?:mysql|maria|galera).*\.cnf$/,
  paths: /\/(?:mysql|my\.cnf\.d)\/(?:[^/]+\/)*[^/]+\.cnf$/,
  signs: /^\[(?:mysqld(?:_\w+|-?[\d.]+)?|mariadbd?|client-server|galera)\]|^!includedir /,
  keywords: 'innodb[_-]\\w+ sql[_-]mode character[_-]set[_-]server default-character-set max_allowed_packet',
} as const satisfies ProgramAbout;

export const data: ProgramData<'mysql'> = {
  duplicates: {
    wins: 'last',
    scope: 'same-name',
    addUp: `
      (?:loose.)?(?:replicate.\\S+ binlog.(?:do|ignore).db plugin.load.add ignore.db.dirs? ignore.(?:table|database)
      performance.schema.instrument optimizer.switch init.command)`,
  },
  cautions: [needsSection('MySQL will refuse the file.')],
};
