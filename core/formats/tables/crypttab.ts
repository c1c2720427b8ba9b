// /etc/crypttab (crypttab(5)).
import { table } from '../../grammar/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'crypttab',
  label: 'crypttab',
  fileName: 'crypttab',
  names: /^crypttab$/,
} as const satisfies FormatAbout;

export const syntax = (): Syntax =>
  table({
    columns: [
      { name: 'name' },
      { name: 'device' },
      { name: 'key', optional: true },
      { name: 'options', optional: true },
    ],
    usualRow: /^\S+\s+(?:\/|[A-Z]+=)/,
  });
