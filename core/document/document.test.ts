import { describe, expect, test } from 'vitest';
import { enable, examplesOf, insert, move, remove, rename, set } from '../formats/testing/examples.js';
import { ConfigFile } from './config-file.js';
import { openFile } from './open.js';
import { applyEdit, updateValue } from './revise.js';

const { open, refuses } = examplesOf('yaml');
const TEXT = 'a: 1\nb:\n  - x # first\n  - z # second\n# a: 2\n';

test.each([
  [remove(['c']), 'not-found'],
  [enable(['c']), 'not-found'],
  [enable(['a']), 'exists'],
  [rename(['a'], 'b'), 'exists'],
  [remove([]), 'bad-path'],
  [set(['a', 'c'], 1), 'bad-path'],
  [set(['b', -1], 1), 'bad-path'],
  [insert(['b', 3], 1), 'bad-path'],
  [move(['b', 0], 2), 'bad-path'],
  [set(['a'], new Map()), 'bad-value'],
  [{ op: 'frob', path: [] }, 'bad-edit'],
])('refuses %j with %s', (edit, code) => refuses(TEXT, edit, code));

test('a document never changes, even if its value is changed', async () => {
  const file = await open(TEXT);
  const { value } = file;
  value.a = 5;
  file.get(['b']).pop();
  expect([file.value.a, file.get(['a']), file.get(['b']).length]).toEqual([1, 1, 2]);
  const next = file.update(value);
  expect([file.text, next.text]).toEqual([TEXT, TEXT.replace('1', '5')]);
});

test('items that are reordered take their comments along', async () => {
  expect((await open(TEXT)).update({ a: 1, b: ['z', 'x'] }).text).toBe(
    'a: 1\nb:\n  - z # second\n  - x # first\n# a: 2\n',
  );
});

test('an update of an anchor and its alias alike leaves the alias', async () => {
  expect((await open('a: &a 1\nb: *a\n')).update({ a: 2, b: 2 }).text).toBe('a: &a 2\nb: *a\n');
});

test.each([
  ['another value', (text) => text.replace('7', '8')],
  ['a further key', (text) => `${text}\nc: 1`],
  ['a mistake', (text) => `"${text}`],
])('the proof refuses a writer that writes %s', async (_, spoil) => {
  const { origin } = await open(TEXT);
  const replace = (...args) =>
    origin.syntax.writer.replace(...args).map((each) => ({ ...each, insert: each.insert && spoil(each.insert) }));
  const file = new ConfigFile({ ...origin, syntax: { ...origin.syntax, writer: { replace } } }, TEXT);
  expect(() => file.apply(set(['a'], 7))).toThrow(expect.objectContaining({ code: 'not-read-back' }));
});

describe.each([
  ['yaml', (items) => `s:\n  k:\n${items.map((item) => `    - ${item}\n`).join('')}`],
  ['json', (items) => JSON.stringify({ s: { k: items } }, null, 2)],
  ['ini', (items) => `[s]\n${items.map((item) => `k = ${item}\n`).join('')}`],
])('many edits in %s are written in few steps', (format, print) => {
  const items = Array.from({ length: 1000 }, (_, i) => `v${i}`);
  test.each([
    ['changes', items.map((item) => `${item}x`)],
    ['removals', items.slice(0, 2)],
    ['insertions', items.flatMap((item) => [item, `${item}a`, `${item}b`])],
  ])('%s', async (_, wanted) => {
    const start = await openFile(print(items), { format });
    for (const { file, steps } of [
      updateValue(start, { s: { k: wanted } }),
      applyEdit(start, set(['s', 'k'], wanted)),
    ]) {
      expect(file.text).toBe(print(wanted));
      expect(steps.length).toBeLessThan(30);
    }
  });
});

test('a long list is reordered by its values, unless comments must go along', async () => {
  const items = Array.from({ length: 100 }, (_, i) => `item${i}`);
  const lines = (names, note) => names.map((name) => `  - ${name}${name === 'item3' ? note : ''}\n`).join('');
  for (const note of ['', ' # the third']) {
    const doc = await open(`a:\n${lines(items, note)}`, { format: 'yaml' });
    expect(doc.update({ a: items.toReversed() }).text).toBe(`a:\n${lines(items.toReversed(), note)}`);
  }
});
