// /etc/passwd (passwd(5)).
import { colonTable } from '../../grammar/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'passwd',
  label: 'passwd',
  fileName: 'passwd',
  names: /^passwd$/,
  lines: /^(?:[^:]*:){6}/,
} as const satisfies FormatAbout;

export const syntax = (): Syntax =>
  colonTable(['name', 'password', 'uid', 'gid', 'comment', 'home', 'shell'], ['uid', 'gid']);
