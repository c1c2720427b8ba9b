import { test } from 'vitest';
import { examplesOf, set } from './testing/examples.js';
import { formatLaws } from './testing/laws.js';

const { reads, writes, refuses, reports, findsDisabled } = examplesOf('postgresql');

formatLaws({
  format: 'postgresql',
  samples: ["# KEEP top\nport = 5432\t\t# restart\n#work_mem = 4MB\nzone = 'UTC'\n# KEEP ssl\nssl on\n"],
});

test.each([["a = 'it''s \\'x\\' \\101\\q#' # c\nb 5MB\nc=d#e\n", { a: "it's 'x' Aq#", b: '5MB', c: 'd' }]])(
  'reads %j',
  reads,
);

test.each([
  ...['/a/b', '4 MB', '1.5GB', '', 'a.b'].map((value) => ['a = 1\n', set(['a'], value), `a = '${value}'\n`]),
  ['a = 1\n', set(['A'], 'a-b.c/d:e'), 'a = a-b.c/d:e\n'],
  ['a = 1\n', set(['a'], "it's\n\\"), "a = 'it''s\\n\\\\'\n"],
])('writes %j with %j', writes);

test.each([['a = 1\n', set(['a'], null)]])('refuses %j with %j', (text, edit) => refuses(text, edit));

test.each([
  [
    'a = /x\nA = 2\ninclude \'x\'\nb = "c"\n',
    [
      ['needs-quotes', 1],
      ['repeated-key', 1],
      ['include', 3],
      ['syntax', 4],
    ],
  ],
])('reports the problems of %j', reports);

test('tells commented-out settings from prose', () =>
  findsDisabled('#   name = value\n# Memory units\n#ssl = off\t# note\n\t\t# 0 = never\n', [[['ssl'], 'off']]));
