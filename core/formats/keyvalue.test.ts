import { test } from 'vitest';
import { examplesOf, set } from './testing/examples.js';
import { formatLaws } from './testing/laws.js';

const { reads, writes, refuses, reports, findsDisabled } = examplesOf('keyvalue');

formatLaws({
  format: 'keyvalue',
  samples: [
    '# KEEP top\nnet.ipv4.ip_forward = 1 # on\n#vm.swappiness=10\nkernel.name=\n',
    'port 1883\n# KEEP log\nlog_type error\nlog_type warning\nflag\n',
  ],
});

test.each([['a = 1 2\nb "x" # c\n; d\ne=f#g\nh # i\n', { a: '1 2', b: '"x"', e: 'f#g', h: null }]])('reads %j', reads);

test.each([
  ['port 1\n', set(['user'], 'x y'), 'port 1\nuser x y\n'],
  ['a.b=1\n', set(['c.d'], '2'), 'a.b=1\nc.d=2\n'],
])('writes %j with %j', writes);

test.each([
  ['a 1\n', set(['a'], 'x # y')],
  ['a 1\n', set(['a'], '')],
  ['a 1\n', set(['a'], '= 2')],
])('refuses %j with %j', (text, edit) => refuses(text, edit));

test('says nothing of repeats or includes where the program is unknown', () => reports('a 1\na 2\ninclude x\n', []));

test('tells commented-out settings from prose', () =>
  findsDisabled('# Default listener\n#port 1883\n#connection <name>\n# vm.x = 1\n', [
    [['port'], '1883'],
    [['connection'], '<name>'],
    [['vm.x'], '1'],
  ]));

test('the first entry of a file is written as its program wants', () =>
  examplesOf('keyvalue', 'mosquitto.conf').writes('', set(['port'], '1'), 'port 1\n'));
