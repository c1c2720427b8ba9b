import { expect, test } from 'vitest';
import { fileOf, object } from '../testing/fixtures.js';
import { Download, DOWNLOAD_LIMITS } from './download.js';
import { requestFor } from './hosts.js';
import { loadSchema } from './load.js';
import { fetchSchema } from './remote.js';

const HOST = 'www.schemastore.org';
const ROOT = `https://${HOST}/a.json`;

function serve(answer, cache = new Map()) {
  const asked = [];
  const fetch = async (url, init) => {
    asked.push(url);
    const body = await answer(new URL(url).pathname, init);
    return body instanceof Response ? body : new Response(JSON.stringify(body), { status: body ? 200 : 404 });
  };
  const stored = { get: async (url) => cache.get(url), set: async (url, text) => void cache.set(url, text) };
  return { asked, download: (seconds) => new Download({ fetch, cache: stored }, HOST, seconds) };
}

test.each([
  ['http://json.schemastore.org/a?token=1#/x', 'https://json.schemastore.org/a'],
  ['https://me:pw@raw.githubusercontent.com/a/b', 'https://raw.githubusercontent.com/a/b'],
  ['https://github.com/o/r/blob/main/s.json', 'https://raw.githubusercontent.com/o/r/main/s.json'],
  ['https://www.schemastore.org.example.com/a', undefined],
  ['https://www.schemastore.org@example.com/a', undefined],
  ['https://www.schemastore.org:8443/a', undefined],
  ['./schema.json', undefined],
])('the request for %s', (address, request) => expect(requestFor(address)?.href).toBe(request));

test('follows references on the chosen host only, each once', async () => {
  const others = ['https://raw.githubusercontent.com/o/r/c.json', 'https://example.com/d.json'];
  const files = {
    '/a.json': object({
      b: { $ref: 'b.json#/$defs/n' },
      c: { $ref: others[0] },
      d: { $ref: others[1] },
      e: { $ref: 'e.json' },
    }),
    '/b.json': { $defs: { n: { type: 'integer', items: { $ref: 'a.json' } } } },
  };
  const { asked, download } = serve((path) => files[path]);
  const { source, failures } = await fetchSchema(ROOT, download());
  const schema = await loadSchema(source);
  expect(asked).toEqual([ROOT, `https://${HOST}/b.json`, `https://${HOST}/e.json`]);
  expect(failures).toEqual([expect.stringContaining('404')]);
  expect(schema.missing).toEqual([...others, `https://${HOST}/e.json`]);
  expect(schema.validate(await fileOf({ b: 'x', c: 1 }))).toHaveLength(1);
});

test('an address may name one definition', async () => {
  const { source } = await fetchSchema(
    `${ROOT}#/$defs/n`,
    serve(() => ({ $defs: { n: { type: 'integer' } } })).download(),
  );
  expect((await loadSchema(source)).validate(await fileOf('x'))).toHaveLength(1);
});

test('stops at the limit on files', async () => {
  const { asked, download } = serve((path) => ({ items: { $ref: `${path}x` } }));
  expect((await fetchSchema(ROOT, download())).failures).toEqual([expect.stringContaining('limit')]);
  expect(asked).toHaveLength(DOWNLOAD_LIMITS.count);
});

const endless = () => new Response(new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(1 << 20)) }));
const silent = (_, { signal }) =>
  new Promise((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
const redirected = () =>
  Object.defineProperties(new Response('{}'), { redirected: { value: true }, url: { value: 'https://example.com/' } });

test.each([
  ['limit-schema-size', endless, 60],
  ['limit-schema-time', silent, 0.01],
  ['schema-host', redirected, 60],
  ['schema-network', () => Promise.reject(new TypeError('offline')), 60],
  ['schema-unreadable', () => new Response('<html>'), 60],
])('fails with %s', async (code, answer, seconds) => {
  await expect(fetchSchema(ROOT, serve(answer).download(seconds))).rejects.toMatchObject({ code });
});

test('uses the stored copy when the network fails', async () => {
  const cache = new Map();
  await fetchSchema(ROOT, serve(() => ({ title: 'A' }), cache).download());
  const offline = serve(() => Promise.reject(new TypeError('offline')), cache).download();
  expect((await loadSchema((await fetchSchema(ROOT, offline)).source)).title).toBe('A');
  expect(offline.usedCache).toBe(true);
});
