import { test } from 'vitest';
import { examplesOf, set } from './testing/examples.js';
import { formatLaws } from './testing/laws.js';

const { reads, writes, refuses, reports, findsDisabled } = examplesOf('redis');

formatLaws({
  format: 'redis',
  samples: [
    '# KEEP top\nbind 127.0.0.1 ::1\nport 6379\n# maxclients 10\nlogfile ""\n# KEEP save\nsave 900 1\nsave 300 10\ndir \'/a b\'\n',
  ],
});

test.each([
  ['a "x\\ty\\xc3\\xa9"\nb \'it\\\'s\\n\'\nc x "y z"\nd a#b\n', { a: 'x\tyé', b: "it's\\n", c: 'x "y z"', d: 'a#b' }],
])('reads %j', reads);

test.each([
  ['requirepass x\n', set(['requirepass'], 'a # b'), 'requirepass "a # b"\n'],
  ['bind a\n', set(['bind'], 'a b'), 'bind a b\n'],
  ['save ""\n', set(['save'], '60 1'), 'save 60 1\n'],
  ['save 60 1\n', set(['save'], ''), 'save ""\n'],
  ['port 1\n', set(['dir'], '/a b'), 'port 1\ndir "/a b"\n'],
])('writes %j with %j', writes);

test.each([
  ['bind a\n', set(['bind'], 'a # b')],
  ['bind a\n', set(['bind'], 'a "b')],
])('refuses %j with %j', (text, edit) => refuses(text, edit));

test.each([
  [
    'port 1\nPORT 2\nsave 1 1\nsave 2 2\nhz 1 # c\ninclude x\ndir "a"b\n',
    [
      ['repeated-key', 1],
      ['inline-comment', 5],
      ['include', 6],
      ['syntax', 7],
    ],
  ],
])('reports the problems of %j', reports);

test('tells commented-out settings from prose', () =>
  findsDisabled('# save the DB to disk.\n# maxmemory <bytes>\n# maxclients 10\n# Examples here\n', [
    [['maxmemory'], '<bytes>'],
    [['maxclients'], '10'],
  ]));
