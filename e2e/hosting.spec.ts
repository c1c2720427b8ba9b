// The built app on a plain static host, under a sub-path, with its offline copy.
import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { button, downloadText, expect, field, openFile, test, upload } from './page.js';
import { expectStored } from './stored.js';

const APP = fileURLToPath(new URL('../dist/app', import.meta.url));
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css' };

test.use({ serviceWorkers: 'allow' });

test('it works from a sub-path and offline, and a new release keeps the drafts and spares other tabs', async ({
  context,
}) => {
  let release = (_, body) => body;
  const server = createServer(async ({ url }, response) => {
    const name = /^\/tools\/conf\/([^?]*)/.exec(url)?.[1].replace(/^$/, 'index.html');
    const built = name && (await readFile(join(APP, name)).catch(() => undefined));
    const body = built && release(name, built);
    response.writeHead(body ? 200 : 404, { 'content-type': TYPES[extname(name ?? '')] ?? 'text/plain' }).end(body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();

  try {
    const page = await context.newPage();
    await page.goto(`http://127.0.0.1:${port}/tools/conf/`);
    await page.waitForFunction(() => navigator.serviceWorker.controller);
    server.close();
    server.closeAllConnections();
    await page.reload();
    await openFile(page, 'a.yaml', 'a: 1\n');
    await field(page, 'a').fill('2');
    await expectStored(page, ['a: 2\n']);

    await upload(page, 'a.schema.json', '{"properties": {"a": {"maximum": 1}}}', 'Open schema');
    await expect(field(page, 'a')).toHaveAttribute('aria-invalid', 'true');
    const other = await context.newPage();
    await other.goto(page.url());
    await other.evaluate(() => (window.untouched = true));

    // The next release no longer has the part that reads TOML.
    release = (name, body) => {
      if (name.startsWith('assets/toml-')) return undefined;
      if (name === 'index.html') return String(body).replace('<body>', '<body data-release="next">');
      if (name !== 'sw.js') return body;
      return String(body)
        .replace(/(url:\W?index\.html\W?,revision:\W)/, '$1next')
        .replace(/\{url:\W?assets\/toml-[^}]*\},/g, '');
    };
    await once(server.listen(port, '127.0.0.1'), 'listening');
    await page.reload();
    await page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
    await button(page, 'Reload').click();
    await expect(page.locator('body')).toHaveAttribute('data-release', 'next');
    expect(await downloadText(page)).toBe('a: 2\n');

    await openFile(other, 'b.toml', 'b = 1\n');
    await expect(field(other, 'b')).toHaveValue('1');
    expect(await other.evaluate(() => window.untouched)).toBe(true);
    await button(other, 'Reload').click();
    await expect(other.locator('body')).toHaveAttribute('data-release', 'next');
  } finally {
    server.close();
  }
});

test('workers are under the page’s policy on a host that sends none', async ({ page }) => {
  const asked = [];
  const server = createServer(async ({ url }, response) => {
    asked.push(url);
    const body = await readFile(join(APP, url.replace(/^\/$/, 'index.html'))).catch(() => '');
    response.writeHead(200, { 'content-type': TYPES[extname(url)] ?? 'text/html' }).end(body);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  try {
    await page.goto(`http://127.0.0.1:${port}/`);
    await page.evaluate(() => void (Worker.prototype.terminate = () => undefined));
    await openFile(
      page,
      'large.yaml',
      `a: 1\n${'# A line that makes the file large enough for a worker.\n'.repeat(8000)}`,
    );
    await upload(page, 'a.schema.json', '{"properties": {"a": {"maximum": 0}}}', 'Open schema');
    await expect(field(page, 'a')).toHaveAttribute('aria-invalid', 'true');
    expect(page.workers()).toHaveLength(2);
    // The same server under its other name is another origin.
    const attempt = (host) => fetch(`http://${host}/from-${host}`, { mode: 'no-cors' }).then(Boolean, () => false);
    for (const worker of page.workers()) {
      expect(await worker.evaluate(attempt, `127.0.0.1:${port}`)).toBe(true);
      expect(await worker.evaluate(attempt, `localhost:${port}`)).toBe(false);
    }
    expect(asked.filter((url) => url.includes('localhost'))).toEqual([]);
  } finally {
    server.close();
  }
});
