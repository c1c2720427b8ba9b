import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import { extname, join } from 'node:path';
import { fragmentOf } from '../../../core/share/index.js';
import type { Reply } from './file-routes.js';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.css': 'text/css; charset=utf-8',
  '.json': 'application/json',
  '.webmanifest': 'application/manifest+json',
  '.svg': 'image/svg+xml',
  '.woff2': 'font/woff2',
};

function send(response: ServerResponse, { status, body, version }: Reply): void {
  response.writeHead(status, {
    'content-type': typeof body === 'string' ? 'text/plain; charset=utf-8' : 'application/octet-stream',
    'cache-control': 'no-store',
    'x-content-type-options': 'nosniff',
    ...(version && { etag: version }),
  });
  response.end(body);
}

/**
 * Serves the files that `folder` holds now, after `routes` has had its turn. A request is only ever looked up by
 * name, so none can lead outside it.
 */
export function appServer(folder: string, routes?: (request: IncomingMessage) => Promise<Reply> | undefined): Server {
  const files = new Map<string, Buffer>();
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const file = join(folder, name);
    if (statSync(file).isFile()) files.set(encodeURI(`/${name.replaceAll('\\', '/')}`), readFileSync(file));
  }

  return createServer((request, response) => {
    const reply = routes?.(request);
    if (reply) return void reply.then((answer) => send(response, answer));
    const { method, url = '/' } = request;
    const path = url.split('?')[0]!.replace(/^\/$/, '/index.html');
    const body = files.get(path);
    const link = path.includes('%23cw') ? fragmentOf(path) : undefined;
    if (method !== 'GET' && method !== 'HEAD') response.writeHead(405, { allow: 'GET, HEAD' }).end();
    // Mail programs escape the `#` of a link.
    else if (link) response.writeHead(302, { location: `/${link}` }).end();
    else if (!body) response.writeHead(404, { 'content-type': 'text/plain' }).end('Not found');
    else {
      response.writeHead(200, {
        'content-type': TYPES[extname(path)] ?? 'text/plain; charset=utf-8',
        'cache-control': 'no-cache',
        'x-content-type-options': 'nosniff',
        // The page has its policy in itself. This one is for the service worker, which cannot inherit that.
        ...(extname(path) === '.js' && { 'content-security-policy': "default-src 'self'" }),
        'x-frame-options': 'DENY',
      });
      response.end(body);
    }
  });
}
