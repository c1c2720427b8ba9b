import { expect, test } from 'vitest';
import { matchCatalog, parseCatalog, searchCatalog } from './catalog.js';

const entry = (name, ...fileMatch) => ({ name, description: `Settings of ${name} tools`, url: 'https://x', fileMatch });
const catalog = parseCatalog(
  JSON.stringify({
    schemas: [
      entry('Forms', '**/forms/!(config).yml'),
      entry('Stack', '**/stack.yml', '**/stack.*.{yml,yaml}'),
      entry('Types', 'types*.json'),
      entry('Pack', '**/*pack/**/ci.yaml', 'template.yaml'),
      { name: 'No address' },
    ],
  }),
);

test.each([
  ['stack.prod.yml', ['Stack']],
  ['Stack.prod.yaml.example', ['Stack']],
  ['types.app.json', ['Types']],
  ['typesXjson', []],
  ['bug.yml', []],
  ['/repo/forms/bug.yml', ['Forms']],
  ['/repo/forms/config.yml', []],
  ['ci.yaml', []],
  ['/home/.pack/a/b/ci.yaml', ['Pack']],
  ['template.yaml', []],
])('matches %s', (path, expected) => {
  expect(matchCatalog(catalog, path).map(({ entry }) => entry.name)).toEqual(expected);
});

test('a name does not overrule the content', () => {
  expect(matchCatalog(catalog, 'types.json', { named: false, kinds: ['v1 Pod'] })).toEqual([]);
});

test('a schema on a refused host is taken from its newest version on an allowed one', () => {
  const versions = {
    9: 'https://www.schemastore.org/a-9.json',
    10: 'https://www.schemastore.org/a-10.json',
    11: 'https://x/a',
  };
  expect(parseCatalog(JSON.stringify({ schemas: [{ ...entry('A'), versions }] }))[0].url).toBe(versions[10]);
});

test('searches names, descriptions and file names', () => {
  expect(searchCatalog(catalog, 'TOOLS stack yaml').map(({ name }) => name)).toEqual(['Stack']);
});

test('refuses what is no catalog', () => {
  expect(() => parseCatalog('<html>')).toThrow(expect.objectContaining({ code: 'schema-unreadable' }));
});
