// tmpfiles.d(5). A `-` stands for the default, and the argument is the rest of the line as written.
import { quotedForBlanks, REST, table } from '../../grammar/index.js';
import { token } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'tmpfiles',
  label: 'tmpfiles.d',
  fileName: 'tmpfiles.conf',
  names: /tmpfiles(?:\.conf)?$/,
  paths: /tmpfiles\.d\/[^/]+\.conf$/,
  lines: /^[A-Za-z][+!=~^$?-]*\s+["/%]/,
  signs: /^[A-Za-z][+!=~^$?-]*\s+[/%]\S+\s+(?:[~:]?\d{3,4}|-)(?!\S)/,
} as const satisfies FormatAbout;

export const syntax = (): Syntax =>
  table({
    columns: [
      { name: 'type', value: token(/[A-Za-z][+!=~^$?-]*/, undefined, 'a type such as d') },
      { name: 'path', value: token(/"[^"\r\n]*"|[/%]\S*/, quotedForBlanks, 'a path from the root') },
      { name: 'mode', value: token(/[~:]*[0-7]{3,4}|-/, undefined, 'a mode such as 0755'), optional: true },
      { name: 'user', optional: true },
      { name: 'group', optional: true },
      { name: 'age', optional: true },
      { name: 'argument', value: token(new RegExp(REST)), optional: true },
    ],
    usualRow: /^\S+\s+[/%]/,
  });
