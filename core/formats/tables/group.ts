// /etc/group (group(5)).
import { colonTable } from '../../grammar/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'group',
  label: 'group',
  fileName: 'group',
  names: /^group$/,
  lines: /^(?:[^:]*:){3}/,
} as const satisfies FormatAbout;

export const syntax = (): Syntax => colonTable(['name', 'password', 'gid', 'members'], ['gid']);
