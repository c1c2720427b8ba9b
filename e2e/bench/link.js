// A newcomer's way in: a link in a browser that has nothing cached, from navigation to the first row.
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { chromium } from '@playwright/test';
import { appServer } from '../../dist/launcher/server.js';
import { chromiumOptions } from '../browser.js';
import { header, quantile, ratio } from './report.js';
import { APP, weighScripts } from './scripts.js';

const ROUNDS = 7;

/** Runs in the page, and notes when the frame with the first match has been painted. */
function watchFor(selector) {
  window.firstPaint = new Promise((done) => {
    const look = () =>
      document.querySelector(selector) ? setTimeout(() => done(performance.now())) : requestAnimationFrame(look);
    requestAnimationFrame(look);
  });
}

export async function benchLink() {
  const server = appServer(APP).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const address = `http://127.0.0.1:${server.address().port}/`;
  const browser = await chromium.launch(await chromiumOptions());

  async function visit(url, selector) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, serviceWorkers: 'block' });
    const loadedKB = weighScripts(page);
    await page.addInitScript(watchFor, selector);
    await page.goto(url, { waitUntil: 'commit' });
    const ms = await page.evaluate(() => window.firstPaint);
    await page.close();
    return { ms, kB: loadedKB() };
  }

  const { makeLink } = await import('../../dist/core/index.js');
  const bytes = readFileSync(join(APP, 'examples/photos.ini'));
  const fileLink = await makeLink({ files: [{ name: 'photos.ini', bytes }] }, { base: address });
  const [setups, files] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    setups.push(await visit(`${address}#setup=sshd`, '.question'));
    files.push(await visit(fileLink, '.row[data-path]'));
  }
  const median = (visits, figure) => quantile(visits.map((each) => each[figure]));
  header('A cold setup link, against a cold link to a file');
  ratio('From navigation to the first row', median(setups, 'ms'), median(files, 'ms'), 1);
  ratio('JavaScript loaded, gzipped', median(setups, 'kB'), median(files, 'kB'), 1, 'kB');
  await browser.close();
  server.close();
}
