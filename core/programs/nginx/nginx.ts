// nginx and OpenResty.
import type { ProgramAbout, ProgramData } from '../program.js';
import { cautions } from './cautions.js';

export const about = {
  id: 'nginx',
  label: 'nginx',
  format: 'nginx',
  assumed: 'unnamed',
  names: /nginx.*\.conf$|\.nginx$|^(?:fastcgi|uwsgi|scgi|proxy)_params$/,
  paths: /\/(?:nginx|openresty)\/(?:[^/]+\/)*(?:[^/]+\.conf|[^/.]+)$/,
  signs:
    /^\s*(?:(?:server_name|(?:proxy|fastcgi|uwsgi|ssl|gzip|worker|client|limit|auth)_\w+|try_files|add_header|(?:access|error)_log|load_module|sendfile|gzip|rewrite|return \d\d\d|root|listen)\s[^=]*;|location [=~^@/].*\{|\w+_by_lua_block\b)/,
} as const satisfies ProgramAbout;

export const data: ProgramData<'nginx'> = {
  dialect: { names: /^(?:if|location|map)$/, verbatim: String.raw`\w+_by_lua_block` },
  duplicates: {
    wins: 'error',
    only: `
      user pid root alias try_files charset default_type expires worker_\\w+ \\w+_pass \\w+_timeout \\w+_size \\w+_buffers
      proxy_http_version ssl_ciphers ssl_dhparam gzip_(?:comp_level|min_length) auth_basic\\w* resolver fastcgi_index`,
    addUp: String.raw`\w+_log proxy_(?:redirect|cookie)\w*`,
    addUpIn: 'map geo types',
  },
  includes: 'include',
  order: [
    { adding: /^load_module /, above: /^(?:events|http|stream|mail) $/ },
    // The first access rule that matches decides.
    { adding: /^(?:allow|deny) /, above: /^(?:allow|deny) all$/ },
    { adding: /^deny (?!all$)/, above: /^allow / },
    { adding: /^(?:rewrite|set|if) /, above: /^(?:return|break) / },
    { adding: /^log_format /, above: /^(?:access_log|server) / },
    { adding: /^(?:least_conn|ip_hash|hash|random) /, above: /^keepalive / },
  ],
  cautions,
};
