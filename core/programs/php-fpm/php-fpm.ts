// PHP-FPM and its pools.
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'php-fpm',
  label: 'PHP-FPM',
  format: 'php-ini',
  names: /php.*fpm.*\.conf$|^www\.conf$/,
  paths: /\/(?:pool|php-fpm)\.d\/[^/]+\.conf$/,
  keywords: 'pm\\.\\w+ php_(?:admin_)?(?:value|flag)\\[\\S+ listen\\.(?:owner|allowed_clients)',
} as const satisfies ProgramAbout;

export const data: ProgramData<'php-ini'> = {
  duplicates: { wins: 'last', addUp: String.raw`include .*\[\] php_\w+\[extension\]` },
  includes: 'include',
};
