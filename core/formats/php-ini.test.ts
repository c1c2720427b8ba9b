import { test } from 'vitest';
import { examplesOf, set } from './testing/examples.js';
import { formatLaws } from './testing/laws.js';

const { reads, writes, refuses, reports, findsDisabled } = examplesOf('php-ini');

formatLaws({
  format: 'php-ini',
  samples: [
    '[PHP]\n; KEEP engine\nengine = On\nerror_reporting = E_ALL & ~E_NOTICE ; levels\n;extension=gd\nextension=curl\nextension=intl\npath = ".:/usr"\nempty =\n\n[Date]\nzone = \'UTC\'\n  text = "one\n two"\n',
  ],
});

test.each([
  ['a = On\nb = x;y\nc = "x;\\"\\n\\$" ; d\ne = \'\\"\'\n', { a: 'On', b: 'x', c: 'x;"\\n$', e: '\\"' }],
  ['a = "C:\\dir\\"\nb = DIR "/x"\nenv[A] = $A\n', { a: 'C:\\dir\\', b: 'DIR "/x"', 'env[A]': '$A' }],
])('reads %j', reads);

test.each([
  ['a = On\n', set(['a'], false), 'a = Off\n'],
  ['a = 1\n', set(['a'], '(E_ALL | 8) & ~E_NOTICE'), 'a = (E_ALL | 8) & ~E_NOTICE\n'],
  ['a = 1\n', set(['a'], 'this & that'), 'a = "this & that"\n'],
  ['a = 1\n', set(['a'], 'yes please'), 'a = "yes please"\n'],
  ['a = 1\n', set(['a'], '${X}'), 'a = "\\${X}"\n'],
  ['a = ${X}/a\n', set(['a'], '${X}/b'), 'a = ${X}/b\n'],
  ['a = DIR "/x"\n', set(['a'], 'DIR "/y"'), 'a = DIR "/y"\n'],
  ['a = de\n', set(['a'], 'no'), 'a = "no"\n'],
  ['a = On\n', set(['a'], 'None'), 'a = "None"\n'],
  ['a = x\n', set(['a'], 'AB|CD'), 'a = "AB|CD"\n'],
  ['a = "E_ALL &"\n', set(['a'], 'E_ALL & ~8'), 'a = E_ALL & ~8\n'],
  ['a = ; why\n', set(['a'], 'x'), 'a = x ; why\n'],
])('writes %j with %j', writes);

test.each([
  ['a = 1\n', set(['yes'], '1')],
  ['a = 1\n', set(['b(c)'], '1')],
])('refuses %j with %j', (text, edit) => refuses(text, edit));

test.each([
  [
    "# note\na = b=c\nextension=x\nextension=y\nd = it's\n",
    [
      ['hash-comment', 1],
      ['needs-quotes', 2],
      ['syntax', 5],
    ],
  ],
])('reports the problems of %j', reports);

test('tells commented-out settings from prose', () =>
  findsDisabled('; directive = value\n;   Off = Disabled\n; limit = 5\n;extension=gd\n', [
    [['limit'], '5'],
    [['extension'], 'gd'],
  ]));

test.each([
  ['[PHP]\na = 1\nextension=x\n[Date]\na = 2\nextension=y\n[PATH=/x]\na = 3\n', [['repeated-key', 2]]],
  ['[www]\nuser = a\n[shop]\nuser = b\n', []],
])('a key overrides across the sections of php.ini, but not of pools: %j', reports);
