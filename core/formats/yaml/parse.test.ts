import { describe, expect, test } from 'vitest';
import { examplesOf, set } from '../testing/examples.js';

const { open, reads, reports, writes } = examplesOf('yaml');
const lines = (count, line) => Array.from({ length: count }, (_, i) => line(i)).join('');

test.each([
  ['# nothing\n', null],
  [
    '[yes, ~, 0o17, 0x1F, 010, 1e3, .inf, 2024-01-31, 9007199254740993]',
    ['yes', null, 15, 31, 10, 1000, Infinity, '2024-01-31', 9007199254740993n],
  ],
  ['[!!str 1, !!int "2", !Ref 3, !Sub x, ! 4]', ['1', 2, 3, 'x', '4']],
  ['a: 1\n---\n---\n- b\n', [{ a: 1 }, null, ['b']]],
  ['%TAG !e! tag:example.com,2000:\n---\na: !e!x 1\n', { a: 1 }],
  [
    'a: &a {x: 1, y: 1}\nb: &b {y: 2, z: 2}\nc: {<<: [*a, *b], x: 3}\n',
    expect.objectContaining({ c: { x: 3, y: 1, z: 2 } }),
  ],
  ['&k a: &v b\n*v : *k\n', { a: 'b', b: 'a' }],
  ['\0a:\n  b: 1\nc: 2\n', { '\0a': { b: 1 }, c: 2 }],
  ['a: 1\rb:\r  - 2\r', { a: 1, b: [2] }],
  ['a: ${{ x }}\nb: "{{ x }}"\nc: |\n  {% if x %}\n# {{ x }}\n', { a: '${{ x }}', b: '{{ x }}', c: '{% if x %}\n' }],
])('reads %j', reads);

test.each([
  ['a: [\n  "x\\"\n]\nb: "y"\n', 'syntax', 3, { b: 'y' }],
  ['a: 1\nb: "open\nc: 3\n', 'syntax', 2, { a: 1, c: 3 }],
  ['a:\n  b: 1\n  what\n  c: 3\n', 'syntax', 3, { a: { b: 1, c: 3 } }],
  ['a:\n  b\n  : 1\n', 'syntax', 2, { a: { '': 1 } }],
  ['what\na: 1\n', 'syntax', 1, { a: 1 }],
  ['a: 1\n   b: 2\nc: 3\n', 'syntax', 2, { a: 1, c: 3 }],
  ['a:\n  b: 1\n\tc: 2\n  d: 3\n', 'syntax', 3, { a: { b: 1, d: 3 } }],
  ['- a\n- b: c: d\n- e\n', 'syntax', 2, ['a', {}, 'e']],
  ['a: {{ x }}\nb: 1\n', 'template', 1, { a: '{{ x }}', b: 1 }],
  ['a:\n  b: 1\n{{- if .c }}\n  c: 2\n', 'template', 3, { a: { b: 1, c: 2 } }],
  ['a:\n  {{- include "x" . | nindent 2 }}\nb: 1\n', 'template', 2, { a: null, b: 1 }],
  ['{% if x %}\na: 1\n', 'template', 1, { a: 1 }],
  ['a: #{ x }#\nb: 1\n', 'template', 1, { a: '#{ x }#', b: 1 }],
  ['a: *b\nc: 1\n', 'unknown-alias', 1, { a: null, c: 1 }],
  ['&a a\n--- *a\n', 'unknown-alias', 2, ['a', null]],
  ['a: &a\n  - *a\n', 'cyclic-alias', 2, { a: [null] }],
  ['a: 1\na: 2\n', 'repeated-key', 1, { a: 2 }],
  ['a: “x”\n', 'curly-quotes', 1, { a: '“x”' }],
  ['a:\n\u00a0b: 1\n', 'non-breaking-space', 2, { a: null, '\u00a0b': 1 }],
])('%j has one problem, %s at line %i, and keeps the rest', async (text, code, line, value) => {
  await reports(text, [[code, line]]);
  expect((await open(text)).value).toEqual(value);
});

test('the rest of a template stays editable', () =>
  writes('{{- if .a }}\nb: 1\n{{- end }}\n', set(['b'], 2), '{{- if .a }}\nb: 2\n{{- end }}\n'));

