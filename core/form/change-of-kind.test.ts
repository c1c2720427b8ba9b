import { expect, test } from 'vitest';
import { openFile } from '../document/open.js';
import { loadSchema } from '../schema/sources/load.js';

const text = { type: 'string' };
const list = { type: 'array', items: text };
const map = (...keys) => ({ type: 'object', properties: Object.fromEntries(keys.map((key) => [key, {}])) });

test.each([
  [list, map('call', 'push', 'pull'), ['push', 'pull'], { push: null, pull: null }],
  [text, map('call', 'push'), 'push', { push: null }],
  [text, map('name', 'target'), '8080:80', {}],
  [list, text, ['npm', 'run', 'dev'], ''],
  [list, text, ['only'], 'only'],
  [map('context', 'dockerfile'), text, { dockerfile: 'x' }, ''],
  [map('call', 'push'), { enum: ['call', 'push'] }, { push: null }, 'push'],
])('no key is guessed, and no part stands for the whole: %#', async (from, to, before, after) => {
  const schema = await loadSchema(JSON.stringify({ properties: { x: { oneOf: [from, to] } } }));
  const file = await openFile(JSON.stringify({ x: before }), { format: 'json' });
  expect(schema.inBranch(file, ['x'], 1)).toEqual(after);
});
