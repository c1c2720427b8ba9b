// Each guard of the server, tried on one that the test starts over files of its own.
import { once } from 'node:events';
import * as fs from 'node:fs';
import { request } from 'node:http';
import { text } from 'node:stream/consumers';
import { expect, test as base } from '@playwright/test';
import { box } from './command.js';

const test = base.extend({ box });

/** A request as the page makes it. A header that is given as null is left out. */
async function ask({ origin, token }, path, { method = 'GET', body, ...given } = {}) {
  const all = { authorization: `Bearer ${token}`, origin, ...given };
  const headers = Object.fromEntries(Object.entries(all).filter(([, value]) => value !== null));
  const [response] = await once(request(origin, { path, method, headers, agent: false }).end(body), 'response');
  return { status: response.statusCode, version: response.headers.etag, body: await text(response) };
}

const put = (server, body, more) => ask(server, '/api/files/0', { method: 'PUT', body, 'if-match': '*', ...more });

async function listed(box, server) {
  const { files, refused } = JSON.parse((await ask(server, '/api/files')).body.split('\n')[0]);
  const short = (path) => path.slice(box.root.length + 1);
  return { files: files.map(({ path }) => short(path)).sort(), refused: refused.map(([path]) => short(path)).sort() };
}

test('files need the token and the right Host and Origin, on whichever port they are forwarded to', async ({ box }) => {
  box.write({ 'a.ini': 'a = secret\n' });
  const [server, other] = await Promise.all([box.serve(['a.ini']), box.serve(['a.ini'])]);
  for (const wrong of [
    { authorization: null },
    { authorization: `Bearer ${other.token}` },
    { host: 'site.test', origin: 'http://site.test' },
    { host: '127.0.0.1.site.test', origin: null },
    { origin: 'http://site.test' },
    { origin: other.origin },
    { origin: 'null' },
    { origin: null, 'sec-fetch-site': 'same-site' },
  ]) {
    const answers = [
      await ask(server, '/api/files', wrong),
      await ask(server, '/api/files/0', wrong),
      await put(server, 'x', wrong),
    ];
    for (const { status, body } of answers)
      expect([status, body.includes('secret')], JSON.stringify(wrong)).toEqual([403, false]);
  }
  expect((await put(server, 'x', { origin: null })).status).toBe(403);
  expect(box.read('a.ini')).toBe('a = secret\n');
  expect((await put(server, 'a = 2\n', { host: 'localhost:9000', origin: 'http://localhost:9000' })).status).toBe(200);
  expect(box.read('a.ini')).toBe('a = 2\n');
});

test('a named file reaches what it includes, and neither a request nor a saved include adds to that', async ({
  box,
}) => {
  box.write({
    sshd_config: 'Include d/*.conf\n',
    'd/a.conf': 'Port 1\n',
    'd/b.txt': 'a = 1\n',
    'other.ini': 'a = 1\n',
  });
  const server = await box.serve(['sshd_config']);
  expect((await put(server, 'Include other.ini\n')).status).toBe(200);
  expect((await listed(box, server)).files).toEqual(['d/a.conf', 'sshd_config']);
  for (const path of [
    '/2',
    '/-1',
    '/other.ini',
    '/0/../other.ini',
    '/..%2fother.ini',
    `/${box.path('other.ini')}`,
    '?path=other.ini',
  ])
    expect((await ask(server, `/api/files${path}`)).status, path).toBe(404);
  expect((await ask(server, '/other.ini')).status).toBe(404);
  expect((await ask(await box.serve([]), '/api/files')).status).toBe(404);
});

test('a folder reaches its configs, and no link that leads out of it', async ({ box }) => {
  box.write({
    'in/nginx.conf': 'include enabled/*;\ninclude linked/*.conf;\n',
    'in/available/site': 'root /a;\n',
    'in/enabled/site': { link: '../available/site' },
    'in/enabled/away': { link: '../../out/a.conf' },
    'in/linked': { link: '../out' },
    'in/away.ini': { link: '../out/a.conf' },
    'in/.git/config': '[core]\nbare = false\n',
    'in/node_modules/a/package.json': '{}',
    'in/binary.ini': Buffer.from([1, 0, 2, 0, 0, 3]),
    'in/README.md': '# About\n\nThis is some prose, and no config.\n',
    'out/a.conf': 'root /b;\n',
  });
  expect(await listed(box, await box.serve(['in']))).toEqual({
    files: ['in/available/site', 'in/nginx.conf'],
    refused: ['in/away.ini', 'in/enabled/away', 'in/linked/a.conf'],
  });
});

test('a file or a folder that has become a link since the start is not followed', async ({ box }) => {
  box.write({ 'in/d/a.ini': 'a = 1\n', 'out/a.ini': 'a = secret\n' });
  const server = await box.serve(['in']);
  for (const [name, link] of [
    ['in/d/a.ini', '../../out/a.ini'],
    ['in/d', '../out'],
  ]) {
    fs.rmSync(box.path(name), { recursive: true });
    box.write({ [name]: { link } });
    for (const answer of [await ask(server, '/api/files/0'), await put(server, 'x')])
      expect(answer).toMatchObject({ status: 500, body: expect.stringContaining('link') });
    expect((await ask(server, '/api/files')).body).not.toContain('secret');
  }
  expect(box.read('out/a.ini')).toBe('a = secret\n');
});

test('a write must name the content that it replaces, whatever the file’s time says', async ({ box }) => {
  box.write({ 'a.ini': 'a = 1\n' });
  const server = await box.serve(['a.ini']);
  const [{ version }, { atime, mtime }] = [await ask(server, '/api/files/0'), fs.statSync(box.path('a.ini'))];
  box.write({ 'a.ini': 'a = 2\n' });
  fs.utimesSync(box.path('a.ini'), atime, mtime);
  expect((await put(server, 'x', { 'if-match': version })).status).toBe(412);
  expect((await put(server, 'x', { 'if-match': null })).status).toBe(428);
  expect((await put(server, 'x', { 'content-length': 6_000_000 })).status).toBe(413);
  expect(box.read('a.ini')).toBe('a = 2\n');
});

test('the command prints the ssh line on a server, and refuses what it cannot serve', async ({ box }) => {
  box.write({ 'a.ini': 'a = 1\n', ...Object.fromEntries(Array.from({ length: 10_001 }, (_, i) => [`many/${i}`, ''])) });
  const env = { SSH_CONNECTION: '192.0.2.1 50000 192.0.2.2 2222', SUDO_USER: 'admin' };
  const { output, origin } = await box.serve(['a.ini'], { env });
  const { port } = new URL(origin);
  expect(output).toContain(`ssh -L ${port}:127.0.0.1:${port} -N -p 2222 admin@192.0.2.2`);
  expect((await box.serve(['a.ini'], { env: { DISPLAY: ':0' } })).output).not.toContain('ssh');
  for (const [operand, cause] of [
    ['absent.ini', 'no such file'],
    ['many', 'limit of 10,000 files'],
  ])
    expect(box.run(`${operand} --port 0 --no-open`)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(cause),
    });
});
