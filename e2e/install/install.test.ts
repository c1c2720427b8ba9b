// Installs the package as a user would, in an empty folder outside the checkout. The git URL gives the last commit.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { chromium } from '@playwright/test';
import { expect, onTestFinished, test } from 'vitest';
import { chromiumOptions } from '../browser.js';

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

const PROGRAM = `
import { EditError, open } from 'confweave';
import * as lens from 'confweave/lens';
import * as optics from 'confweave/optics';
import * as spec from 'confweave/spec';

const files = { 'a.ini': 'port = 1', 'a.json': '{"port": 1}', 'a.json5': '{port: 1}', 'a.yaml': 'port: 1', 'a.toml': 'port = 1', 'a.xml': '<port>1</port>' };
for (const [name, text] of Object.entries(files)) {
  const edited: string = (await open(text, { name })).apply({ op: 'set', path: ['port'], value: 2 }).text;
  if (edited !== text.replace('1', '2')) throw new EditError('test', edited);
}
const legacy = await open(Uint8Array.of(97, 61, 233), { name: 'a.ini' });
const digits: string = lens.get(lens.token(/\\d+/), '42');
// @ts-expect-error The types must be real ones, not any.
const wrong: number = legacy.text;
console.log(wrong, digits, [optics, spec].every((entry) => Object.keys(entry).length > 0));
`;

// With Vitest's NODE_ENV, packing would build the page for development, without its offline copy.
const env = { ...process.env, NODE_ENV: undefined };
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: 'utf8' });

function packed(folder) {
  run(ROOT, 'npm', 'pack', '--pack-destination', folder);
  return `./${readdirSync(folder).find((name) => name.endsWith('.tgz'))}`;
}

/** The subcommands, the guards and the failed writes; and saving real files, in both browsers. */
function testCommand(cli) {
  for (const CONFWEAVE_FIREFOX of ['', '1'])
    execFileSync('npx', ['playwright', 'test', '-c', 'e2e', 'e2e/command/'], {
      cwd: ROOT,
      env: { ...process.env, CONFWEAVE_CLI: cli, CONFWEAVE_FIREFOX },
      stdio: 'inherit',
    });
}

test.each([
  ['the tarball', packed],
  ['a git URL', () => `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`],
])('from %s, the entry points import with their types and the command serves the editor', async (_, source) => {
  const folder = mkdtempSync(join(tmpdir(), 'confweave-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  run(folder, 'npm', 'install', source(folder));
  expect(
    readdirSync(join(folder, 'node_modules')).filter((name) => /react|codemirror|zustand|vite/.test(name)),
  ).toEqual([]);

  writeFileSync(join(folder, 'main.ts'), PROGRAM);
  run(folder, join(ROOT, 'node_modules/.bin/tsc'), 'main.ts', '--strict', '--module', 'nodenext', '--target', 'es2023');
  expect(run(folder, 'node', 'main.js')).toBe('a=é 42 true\n');

  const server = spawn('npx', ['confweave', '--port', '0', '--no-open'], { cwd: folder, detached: true });
  onTestFinished(() => void process.kill(-server.pid));
  const [address] = /http:\S+/.exec(await once(server.stdout, 'data'));
  const browser = await chromium.launch(await chromiumOptions());
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(address);
  await page
    .getByLabel('Open file')
    .setInputFiles({ name: 'a.yaml', mimeType: 'text/plain', buffer: Buffer.from('host: old\n') });
  await page.getByLabel('host', { exact: true }).fill('new');
  expect(await page.locator('.cm-content').textContent()).toBe('host: new');
  if (source === packed) testCommand(join(folder, 'node_modules/confweave/dist/launcher/cli.js'));
});
