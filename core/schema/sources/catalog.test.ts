import { expect, test } from 'vitest';
import { matchCatalog, parseCatalog, searchCatalog } from './catalog.js';

const entry = (name, ...fileMatch) => ({ name, description: `Settings of ${name} tools`, url: 'https://x', fileMatch });
const catalog = parseCatalog(
  JSON.stringify({
    schemas: [
      entry('Forms', '**/forms/!(config).yml'),
      entry('Stack', '**/stack.yml', '**/stack.*.{yml,yaml}'),
      entry('Types', 'types*.json'),
      { name: 'No address' },
    ],
  }),
);

test.each([
  ['stack.yml', ['Stack', 'Forms?']],
  ['Stack.prod.yaml.example', ['Stack']],
  ['types.app.json', ['Types']],
  ['config.yml', []],
  ['typesXjson', []],
])('matches %s', (name, expected) => {
  expect(matchCatalog(catalog, name).map(({ entry, byName }) => entry.name + (byName ? '' : '?'))).toEqual(expected);
});

test('searches names, descriptions and file names', () => {
  expect(searchCatalog(catalog, 'TOOLS yaml').map(({ name }) => name)).toEqual(['Stack']);
});

test('refuses what is no catalog', () => {
  expect(() => parseCatalog('<html>')).toThrow(expect.objectContaining({ code: 'schema-unreadable' }));
});