describe('limits', () => {
  test.each([
    ['limit-depth', '['.repeat(201)],
    ['limit-depth', '- '.repeat(201)],
    ['limit-depth', `a0: &a0 []\n${lines(200, (i) => `a${i + 1}: &a${i + 1} [*a${i}]\n`)}`],
    ['limit-entries', '- 1\n'.repeat(200_001)],
    ['limit-entries', `[${'1,'.repeat(200_001)}]`],
    ['limit-expansion', `a0: &a0 [1, 1]\n${lines(20, (i) => `a${i + 1}: &a${i + 1} [*a${i}, *a${i}]\n`)}`],
  ])('%s, case %#', async (code, text) => {
    expect((await open(text)).problems.map((problem) => problem.code)).toEqual([code]);
  });

  test.each([
    '['.repeat(200) + ']'.repeat(200),
    lines(200, (i) => `${' '.repeat(i)}a:\n`),
    `a: "${'['.repeat(300)}"\nb: |\n  ${'- '.repeat(300)}\nc: ['${'{'.repeat(300)}']\n`,
  ])('are not reached, case %#', (text) => reports(text, []));
});

test('long collections and long gaps read like short ones', async () => {
  const items = Array.from({ length: 3000 }, (_, i) => ({ id: i, tags: ['a, b]', `t${i}`] }));
  await reads(`a: ${JSON.stringify({ items, after: 1 })}\nb: [${'\n# c\n'.repeat(20_000)} 2]\n`, {
    a: { items, after: 1 },
    b: [2],
  });
});

test.each([1, 20_000])('an inner list of %i items must close further in than its key', async (count) => {
  const text = (indent) => `a: [\n  [${'1, '.repeat(count)}\n${indent}]\n]\n`;
  await reads(text(' '), { a: [Array(count).fill(1)] });
  expect((await open(text(''))).problems[0]).toMatchObject({ code: 'syntax' });
});

test('a map as a key, where a long map is cut, is no template', async () => {
  const long = 'x'.repeat(20_000);
  await reads(`{a: ${long},{b: 1}: 2}`, { a: long, '{b: 1}': 2 });
});

test.each([
  ['a flat map', (body) => body],
  ['a nested map', (body) => `top:\n${body.replace(/^k/gm, '  k')}`],
  ['a file with a mistake elsewhere', (body) => `x: "\n${body}`],
  ['a file with aliases', (body) => `x: &x 1\ny: *x\n${body}`],
  ['a later document', (body) => `x: 1\n---\n${body}`],
])('typing a new entry in %s leaves the other nodes alone', async (_, wrap) => {
  let file = await open(wrap(lines(50, (i) => `k${i}: ${i}\n`)));
  const nodes = ({ tree }) => new Set(tree.top.children.flatMap((child) => [child.node, ...child.node.children]));
  const before = nodes(file);
  const indent = file.text.includes('  k') ? '  ' : '';
  let at = file.text.indexOf('\n', file.text.indexOf('k25'));
  for (const insert of [`\n${indent}`, ...'new: ["a b", 1] # c']) {
    file = file.change([{ from: at, to: at, insert }]);
    at += insert.length;
  }
  expect([...nodes(file)].filter((node) => before.has(node)).length).toBeGreaterThanOrEqual(48);
});

test.each([
  ['- a\n- \t\r|', '\t'],
  ['a: 1\n---\n<%b:\n|', 'c: 1\n'],
  ['a: [x, &n|, y]\n', '\n  '],
  ['a: [x, !t|, y]\n', '\n  '],
])('typing in %j is read as a full parse would', examplesOf('yaml').reparses);

test.each([
  ['a: [{b: 1}]\n', { from: 5, to: 6, insert: '}' }],
  ['a: {"k": 1,\n : b}\n', { from: 7, to: 9, insert: '&' }],
])('a mistake typed into the flow map %j is seen', async (text, change) => {
  expect((await open(text)).change([change]).problems).toMatchObject([{ code: 'syntax' }]);
});

test('what follows an explicit key without a colon is an error', async () => {
  const { problems } = await open('?     - b\n  c: {d: [x, "y]}\n  e:\n');
  expect(problems[0]).toMatchObject({ code: 'syntax' });
});
