// People keep links and setup files for years. These fixtures must open in every release: never write them anew.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readLink } from './link/link.js';
import { parseSetup, printSetup } from './setup/definition.js';
import { fillSetup } from './setup/fill.js';
import { openTemplates } from './setup/template.js';

const fixture = (name) => readFileSync(new URL(`testing/version-1/${name}`, import.meta.url), 'utf8');
const latin1 = (text) => new Uint8Array(Buffer.from(text, 'latin1'));

test.each([['files.confweave'], ['locked.confweave', 'correct horse']])(
  '%s opens',
  async (name, passphrase) => {
    expect(await readLink(fixture(name), { passphrase })).toEqual({
      files: [
        {
          name: 'app.ini',
          bytes: latin1('; café\r\n[db]\r\npassword ='),
          format: 'ini',
          encoding: 'windows-1252',
          schema: { name: 'app.schema.json', text: '{"type": "object"}' },
          selected: ['db'],
          blanks: [['db', 'password']],
        },
        { name: '.env', bytes: latin1('A=1\n') },
      ],
      active: 1,
    });
  },
  20_000,
);

test.each([
  ['file', async () => parseSetup(fixture('photos.setup.json'))],
  ['file that was saved again', async () => parseSetup(printSetup(parseSetup(fixture('photos.setup.json'))))],
  ['link', async () => (await readLink(fixture('setup.confweave'))).setup],
])('a setup %s writes the same bytes', async (_, load) => {
  const setup = await load();
  const answers = {
    host: 'p.org',
    scale: '0.5',
    folders: 'a\nb',
    engine: 'postgres',
    password: 'x',
    tune: 'true',
    pool: '9',
  };
  const { files } = fillSetup(setup, await openTemplates(setup), new Map(Object.entries(answers)));
  expect(files.map(({ name, file }) => [name, file.bytes()])).toEqual([
    ['.env', latin1('# Café\nPUBLIC_URL=https://p.org\nDB_ENGINE=postgres\nDB_PASSWORD=x\n# DB_POOL=5\nDB_POOL=9\n')],
    ['app.json', latin1('{ "host": "p.org", "port": 8443, "scale": 0.5, "folders": ["a", "b"] }\n')],
  ]);
});
