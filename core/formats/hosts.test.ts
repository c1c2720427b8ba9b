import { test } from 'vitest';
import { enable, examplesOf, insert, move, remove, set } from './testing/examples.js';
import { formatLaws } from './testing/laws.js';

const { reads, writes, refuses, reports, findsDisabled } = examplesOf('hosts');

formatLaws({
  format: 'hosts',
  values: ['10.0.0.9', 'name', 'a b', 'a # b'],
  keys: ['aliases'],
  accepts: 0.35,
  samples: [
    '# KEEP top\n127.0.0.1\tlocalhost\n#10.0.0.1 old\n\n# KEEP six\n::1     ip6-localhost ip6-loopback # both\n',
  ],
});

test.each([
  [
    '10.0.0.1 a b  c # d\nfe80::1%lo0\te',
    [
      { address: '10.0.0.1', hostname: 'a', aliases: 'b  c' },
      { address: 'fe80::1%lo0', hostname: 'e' },
    ],
  ],
])('reads %j', reads);

test.each([
  ['10.0.0.1    a # n\n', insert([1], { address: '10.0.0.200', hostname: 'b' }), '10.0.0.1    a # n\n10.0.0.200  b\n'],
  ['10.0.0.1\ta # n\n', set([0, 'aliases'], 'b c'), '10.0.0.1\ta b c # n\n'],
  ['10.0.0.1 a b # n\n', remove([0, 'aliases']), '10.0.0.1 a # n\n'],
  ['# none\n', insert([0], { address: '::1', hostname: 'a' }), '# none\n::1\ta\n'],
  ['::1 a\n::2 b', move([0], 1), '::2 b\n::1 a'],
  ['::1 a\n#::2 b\n', enable([1]), '::1 a\n::2 b\n'],
])('writes %j with %j', writes);

test.each([
  ['::1 a\n', set([0, 'address'], 'x')],
  ['::1 a\n', set([0, 'hostname'], 'a b')],
  ['::1 a\n', set([0, 'other'], 'b')],
  ['::1 a\n', remove([0, 'address'])],
])('refuses %j with %j', (text, edit) => refuses(text, edit));

test.each([
  [
    '::1 a\nb c\n::2\n',
    [
      ['syntax', 2],
      ['syntax', 3],
    ],
  ],
])('reports the problems of %j', reports);

test('tells commented-out settings from prose', () =>
  findsDisabled('# 10.0.0.0 - 10.255.255.255\n# 10.0.0.1 is the router\n# 10.0.0.2 b\n', [
    [[0], { address: '10.0.0.2', hostname: 'b' }],
  ]));
