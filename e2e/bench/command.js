// The command beside a bare Node, and a folder in the page beside reading and opening its files in Node.
import { spawnSync } from 'node:child_process';
import { chromium } from '@playwright/test';
import { chromiumOptions } from '../browser.js';
import { Sandbox } from '../command/command.js';
import { elapsed, race } from './measure.js';
import { header, quantile, ratio } from './report.js';
import { workload } from './workload.js';

const BAR = 3;
const FILES = 1000;
const FOLDER_ROUNDS = 5;
const FORMATS = ['json', 'yaml', 'toml', 'ini', 'xml'];

/** Prints how many milliseconds reading and opening the files of a folder take in a new process. */
const OPEN_ALL = `
import { readdirSync, readFileSync } from 'node:fs';
import { open } from '${new URL('../../dist/core/index.js', import.meta.url)}';
const start = performance.now();
for (const name of readdirSync('.', { recursive: true }).filter((each) => each.includes('.')))
  await open(readFileSync(name), { name });
console.log(performance.now() - start);`;

function textOfSize(bytes, format) {
  let count = 10;
  while (workload(count, format).text.length < bytes) count += 10;
  return workload(count, format).text;
}

async function benchGet(box, formats) {
  for (const format of formats) {
    const name = `config.${format}`;
    box.write({ [name]: textOfSize(10_000, format) });
    const path = [];
    let value = JSON.parse(box.run(['get', name]).stdout);
    for (; typeof value === 'object'; value = value[path.at(-1)]) path.push(Object.keys(value).at(-1));
    // Node reads the certificates of NODE_EXTRA_CA_CERTS as it starts, which would flatter the ratio.
    const env = {};
    const get = () => {
      if (box.run(['get', name, path.join('.')], { env }).stdout !== `${value}\n`)
        throw new Error(`get failed on ${name}.`);
    };
    const [ours, bare] = await race([get, () => spawnSync(process.execPath, ['-e', '0'], { env })], 21);
    ratio(`\`get\`, 10 kB of ${format}, against \`node -e 0\``, ours, bare, BAR);
  }
}

/** Runs in the page, so that the driver's own time is left out. Ends when a search has found the one file with the word. */
async function search() {
  const until = async (test) => {
    while (!test()) await new Promise((done) => setTimeout(done, 5));
    return test();
  };
  (await until(() => document.querySelector('.folder > input'))).focus();
  document.execCommand('insertText', false, 'needle');
  await until(() => document.querySelector('.folder-count').textContent === '1 of 1,000 configs');
  return performance.now() - window.given;
}

async function benchFolder(box) {
  for (let i = 0; i < FILES; i++) {
    const format = FORMATS[i % FORMATS.length];
    box.write({ [`folder/${i % 20}/file${i}.${format}`]: i === 3 ? 'needle = 1\n' : workload(20, format).text });
  }
  const browser = await chromium.launch(await chromiumOptions());
  const { address } = await box.serve([]);
  const times = { node: [], picked: [], served: [] };
  for (let round = 0; round < FOLDER_ROUNDS; round++) {
    const options = { cwd: box.path('folder'), encoding: 'utf8' };
    times.node.push(Number(spawnSync(process.execPath, ['--input-type=module', '-e', OPEN_ALL], options).stdout));

    const page = await browser.newPage({ serviceWorkers: 'block' });
    await page.goto(address);
    // From the moment at which the page is given the files, without the time that the driver takes to hand them over.
    await page.evaluate(() => addEventListener('change', () => (window.given ??= performance.now()), true));
    const choose = page.getByLabel('Open folder').setInputFiles(box.path('folder'));
    times.picked.push((await Promise.all([page.evaluate(search), choose]))[0]);

    let server;
    const fromCommand = async () => {
      server = await box.serve(['folder']);
      await page.goto(server.address);
      await page.evaluate(search);
    };
    times.served.push(await elapsed(fromCommand));
    await Promise.all([server.stop(), page.context().close()]);
  }
  await browser.close();
  const [node, picked, served] = Object.values(times).map((samples) => quantile(samples));
  ratio('1,000 files, chosen in the page, to a search, against opening them in Node', picked, node, BAR);
  ratio('The same from the start of `confweave FOLDER`, with the page’s load', served, node, BAR);
}

export async function benchCommand({ formats = FORMATS } = {}) {
  const box = new Sandbox();
  try {
    header('The command and folders');
    await benchGet(box, formats);
    await benchFolder(box);
  } finally {
    box.remove();
  }
}
