// pg_ident.conf ("User Name Maps" in the PostgreSQL manual).
import { foldedGap, quotableCell, table } from '../../grammar/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'pg-ident',
  label: 'pg_ident.conf',
  fileName: 'pg_ident.conf',
  names: /^pg_ident\.conf$/,
} as const satisfies FormatAbout;

export const syntax = (): Syntax =>
  table({
    columns: [
      { name: 'map', value: quotableCell('the name of a map') },
      { name: 'system', value: quotableCell('a system user') },
      { name: 'user', value: quotableCell('a database user'), optional: true },
    ],
    between: foldedGap,
    inlineComments: { markers: '#', where: 'anywhere' },
    usualRow: /^[a-z]\w*(?:\t| {2})\s*\S+\s+\S+$/,
  });
