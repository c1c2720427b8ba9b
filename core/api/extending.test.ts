// The samples of docs/extending.md, each put where its first line says.
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { writeCatalog } from '../../app/build/catalogs.js';
import { ROOT, runModule, typeErrors } from '../testing/compiler.js';

const page = readFileSync(join(ROOT, 'docs/extending.md'), 'utf8');
const [FORMAT, PROGRAM] = [...page.matchAll(/^```ts\r?\n\/\/ (\S+)(.*?)^```/gms)].map(([, path, code]) => ({
  path,
  code,
}));

/** The package, with the sample in the catalog that the build writes for its folder. */
async function packageWith({ path, code }) {
  expect(typeErrors(path, code)).toEqual([]);
  const root = mkdtempSync(join(tmpdir(), 'confweave-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  mkdirSync(dirname(join(root, path)), { recursive: true });
  writeFileSync(join(root, path), code);
  const folder = path.split('/', 2).join('/');
  writeCatalog(join(root, folder));
  const { CATALOG } = await runModule(readFileSync(join(root, folder, 'catalog.generated.ts'), 'utf8'), {});
  const [[id, listed]] = Object.entries(CATALOG);

  async function load() {
    const names = [...code.matchAll(/ from '(.*)'/g)].map(([, name]) => name);
    const modules = await Promise.all(names.map((name) => import(join(ROOT, dirname(path), name))));
    return runModule(code, Object.fromEntries(names.map((name, i) => [name, modules[i]])));
  }
  vi.resetModules();
  vi.doMock(join(ROOT, folder, 'catalog.generated.ts'), async (original) => {
    const real = await original();
    return { ...real, CATALOG: { ...real.CATALOG, [id]: { ...listed, load } } };
  });
  return import('../index.js');
}

test('one file adds a format', async () => {
  const { open } = await packageWith(FORMAT);
  const doc = await open('ann 5G # design\n#bob 1G\n', { name: 'quota.conf' });
  expect(doc).toMatchObject({ format: 'quota', value: [{ user: 'ann', size: '5G' }] });
  const next = doc.apply({ op: 'set', path: [0, 'size'], value: '9G' }).apply({ op: 'enable', path: [1] });
  expect(next.text).toBe('ann 9G # design\nbob 1G\n');
});

test('one file adds a program', async () => {
  const { open } = await packageWith(PROGRAM);
  const doc = await open('x = 1\n[a]\nport = 1\nport = 2 ; b\ndeny = all\n', { name: 'beacon.conf' });
  expect([doc.program, doc.get(['a', 'port', 1])]).toEqual(['beacon', '2 ; b']);
  expect(doc.problems.map(({ code, line }) => `${code} ${line}`)).toEqual(['outside-section 1', 'repeated-key 4']);
  expect(doc.apply({ op: 'set', path: ['a', 'allow'], value: 'me' }).text).toContain('allow = me\ndeny = all');
});
