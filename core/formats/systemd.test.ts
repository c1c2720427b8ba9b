import { test } from 'vitest';
import { examplesOf, insert, set } from './testing/examples.js';
import { formatLaws } from './testing/laws.js';

const { reads, writes, refuses, reports, findsDisabled } = examplesOf('systemd');

formatLaws({
  format: 'systemd',
  samples: [
    '[Unit]\n# KEEP name\nDescription=A shop\nAfter=a\nAfter=b\n\n[Service]\nExecStart=/bin/x \\\n    --one \\\n    --two\n#User=shop\nEnvironment="A=b c"\nGroup=\n',
  ],
});

test.each([
  ['[S]\nA=x \\\n# skipped\n y # z\nB = "q"\nC=x\\\\\nD=1\n', { S: { A: 'x   y # z', B: '"q"', C: 'x\\\\', D: '1' } }],
])('reads %j', reads);

test.each([
  [
    '[S]\nA=x \\\n  -a 1 \\\n# why\n  -b 2\n',
    set(['S', 'A'], 'x    -a 5    -b 2'),
    '[S]\nA=x \\\n  -a 5 \\\n# why\n  -b 2\n',
  ],
  ['', set(['Unit', 'Description'], 'x'), '[Unit]\nDescription=x\n'],
  ['[S]\nAfter=a\nB=1\n', insert(['S', 'After', 1], 'b'), '[S]\nAfter=a\nAfter=b\nB=1\n'],
])('writes %j with %j', writes);

test.each([
  ['[S]\nA=1\n', set(['S', 'A'], 'x\\')],
  ['[S]\nA=1\n', set(['S', 'A'], 'x\nB=2')],
])('refuses %j with %j', (text, edit) => refuses(text, edit));

test.each([
  [
    '[S]\nUser=a\nUser=b\nExecStart=\nExecStart=x\nflag\n',
    [
      ['repeated-key', 2],
      ['syntax', 6],
    ],
  ],
])('reports the problems of %j', reports);

test('tells commented-out settings from prose', () =>
  findsDisabled('[S]\n# Type= must be set for this\n#Type=simple\n', [[['S', 'Type'], 'simple']]));
