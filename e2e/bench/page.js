// The built app beside its peers, in one run of one browser.
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from '@playwright/test';
import { appServer } from '../../dist/launcher/server.js';
import { chromiumOptions } from '../browser.js';
import { header, quantile, ratio } from './report.js';
import { APP, weighScripts } from './scripts.js';
import { workload } from './workload.js';

const KEYS = 30;
const PAINTS = 7;
const SETTINGS = 10_000;
const MANY_SETTINGS = 150_000;
const NEW_LINE = { json: '\n"fresh": 1,', yaml: '\nfresh: 1', toml: '\nfresh = 1', ini: '\nfresh = 1' };
const here = (name) => join(import.meta.dirname, name);

function bundlePeers() {
  if (!existsSync(here('peers/node_modules')))
    execFileSync('npm', ['install', '--no-package-lock'], { cwd: here('peers'), stdio: 'ignore' });
  const { buildSync } = createRequire(here('peers/'))('esbuild');
  const bundle = (name) =>
    buildSync({
      entryPoints: [here(`peers/${name}.js`)],
      bundle: true,
      minify: true,
      write: false,
      globalName: 'subject',
    }).outputFiles[0].text;
  return { codemirror: bundle('codemirror'), jsoneditor: bundle('jsoneditor') };
}

/** A clock of the time for which the page's main thread has run. */
async function cpuClock(page) {
  const session = await page.context().newCDPSession(page);
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  return async () =>
    (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
}

async function typeKeys(page, start) {
  const cpu = await cpuClock(page);
  await page.evaluate(() => window.probe.focus());
  if (await page.evaluate(() => document.activeElement.tagName === 'INPUT')) await page.keyboard.press('End');
  await sleep(500);
  const keys = [];
  for (let [i, value] = [0, start]; i < KEYS; i++) {
    const key = String.fromCharCode(97 + (i % 26));
    await page.evaluate((expected) => window.probe.arm(expected), (value += key));
    const before = await cpu();
    // After a key goes up, Chromium holds all tasks back until the next frame, and the probe's clock with them.
    await page.keyboard.down(key);
    const ms = await page.evaluate(() => window.probe.result);
    await page.keyboard.up(key);
    await sleep(100);
    keys.push({ ms, cpu: (await cpu()) - before });
  }
  return keys;
}

/** Runs in a peer's page, and does what the app's subject does to see a key arrive. That costs CPU too. */
function pollEveryFrame() {
  const look = () => [...document.querySelectorAll('.cm-line')].find((each) => each.textContent.includes('value-0'));
  const everyFrame = () => (look(), requestAnimationFrame(everyFrame));
  new MutationObserver(look).observe(document.body, {
    subtree: true,
    childList: true,
    characterData: true,
    attributes: true,
  });
  everyFrame();
}

/** Types a value, adds a line and searches. Gives the longest task since the file was chosen. */
async function longestHoldUp(page, format) {
  const settled = () =>
    sleep(1000)
      .then(() => page.getByRole('progressbar').waitFor({ state: 'detached' }))
      .then(() => sleep(1000));
  await settled();
  await page.evaluate(() => window.probe.focus());
  await page.keyboard.type('abc', { delay: 100 });
  await settled();
  await page.locator('.cm-line').nth(3).click();
  await page.keyboard.press('End');
  await page.keyboard.type(NEW_LINE[format], { delay: 100 });
  await settled();
  await page.getByRole('searchbox').pressSequentially('fresh', { delay: 100 });
  await settled();
  return page.evaluate(() => window.probe.longestTask);
}

export async function benchPage({ formats, variants }) {
  const peers = bundlePeers();
  const server = appServer(APP).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await chromium.launch(await chromiumOptions());

  /** Mounts a peer, or else the app, on a fresh page. With a `side`, it types there. */
  async function measure(work, { peer, side, holdUp, polled }) {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 }, serviceWorkers: 'block' });
    const loadedKB = weighScripts(page);
    if (peer) await page.setContent(`<!doctype html><body style="margin:0"></body>`);
    else
      await page
        .goto(`http://127.0.0.1:${server.address().port}/`)
        .then(() => page.getByLabel('Open file').waitFor({ state: 'attached' }));
    await page.evaluate(
      peer ? `${peers[peer]};window.subject = subject;0` : `{${readFileSync(here('app-subject.js'))}}0`,
    );
    await page.evaluate(`{${readFileSync(here('probe.js'))}}0`);
    await page.evaluate(
      (json) => void (window.work = JSON.parse(json)),
      JSON.stringify({ ...work, side: holdUp ? 'form' : side }),
    );
    const paint = await page.evaluate(() => window.probe.mount(window.work));
    if (polled) await page.evaluate(pollEveryFrame);
    const longest = holdUp && (await longestHoldUp(page, work.format));
    const keys = side ? await typeKeys(page, work.value) : [];
    await page.close();
    const [times, cpus] = [keys.map(({ ms }) => ms), keys.map(({ cpu }) => cpu)];
    return { paint, median: quantile(times), p95: quantile(times, 0.95), cpu: quantile(cpus), longest, loadedKB };
  }

  /** The app and its peers take turns, so that a slow moment of the machine hits all alike. */
  async function firstPaints(format) {
    const paints = { ours: [], codemirror: [], jsoneditor: [] };
    for (let round = 0; round < PAINTS; round++) {
      paints.ours.push((await measure(workload(SETTINGS, format), {})).paint);
      for (const peer of ['codemirror', 'jsoneditor'])
        paints[peer].push((await measure(workload(SETTINGS, 'json'), { peer })).paint);
    }
    return Object.values(paints).map((each) => quantile(each));
  }

  header(`In Chromium ${browser.version()}, at 10,000 settings`);
  const alone = { peer: 'codemirror', side: 'text' };
  const [polled, unpolled] = [
    await measure(workload(SETTINGS, 'json'), { ...alone, polled: true }),
    await measure(workload(SETTINGS, 'json'), alone),
  ];
  ratio('CodeMirror watched as the app is: CPU of a key, against CodeMirror', polled.cpu, unpolled.cpu, 1.5);
  for (const format of formats.filter((each) => each !== 'xml')) {
    const [ours, codemirror, jsoneditor] = await firstPaints(format);
    ratio(`${format}: first paint, against CodeMirror`, ours, codemirror, 2);
    ratio(`${format}: first paint, against vanilla-jsoneditor`, ours, jsoneditor, 0.3);
    const { longest } = await measure({ ...workload(MANY_SETTINGS, format), data: undefined }, { holdUp: true });
    ratio(`${format}: longest hold-up at 150,000 settings`, longest, 200, 1);
    for (const side of ['form', 'text']) {
      const bare = await measure(workload(SETTINGS, 'json'), alone);
      for (const variant of variants) {
        const { median, p95, cpu, loadedKB } = await measure(workload(SETTINGS, format, variant), { side });
        const name = `${format}, ${variant}: key in the ${side}`;
        ratio(`${name}, median against CodeMirror`, median, bare.median, variant === 'plain' ? 1.25 : 2);
        if (variant !== 'plain') continue;
        ratio(`${name}, CPU against CodeMirror`, cpu, bare.cpu, 1.5);
        ratio(`${name}, p95 against CodeMirror`, p95, bare.p95, 2);
        ratio(`${name}, against 100 settings`, median, (await measure(workload(100, format), { side })).median, 1.5);
        if (format === 'ini' && side === 'form') ratio('ini: JavaScript loaded, gzipped', loadedKB(), 230, 1, 'kB');
      }
    }
  }
  await browser.close();
  server.close();
}
