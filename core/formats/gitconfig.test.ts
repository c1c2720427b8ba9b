import { test } from 'vitest';
import { examplesOf, set } from './testing/examples.js';
import { formatLaws } from './testing/laws.js';

const { reads, writes, refuses, reports, findsDisabled } = examplesOf('gitconfig');

formatLaws({
  format: 'gitconfig',
  samples: [
    '# KEEP top\n[user]\n\tname = Ann Lee ; who\n\t# KEEP mail\n\temail = a@b.c\n[remote "origin"]\n\tfetch = a\n\tfetch = b\n\tmirror\n\n[alias]\n\tl = "!f() { \\\n\t\tlog; }; f"\n\t#s = status\n',
  ],
});

test.each([
  ['[a]\nb = x" # "y\\t ; c\nd = one\\\n  two\ne\nf =\n', { a: { b: 'x # y\t', d: 'one  two', e: null, f: '' } }],
  ['[remote  "a\\"b"] url = x\n', { 'remote "a"b"': { url: 'x' } }],
])('reads %j', reads);

test.each([
  ['', set(['remote "a\\b"', 'url'], 'x'), '[remote "a\\\\b"]\n\turl = x\n'],
  ['[Core]\n  Bare = no\n', set(['core', 'bare'], true), '[Core]\n  Bare = yes\n'],
  ['[r "A"]\n  u = 1\n', set(['r "a"', 'u'], '2'), '[r "A"]\n  u = 1\n\n[r "a"]\n  u = 2\n'],
  ['[a]\nb = x\n', set(['a', 'b'], ' "y"\n'), '[a]\nb = " \\"y\\"\\n"\n'],
  ['[a]\nb = "x; \\\n  y"\n', set(['a', 'b'], 'x;   z'), '[a]\nb = "x; \\\n  z"\n'],
  ['[a] b = 1\n', set(['c', 'd'], '2'), '[a] b = 1\n\n[c]\n\td = 2\n'],
])('writes %j with %j', writes);

test.each([
  ['[a]\n', set(['a', 'b_c'], '1')],
  ['[a]\n', set(['b c', 'd'], '1')],
])('refuses %j with %j', (text, edit) => refuses(text, edit));

test.each([
  [
    '[include]\npath = a\npath = b\n[a]\nb = 1\nB = 2\nc = \\d\n',
    [
      ['include', 1],
      ['repeated-key', 5],
      ['syntax', 7],
    ],
  ],
])('reports the problems of %j', reports);

test('tells commented-out settings from prose', () =>
  findsDisabled('[a]\n\t# Shows the log\n\t# l = log\n', [[['a', 'l'], 'log']]));
