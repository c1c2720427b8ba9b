import { expect, test } from 'vitest';
import { disable, enable, examplesOf, insert, move, remove, rename, set } from './testing/examples.js';
import { formatLaws } from './testing/laws.js';

const { open, reads, writes, refuses, reports, findsDisabled } = examplesOf('ini');

formatLaws({
  format: 'ini',
  samples: [
    '; KEEP top\ntitle = demo\n\n; KEEP server\n[server]\nhost      = shop.lan ; where\n; KEEP port\nport      = 80\n;timeout  = 30\nflag\nempty =\n\n[paths]\n  dir=/a\n  dir=/b\n  deps = one\n      two\n\n[none]\n',
    '[peer]\nkey: 1\nip: a\n\n# KEEP second\n[peer]\nkey: 2\nip: b\n',
  ],
});

test.each([
  ['a = 1\n[s]\nb: 2\n', { a: '1', s: { b: '2' } }],
  ['a = "x" ; note\nb = x;y #z\nc = ; none\n', { a: '"x"', b: 'x;y #z', c: '' }],
  ['a =\n  one ; first\n\n  # gap\n  two\nb = 3', { a: '\none\n\ntwo', b: '3' }],
  ['[*.{c,[ch]pp}]\nx = 1\n[s] ; [not this]\nflag\n', { '*.{c,[ch]pp}': { x: '1' }, s: { flag: null } }],
  ['flag # note = x\n', { flag: null }],
  ['a = 1\rb = 2\r', { a: '1', b: '2' }],
])('reads %j', reads);

test.each([
  ['[s]\nhost =\n', set(['s', 'host'], 'x'), '[s]\nhost = x\n'],
  ['a = ; why\n', set(['a'], 'x'), 'a = x ; why\n'],
  ['gzip = On\n', set(['GZIP'], false), 'gzip = Off\n'],
  ['flag\n', set(['flag'], '1'), 'flag = 1\n'],
  ['a     = 1\nlonger = 2\nb      = 3\n', set(['cc'], '4'), 'a     = 1\nlonger = 2\nb      = 3\ncc     = 4\n'],
  ['b      = 3\nlonger = 2 ; note\n', set(['cc'], '4'), 'b      = 3\nlonger = 2 ; note\ncc     = 4\n'],
  ['[a]\n\tx=1\n', set(['b', 'y'], '2'), '[a]\n\tx=1\n\n[b]\n\ty=2\n'],
  ['; about a\n[a]\nx=1\n', set(['top'], '2'), 'top=2\n; about a\n[a]\nx=1\n'],
  ['', set(['s', 'k'], 'v'), '[s]\nk = v\n'],
  ['[a]\nx=1\n\n; about b\n[b]\ny=2\n', remove(['a']), '\n; about b\n[b]\ny=2\n'],
  ['a=1\n', insert(['a', 0], '0'), 'a=0\na=1\n'],
  ['[a] ; n\nx=1\n', rename(['a'], 'b'), '[b] ; n\nx=1\n'],
  ['; one\na=1\n; two\nb=2', move(['b'], 0), '; two\nb=2\n; one\na=1'],
  ['[a]\nx=1\n\n; b\n[b]\ny=2\n', move(['a'], 1), '; b\n[b]\ny=2\n\n[a]\nx=1\n'],
  ['d =\n  a\n  # why\n  b\n', set(['d'], '\na\nb\nc'), 'd =\n  a\n  # why\n  b\n  c\n'],
  ['a = 1\n', disable(['a']), ';a = 1\n'],
  ['[s]\n   a = 1\n;   b = 2\n', enable(['s', 'b']), '[s]\n   a = 1\n   b = 2\n'],
])('writes %j with %j', writes);

test.each([
  ['a = 1\n', set(['a'], 'x ; y')],
  ['a = 1\n', set(['a'], ' x')],
  ['a = 1\n', set(['b=c'], 'x')],
  ['[s]\n', set(['s', 't', 'u'], 'x')],
])('refuses %j with %j', (text, edit) => refuses(text, edit, 'cannot-hold'));

test('a bad line costs one line', async () => {
  const file = await open('[s]\na = 1\nnot a setting\nb = 2\n');
  expect(file.problems).toMatchObject([{ code: 'syntax', line: 3, column: 14 }]);
  expect(file.apply(set(['s', 'b'], '3')).text).toBe('[s]\na = 1\nnot a setting\nb = 3\n');
});

test('reports an unclosed header and an overridden key', () =>
  reports('[s\na = 1\nA = 2\n', [
    ['syntax', 1],
    ['repeated-key', 2],
  ]));

test('tells commented-out settings from prose', () =>
  findsDisabled('[s]\n; Note: this is prose.\n;timeout = 30\n; More words here\n\n;[t]\n;k = v\n', [
    [['s', 'timeout'], '30'],
    [['t'], { k: 'v' }],
  ]));

test('in smb.conf a backslash continues a value and indent means nothing', () =>
  examplesOf('ini', 'smb.conf').reads('[g]\na = 1 \\\n  2\n    b c = 3\n', { g: { a: '1 2', 'b c': '3' } }));
