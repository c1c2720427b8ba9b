import { test } from 'vitest';
import { examplesOf, insert, set } from './testing/examples.js';
import { formatLaws } from './testing/laws.js';

const { reads, writes, refuses, reports, findsDisabled } = examplesOf('crontab');

formatLaws({
  format: 'crontab',
  values: ['1', '*/2', 'name', 'a # b'],
  keys: [],
  accepts: 0.4,
  samples: [
    '# KEEP top\nMAILTO=""\nPATH = /bin\n\n# KEEP nightly\n5  4 * * mon-fri root /bin/a > /dev/null\n#*/5 * * * * /bin/b\n@reboot /bin/c\n',
  ],
});

test.each([
  [
    'A = "x "\n*/5 1,2 * jan 0 a # b%c\n@daily d',
    [
      { name: 'A', value: 'x ' },
      { minute: '*/5', hour: '1,2', day: '*', month: 'jan', weekday: '0', command: 'a # b%c' },
      { schedule: '@daily', command: 'd' },
    ],
  ],
])('reads %j', reads);

test.each([
  ['A=x\n', set([0, 'value'], ''), 'A=""\n'],
  ['A=x\n', set([0, 'value'], ' y'), 'A=" y"\n'],
  ['0 1 * * * a\n', insert([0], { name: 'B', value: 'c' }), 'B=c\n0 1 * * * a\n'],
  ['A=x\n', insert([1], { schedule: '@daily', command: 'a b' }), 'A=x\n@daily a b\n'],
  ['0 1 * * * a\n', set([0], { schedule: '@daily', command: 'a' }), '@daily a\n'],
])('writes %j with %j', writes);

test.each([
  ['0 1 * * * a\n', set([0, 'hour'], '1 2')],
  ['0 1 * * * a\n', set([0, 'command'], 'a\n* * * * * b')],
])('refuses %j with %j', (text, edit) => refuses(text, edit));

test.each([['0 1 * * a\n', [['syntax', 1]]]])('reports the problems of %j', reports);

test('tells commented-out settings from prose', () =>
  findsDisabled('# m h dom mon dow command\n# * * * * * user command to be executed\n# @daily a\n', [
    [[0], { schedule: '@daily', command: 'a' }],
  ]));
