import { test } from 'vitest';
import { disable, enable, examplesOf, move, rename, set } from './testing/examples.js';
import { formatLaws } from './testing/laws.js';

const { reads, writes, refuses, reports, findsDisabled } = examplesOf('apache');

formatLaws({
  format: 'apache',
  samples: [
    '# KEEP top\nListen 80\nListen 443\n\n<VirtualHost *:80>\n    # KEEP name\n    ServerName shop.lan\n    #ServerAlias www\n    AddType a \\\n        b\n    <Directory "/srv/a b">\n        Require all granted\n    </Directory>\n</VirtualHost>\n<IfModule x>\n</IfModule>\n',
  ],
});

test.each([
  ['A "x" # y\nB 1 \\\n 2\n# c \\\nD 1\nE\n', { A: '"x" # y', B: '1  2', E: null }],
  ['<If  "%{A} >  1"> # n\nB 1\n</if>\n<Else>\n</Else>', { 'If "%{A} >  1"': { B: '1' }, Else: {} }],
])('reads %j', reads);

test.each([
  [
    '<A x>\n\tB 1\n</A>\n',
    set(['a x', 'Files y', 'C'], '2'),
    '<A x>\n\tB 1\n\n\t<Files y>\n\t\tC 2\n\t</Files>\n</A>\n',
  ],
  ['<A x>\n  B 1\n</A>\n', rename(['A x'], 'Other y'), '<Other y>\n  B 1\n</Other>\n'],
  ['<A x>\n</A>\n', set(['A x', 'B'], '1'), '<A x>\n    B 1\n</A>\n'],
  ['A 1 \\\n  2\n', set(['a'], '1   3'), 'A 1 \\\n  3\n'],
  ['<A>\n  B 1\n</A>\n', disable(['A']), '#<A>\n#  B 1\n#</A>\n'],
  ['# AddType x \\\n#   b\n', enable(['AddType']), 'AddType x \\\n  b\n'],
  ['<A>\n</A>\n\n# b\n<B>\n</B>\n', move(['B'], 0), '# b\n<B>\n</B>\n\n<A>\n</A>\n'],
])('writes %j with %j', writes);

test.each([
  ['A 1\n', set(['A'], 'x\\')],
  ['A 1\n', set(['A'], 'x\nB 2')],
  ['A 1\n', set(['<B>'], 'x')],
])('refuses %j with %j', (text, edit) => refuses(text, edit));

test.each([
  [
    'Timeout 1\nTimeout 2\nListen 1\nListen 2\nInclude x\n',
    [
      ['repeated-key', 1],
      ['include', 5],
    ],
  ],
  ['<A>\nB 1\n', [['syntax', 1]]],
  ['<A>\n</B>\n</A>\n', [['syntax', 2]]],
])('reports the problems of %j', reports);

test('tells commented-out settings from prose', () =>
  findsDisabled(
    '# Redirect Trailing Slashes\n# ServerName gives the name of this host\n# ServerName shop.lan\n# Listen: binds a port\n',
    [[['ServerName'], 'shop.lan']],
  ));
