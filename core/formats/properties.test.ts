import { test } from 'vitest';
import { examplesOf, set } from './testing/examples.js';
import { formatLaws } from './testing/laws.js';

const { reads, writes, refuses, reports, findsDisabled } = examplesOf('properties');

formatLaws({
  format: 'properties',
  accepts: 0.95,
  samples: [
    '# KEEP top\na.b=1\n! KEEP two\nname : Ann\nspaced value\nlist = one,\\\n    two\n#off=1\nu=caf\\u00e9\nempty=\nflag\n',
  ],
});

test.each([
  ['a\\ b\\:c = \\ x\\u00e9\\q \nd:e=f\ng h\n=i\n', { 'a b:c': ' xéq ', d: 'e=f', g: 'h', '': 'i' }],
  ['a = 1,\\\n  #2\nb = x\\\\\n# c \\\nd = "e" # f', { a: '1,#2', b: 'x\\', d: '"e" # f' }],
])('reads %j', reads);

test.each([
  ['a=x\n', set(['a'], 'é😀'), 'a=\\u00E9\\uD83D\\uDE00\n'],
  ['a=x\nb=ü\n', set(['a'], 'é'), 'a=é\nb=ü\n'],
  ['a=\\u00e9x\n', set(['a'], 'éü'), 'a=\\u00e9\\u00fc\n'],
  ['a=C\\:\\\\x\n', set(['a'], 'D:\\y'), 'a=D\\:\\\\y\n'],
  ['a = 1,\\\n    2,\\\n    3\n', set(['a'], '1,5,3'), 'a = 1,\\\n    5,\\\n    3\n'],
  ['a = 1,\\\n    2,\\\n    3\n', set(['a'], '1,3'), 'a = 1,\\\n    3\n'],
  ['a x\n', set(['a'], ''), 'a=\n'],
  ['a x\n', set(['#b c'], 'one\ntwo'), 'a x\n\\#b\\ c one\\ntwo\n'],
])('writes %j with %j', writes);

test.each([['a=1\n', set(['b', 'c'], '1')]])('refuses %j with %j', (text, edit) => refuses(text, edit));

test.each([
  [
    'a=1\na=2\nb=\\u12\n',
    [
      ['repeated-key', 1],
      ['syntax', 3],
    ],
  ],
])('reports the problems of %j', reports);

test('tells commented-out settings from prose', () =>
  findsDisabled('# Note: read this\n# http://example.com\n#a.b=1\n# c.d: 2\n', [
    [['a.b'], '1'],
    [['c.d'], '2'],
  ]));
