import { test } from 'vitest';
import { examplesOf, set } from './testing/examples.js';
import { formatLaws } from './testing/laws.js';

const { reads, writes, refuses, reports, findsDisabled } = examplesOf('mysql');

formatLaws({
  format: 'mysql',
  samples: [
    '# KEEP top\n[client]\nport = 3306 # usual\n\n[mysqld]\n# KEEP flag\nskip-networking\nsql_mode="A,B"\n#log-bin\nreplicate-do-db = a\nreplicate-do-db = b\nempty =\n',
  ],
});

test.each([
  ['[m]\na = x#y\nb = "x#y" # c\nc = x;y\nflag # d\n', { m: { a: 'x', b: 'x#y', c: 'x;y', flag: null } }],
  ['[m]\na = C:\\Data\\\\x\\sy\\t\nb = "x" "y\n', { m: { a: 'C:\\Data\\x y\t', b: '"x" "y' } }],
])('reads %j', reads);

test.each([
  ['[m]\na = x\n', set(['m', 'a'], 'a # b'), '[m]\na = "a # b"\n'],
  ["[m]\na = 'x'\n", set(['m', 'a'], "it's"), "[m]\na = 'it\\'s'\n"],
  ['[m]\na = x\n', set(['m', 'a'], 'C:\\new'), '[m]\na = C:\\\\new\n'],
  ['[m]\na = C:\\Data\n', set(['m', 'a'], 'D:\\Data'), '[m]\na = D:\\Data\n'],
  ['[m]\nmax-connections = 1\n', set(['m', 'max_connections'], '2'), '[m]\nmax-connections = 2\n'],
  ['[m]\na = 1\n\n!includedir /d\n', set(['m', 'flag'], null), '[m]\na = 1\nflag\n\n!includedir /d\n'],
])('writes %j with %j', writes);

test.each([['[m]\n', set(['m', '!include'], 'x')]])('refuses %j with %j', (text, edit) => refuses(text, edit));

test.each([
  [
    '[m]\na_b = 1\na-b = 2\nbinlog-do-db = x\nbinlog-do-db = y\n!include /x\n',
    [
      ['repeated-key', 2],
      ['include', 6],
    ],
  ],
])('reports the problems of %j', reports);

test('tells commented-out settings from prose', () =>
  findsDisabled('[m]\n# Logging\n#log-bin\n# port = 1\n# see the manual\n', [
    [['m', 'log-bin'], null],
    [['m', 'port'], '1'],
  ]));
