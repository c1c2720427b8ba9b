import { test } from 'vitest';
import { enable, examplesOf, insert, remove, rename, set } from './testing/examples.js';
import { formatLaws } from './testing/laws.js';

const { reads, writes, refuses, reports, findsDisabled } = examplesOf('nginx');

formatLaws({
  format: 'nginx',
  accepts: 0.6,
  samples: [
    "# KEEP top\nuser www; # who\nevents {}\n\nhttp {\n    # KEEP log\n    log_format main '$a'\n                    '$b';\n    #gzip on;\n    server {\n        listen 80;\n        listen 443 ssl;\n        location / { return 200; }\n        location /l {\n            internal;\n            content_by_lua_block { ngx.say('}') }\n        }\n    }\n}\n",
  ],
});

test.each([
  ['a "x;y" b#c \\;;b ${v}x;c;', { a: '"x;y" b#c \\;', b: '${v}x', c: null }],
  ['a 1 # one\n  2;\nif ($a =  "b") # c\n{ d 1; }', { a: '1\n  2', 'if ($a = "b")': { d: '1' } }],
  ['map $a $b { "" 0; "~a b" 1; }', { 'map $a $b': { '': '0', '~a b': '1' } }],
  ['a_by_lua_block { t = {#x} -- }\n s = [[}]] }\nb 1;', { a_by_lua_block: ' t = {#x} -- }\n s = [[}]] ', b: '1' }],
])('reads %j', reads);

test.each([
  [
    'a {\n\tb 1;\n}\n',
    set(['a', 'location /x', 'root'], '/y'),
    'a {\n\tb 1;\n\n\tlocation /x {\n\t\troot /y;\n\t}\n}\n',
  ],
  ['events {}\n', set(['http', 'gzip'], 'on'), 'events {}\n\nhttp {\n    gzip on;\n}\n'],
  [
    'a {\n  b {\n    c 1;\n  }\n}\n',
    set(['a', 'b', 'd', 'e'], '2'),
    'a {\n  b {\n    c 1;\n\n    d {\n      e 2;\n    }\n  }\n}\n',
  ],
  ['a { b 1; }\n', set(['a', 'c'], '2'), 'a { b 1; c 2; }\n'],
  ['a {}\n', set(['a', 'c'], '2'), 'a { c 2; }\n'],
  ['a {\n}\n', set(['a', 'c'], '2'), 'a {\n    c 2;\n}\n'],
  ['a { b 1; c 2; }\n', remove(['a', 'b']), 'a { c 2; }\n'],
  ['root   /a; # x\n', set(['index'], 'i'), 'root   /a; # x\nindex  i;\n'],
  ['a 1 # one\n  2;\n', set(['a'], '1\n  3'), 'a 1 # one\n  3;\n'],
  ['location /a { # n\n  b 1;\n}\n', rename(['location /a'], 'location = /b'), 'location = /b { # n\n  b 1;\n}\n'],
  ['s {\n  a 1;\n}\n', insert(['s', 1], { a: '2' }), 's {\n  a 1;\n}\n\ns {\n  a 2;\n}\n'],
  [
    "s {\n  a 1;\n  # log_format m 'x'\n  #   'y';\n}\n",
    enable(['s', 'log_format']),
    "s {\n  a 1;\n  log_format m 'x'\n    'y';\n}\n",
  ],
])('writes %j with %j', writes);

test.each([...['a; b', 'a # b', '}', 'x{2}', '"open', ''].map((value) => ['a 1;\n', set(['a'], value)])])(
  'refuses %j with %j',
  (text, edit) => refuses(text, edit),
);

test.each([
  [
    's {\n  root a;\n  root b;\n  listen 1;\n  listen 2;\n  include x;\n}\n',
    [
      ['repeated-key', 3],
      ['include', 6],
    ],
  ],
  ['s {\n  a 1\n}\nb 2;\n', [['syntax', 2]]],
  ['s {\n  a 1;\n', [['syntax', 1]]],
  ['a 1;\n}\nb 2;\n', [['syntax', 2]]],
  ['gzip on\nroot /a;\n', [['missing-semicolon', 1]]],
])('reports the problems of %j', reports);

test('tells commented-out settings from prose', () =>
  findsDisabled('# the default; see below;\n#gzip on;\n# A server\n#\n#server {\n#    listen 80;\n#}\n', [
    [['gzip'], 'on'],
    [['server'], { listen: '80' }],
  ]));

test.each([
  ['a { |b c; }\n', '\n'],
  ['a{b|c {}\n', 'x'],
])('typing in %j is read as a full parse would', examplesOf('nginx').reparses);
