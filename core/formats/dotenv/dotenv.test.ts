import { test } from 'vitest';
import { examplesOf, set } from '../testing/examples.js';
import { formatLaws } from '../testing/laws.js';

const { reads, writes, refuses, reparses, reports } = examplesOf('dotenv');

formatLaws({
  format: 'dotenv',
  samples: [
    '# KEEP top\nHOST=box # where\nexport NAME="a b"\n\n# KEEP key\nKEY=\'one\ntwo\'\n#OFF=1\nEMPTY=\nURL=${HOST}/x\nBARE\nHOST=again\n',
  ],
});

test.each([
  ['A=a #b\nB=a#b\nC= # c\nD=#d\n', { A: 'a', B: 'a#b', C: '', D: '#d' }],
  ['A="a\\nb\\"c"\nB=\'a\\nb\'\nC=`x`\n', { A: 'a\nb"c', B: 'a\\nb', C: 'x' }],
  ['export A = b c\nB: d\nC\n', { A: 'b c', B: 'd', C: null }],
  ['A="one\r\ntwo"\r\n', { A: 'one\ntwo' }],
])('reads %j', reads);

test.each([
  ['A=x\n', set(['A'], 'two words'), "A='two words'\n"],
  ['A=two words\n', set(['A'], 'three more words'), 'A=three more words\n'],
  ['A="x"\n', set(['A'], '$5'), "A='$5'\n"],
  ['A=$HOST/a\n', set(['A'], '$HOST/b'), 'A=$HOST/b\n'],
  ['A=$HOST/a\n', set(['A'], '$HOST/a b'), 'A="$HOST/a b"\n'],
  ['A=x # why\n', set(['A'], ''), 'A="" # why\n'],
  ['A=x\n', set(['A'], ''), 'A=\n'],
  ['A="a\\$b"\n', set(['A'], 'c$d'), "A='c$d'\n"],
  ['A="a\\$b"\n', set(['A'], 'a\\$c'), 'A="a\\$c"\n'],
  ["A='x'\n", set(['A'], 'D:\\'), 'A=D:\\\n'],
  ["export A='x'\n", set(['A'], 'D:\\'), 'export A="D:\\\\"\n'],
  ['A=`date -u`\n', set(['A'], 'date -R'), 'A=`date -R`\n'],
  ['A=`date -u`\n', set(['A'], 'a day'), "A='a day'\n"],
  ['A="a \\\n b"\n', set(['A'], 'c \\\n b'), 'A="c \\\n b"\n'],
  ['A=${B}\n', set(['A'], 'p4$Sw0rd'), "A='p4$Sw0rd'\n"],
  ['A=/bin\n', set(['A'], '/opt:$A'), 'A=/opt:$A\n'],
  ['export A=1\n', set(['B'], '2'), 'export A=1\nexport B=2\n'],
])('writes %j with %j', writes);

test('refuses a value that no quoting keeps literal', () => refuses('A=x\n', set(['A'], "it's $5"), 'cannot-hold'));

test('an unclosed quote costs one line', () => reports('A="x\nB=2\n', [['syntax', 1]]));

test.each([
  ['A=`a\nB=1\nC=2\nD=3\nE=4|\n', '`'],
  ['A=`a\nB=1\nC=2\nD=3\nE=4`|x\n', '#'],
])('typing in %j closes the backtick far above', reparses);

test('notes a file that is sourced', () => reports('source .env.base\nA=1\n', [['include', 1]]));
