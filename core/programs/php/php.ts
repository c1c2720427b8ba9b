// PHP's own settings. Its sections are only headings, except for those of one path or host.
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'php',
  label: 'PHP',
  format: 'php-ini',
  extensions: 'ini',
  names: /^php(?:[\d._-].*)?\.ini(?:-\w+)?$|[._-]php\.ini$|^\.user\.ini$|(?:xdebug|opcache|php-ext).*\.ini$/,
  paths: /\/php[\d.]*\/(?:[^/]+\/)*[^/]+\.ini$|\/php\.d\/[^/]+\.ini$/,
  signs: /^\[PHP\]|^\s*extension\s*=.*\.(?:so|dll)/,
  keywords: `
    (?:xdebug|opcache|apc|zend|mbstring|mysqli|cgi)\\.\\w+ session\\.(?:save_|gc_|use_|cookie_)\\w+ date\\.timezone zend_extension
    memory_limit upload_max_filesize post_max_size max_(?:execution_time|input_\\w+) display_\\w*errors error_reporting
    short_open_tag expose_php allow_url_\\w+`,
} as const satisfies ProgramAbout;

export const data: ProgramData<'php-ini'> = {
  duplicates: {
    wins: 'last',
    addUp: String.raw`(?:zend_)?extension .*\[\]`,
    scope: 'file',
    ownScope: '(?:PATH|HOST)=.*',
  },
};
