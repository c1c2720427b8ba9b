import type { Node } from '../../tree/index.js';
import type { SettingScope } from '../settings/rules.js';
import { Settings } from '../settings/settings.js';
import { INTEGER, switchKind } from '../settings/value-kinds.js';
import { facts } from './facts.js';
import { help } from './help.js';

/** The blocks that hold directives. Any other has keys of its own, as `map` does, or belongs to another module. */
const BLOCKS = /^(?:http|events|stream|mail|server|upstream|location|if|limit_except|mgmt|acme_issuer|oidc_provider)$/;
const MOST_LOOKED_AT = 80;

const nameOf = (key: string): string => key.split(/[\s(]/, 1)[0]!;

/** A file may be included anywhere, so its top is known only by the blocks that stand there. */
function topOf({ children }: Node): SettingScope {
  const blocks = children
    .slice(0, MOST_LOOKED_AT)
    .flatMap(({ kind, key }) => (kind === 'map' && key ? nameOf(key) : []));
  if (blocks.includes('http') || blocks.includes('events')) return { contexts: ['main'] };
  return blocks.includes('server') && !blocks.includes('location') ? { contexts: ['http', 'stream', 'mail'] } : {};
}

function contextsOf(blocks: readonly string[]): string[] {
  const [outermost, parent, last] = [blocks[0]!, blocks.at(-2), blocks.at(-1)!];
  if (last === 'if') return parent ? [`if in ${parent}`] : ['if in server', 'if in location'];
  if (last !== 'server' && last !== 'upstream') return [last];
  if (!parent) return [last, `${last} in stream`, `${last} in mail`];
  return [/^(?:stream|mail)$/.test(outermost) ? `${last} in ${outermost}` : last];
}

export const settings = new Settings({
  label: 'nginx',
  facts,
  help,
  stated: {
    keepalive_timeout: { type: 'time', unit: 'seconds' },
    'ssi_min_file_chunk|gzip_min_length': { type: 'size', unit: 'bytes', choices: undefined },
    gzip_comp_level: { type: 'integer', min: 1, max: 9 },
    gzip_proxied: {
      type: undefined,
      several: true,
      choices: 'off|any|expired|no-cache|no-store|private|no_last_modified|no_etag|auth',
    },
    server_tokens: { type: 'boolean', choices: 'build', note: 'NGINX Plus also takes a text of your own.' },
    use: { choices: 'epoll|kqueue|poll|select|eventport|/dev/poll', also: 'iocp' },
    proxy_http_version: { note: 'Before nginx 1.29.7 the default is 1.0, and 2 needs 1.29.4.' },
    ssl_protocols: { note: 'Before nginx 1.27.3 the default also has TLSv1 and TLSv1.1.' },
    http2: { note: 'Before nginx 1.25.1, add http2 to the listen line instead.' },
    ssl: { removed: 'in nginx 1.25.1', successor: 'listen … ssl', contexts: undefined },
    '[mail|server in mail] proxy': { type: 'boolean' },
    // nginx takes these in more places than its reference says.
    'fastcgi_split_path_info|secure_link_secret': { contexts: 'http|server|location' },
    limit_zone: { removed: 'in nginx 1.7.6', successor: 'limit_conn_zone' },
    'spdy_headers_comp|spdy_chunk_size': { removed: 'in nginx 1.9.5', successor: 'http2' },
    optimize_server_names: { removed: '', successor: 'server_name_in_redirect' },
  },
  types: {
    boolean: switchKind('on', 'off', /^(?:on|off)$/i),
    integer: INTEGER,
    size: { noun: 'a size such as 10m', pattern: /^\d+[kmg]?$/i, units: ['k', 'm', 'g'] },
    time: {
      noun: 'a time such as 30s',
      pattern: /^(?:\d+(?:ms|[smhdwMy]|\b) *)+$/,
      units: ['ms', 's', 'm', 'h', 'd'],
    },
  },
  link({ name, page }) {
    const folder = /^(?:http|stream|mail)(?=_)/.exec(page ?? '')?.[0];
    return page && `https://nginx.org/en/docs/${folder ? `${folder}/` : ''}ngx_${page}_module.html#${name}`;
  },
  namesFor: (key, { isBlock }) => [isBlock ? nameOf(key) : key],
  scope(keys, { top }) {
    const blocks = keys.map(nameOf);
    if (blocks.length === 0) return topOf(top);
    return blocks.every((block) => BLOCKS.test(block)) ? { contexts: contextsOf(blocks) } : undefined;
  },
  where: (context) =>
    context === 'main' ? 'at the top of nginx.conf' : `in ${context.replace(/(\w+) in (\w+)/, "a $2's $1")}`,
});
