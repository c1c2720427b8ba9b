// /etc/security/access.conf (access.conf(5)). The first rule that matches a login decides.
import { REST, series, table } from '../../grammar/index.js';
import { separator, token } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'access',
  label: 'Login access',
  fileName: 'access.conf',
  names: /^access\.conf$/,
  lines: /^[+-]\s*:/,
} as const satisfies FormatAbout;

export const syntax = (): Syntax =>
  table({
    columns: [
      { name: 'permission', value: token(/[+-]/, undefined, '"+" or "-"') },
      { name: 'users', value: token(new RegExp(series(String.raw`[^\s:]+`)), undefined, 'users') },
      { name: 'origins', value: token(new RegExp(REST), undefined, 'origins') },
    ],
    between: separator(/[ \t]*:[ \t]*/, ':'),
    order: [{ adding: /^/, above: /^[+-] ALL(?: EXCEPT .*)? ALL$/ }],
    endsInText: true,
  });
