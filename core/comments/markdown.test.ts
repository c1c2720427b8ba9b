import { expect, test } from 'vitest';
import { briefHelp, parseHelp } from './markdown.js';

const marked = (text) =>
  parseHelp(text)[0]
    .spans.filter(({ kind }) => kind !== 'text')
    .map(({ kind, text, href }) => [kind, text, href].filter(Boolean).join(' '));

test.each([
  ['Set `a_b` to **on**, *not* _off_.', ['code a_b', 'strong on', 'emphasis not', 'emphasis off']],
  ['Below _`AppPath`_`/custom`', ['code AppPath', 'code /custom']],
  ['See [the `docs`](https://a.example/x_(y)).', ['link the docs https://a.example/x_(y)']],
  ['At https://a.example/a_b_c.', ['link https://a.example/a_b_c https://a.example/a_b_c']],
  ['At <http://a.example>', ['link http://a.example http://a.example']],
  ['[https://bank.example](https://other.example)', ['link https://other.example https://other.example']],
])('%j has the marks %j', (text, expected) => expect(marked(text)).toEqual(expected));

test.each([
  'Reads *.conf and *.d, with max_wal_size * 2 * 3 at */5 * * * *',
  'Matches *foo*.log, __init__ and _a_b_',
  '[x](javascript:alert(1)) [y](data:text/html,a) <img src=x> <b>bold</b>',
  'https://user:secret@a.example/',
])('%j stays as it is written', (text) => {
  expect(marked(text)).toEqual([]);
  expect(parseHelp(text)[0].spans.reduce((all, span) => all + span.text, '')).toBe(text);
});

test('lists and examples are set apart', () => {
  const item = (text) => [{ kind: 'text', text }];
  expect(
    parseHelp('Modes:\n- fast, which\n  skips checks\n- safe\n\n2) two\n  a:\n\n  b:\n    c: 1\n```\n*x*\n```'),
  ).toEqual([
    { kind: 'paragraph', spans: item('Modes:') },
    { kind: 'list', start: undefined, items: [item('fast, which skips checks'), item('safe')] },
    { kind: 'list', start: 2, items: [item('two a:')] },
    { kind: 'example', text: 'b:\n  c: 1' },
    { kind: 'example', text: '*x*' },
  ]);
  expect(parseHelp('- name: a\n  value: b')).toEqual([{ kind: 'example', text: '- name: a\n  value: b' }]);
});

test('brief help is one line, and ends with a whole word', () => {
  const blocks = parseHelp('Use `a`:\n- first item\n- second item');
  const line = (length) => briefHelp(blocks, length).spans.reduce((all, span) => all + span.text, '');
  expect([line(17), line(99)]).toEqual(['Use a: • first', 'Use a: • first item • second item']);
  expect([briefHelp(blocks, 17).cut, briefHelp(blocks, 99).cut]).toEqual([true, false]);
});

test('on one line, a paragraph without a full stop does not run into the next', () => {
  const { spans } = briefHelp(parseHelp('Ciphers\n\nWhen to rekey.\n\nSee the manual'), 99);
  expect(spans.map(({ text }) => text).join('')).toBe('Ciphers · When to rekey. See the manual');
});
