import { describe, expect, test } from 'vitest';
import { openFile } from '../../document/open.js';
import { disable, enable, examplesOf, insert, move, remove, rename, set } from '../testing/examples.js';

const php = (code) => `<?php\n${code}\n`;

describe('settings', () => {
  test.each([
    [
      'php',
      php(`define('A', 0644);\ndefined('B') or define('B', "b\\n");\n$c['d'][0] = null;\nf($c);`),
      { A: 420, B: 'b\n', c: { d: { 0: null } } },
    ],
    ['php', php(`$c = [];\n$c['a'] = 1;\n$c['b'][] = 2;`), { c: { a: 1, 'b[]': 2 } }],
    [
      'php',
      php(`return ['a' => (int) env('A', 1), 'b' => env('B'), 'c' => "$d"];`),
      { a: 1, b: "env('B')", c: '"$d"' },
    ],
    ['php', php(`class C {\n  public $a = 'b';\n  function f() { $c = 1; }\n}`), { 'class C': { a: 'b' } }],
    [
      'python',
      `A: int = int(os.getenv("A", 1))\nB = r'\\d'\nC = f"{A}"\nif D:\n    E = (1,)\n`,
      { A: 1, B: '\\d', C: 'f"{A}"', 'if D': { E: [1] } },
    ],
    [
      'python',
      `c = get_config()\nc.App.port = 1\nc.App.ip = ''\nD = {'a': 1}\nD['b'] = 2\n`,
      { c: { App: { port: 1, ip: '' } }, D: { a: 1, b: 2 } },
    ],
    [
      'javascript',
      `export default define({ a: [p({ b: 1 })], c: d as E<F, G>, ...h } satisfies I);`,
      { a: [{ p: { b: 1 } }], c: 'd as E<F, G>' },
    ],
    [
      'javascript',
      `const a = { b: process.env.B || 'c', d: /[,]/ }\nmodule.exports = a\n`,
      { a: { b: 'c', d: '/[,]/' } },
    ],
    ['javascript', `user_pref("a.b", true);\n`, { 'a.b': true }],
    [
      'ruby',
      `url 'a'\nb['c'] = %w[d e]\nport ENV.fetch('P') { 80 }\ngem 'f'\ngem 'g'\n`,
      { url: 'a', b: { c: ['d', 'e'] }, port: 80, gem: ['f', 'g'] },
    ],
    [
      'ruby',
      `a.b do |c|\n  c.d = :e\n  if f\n    if g\n      h 1\n    elsif i\n      h 2\n    end\n  end\nend\n`,
      { 'a.b': { c: { d: 'e' }, 'if f': { 'if g': { h: 1 }, 'elsif i': { h: 2 } } } },
    ],
    [
      'lua',
      `vim.o.a = [[b]]\nrequire('c').setup { d = 1 }\n--[[\ne = 1\n]]\n`,
      { vim: { o: { a: 'b' } }, "require('c').setup": { d: 1 } },
    ],
    [
      'nix',
      `{ pkgs, ... }: {\n  a.b = lib.mkForce 1;\n  a = { c = with pkgs; [ d "e" ]; };\n}\n`,
      { a: { b: 1, c: ['d', 'e'] } },
    ],
    [
      'gradle',
      `plugins {\n  id 'a' version '1'\n}\nandroid {\n  minSdk 21\n}\n`,
      { plugins: { 'id a': { version: '1' } }, android: { minSdk: 21 } },
    ],
    ['gradle-kotlin', `dependencies {\n  api("a")\n  api("b")\n}\n`, { dependencies: { api: ['a', 'b'] } }],
    ['openstep', `{ A = (b/c.d, "e"); F = YES; }`, { A: ['b/c.d', 'e'], F: 'YES' }],
  ])('%s reads %j', (format, text, value) => examplesOf(format).reads(text, value));

  test.each([
    ['php', php(`$a = 1\n$b = 2;\n$c = 3;`), 3, { c: 3 }],
    ['python', `A = {\n  'b': 1\n  'c': 2,\n}\nD = 3\n`, 3, { A: {}, D: 3 }],
    ['javascript', `export default {\n  a: 'b,\n  c: 1,\n  d: 2,\n};`, 2, { d: 2 }],
    ['lua', `a = {\n  b = 1\n  c = 2,\n}\nd = 3\n`, 3, { a: [], d: 3 }],
  ])('a mistake in %s costs its entry: %j', async (format, text, line, value) => {
    const file = await examplesOf(format).open(text);
    expect([file.problems.map((problem) => problem.line), file.value]).toEqual([[line], value]);
  });
});

describe('edits', () => {
  test.each([
    ['php', php(`$a = "b";`), set(['a'], '$c {$d}'), php(`$a = "\\$c {\\$d}";`)],
    ['php', php(`$a = env('A', 'b');`), set(['a'], "it's"), php(`$a = env('A', 'it\\'s');`)],
    [
      'php',
      php(`define( 'A', 1 );\n$b = 2;\nrequire 'c';`),
      set(['D'], 'e'),
      php(`define( 'A', 1 );\n$b = 2;\ndefine( 'D', 'e' );\nrequire 'c';`),
    ],
    ['php', php(`$a['b']['c'] = 1;`), set(['a', 'b', 'd'], 2), php(`$a['b']['c'] = 1;\n$a['b']['d'] = 2;`)],
    [
      'php',
      php(`return [\n  'long' => 1,\n  'a'    => [],\n];`),
      set(['bc'], 2),
      php(`return [\n  'long' => 1,\n  'a'    => [],\n  'bc'   => 2,\n];`),
    ],
    ['php', php(`$a = ['b' => 1];`), remove(['a', 'b']), php(`$a = [];`)],
    ['php', '', set(['a'], 1), '<?php\n\n$a = 1;\n'],
    ['python', `A = ('b', 'c')\n`, remove(['A', 1]), `A = ('b',)\n`],
    ['python', `A = ()\n`, insert(['A', 0], 1), `A = (1,)\n`],
    ['python', `A = dict(a=0, b=1)\n`, set(['A', 'c'], 2), `A = dict(a=0, b=1, c=2)\n`],
    ['python', `c.A.b = 1\n`, set(['c', 'D', 'e'], 2), `c.A.b = 1\nc.D.e = 2\n`],
    ['python', `A = r'b'\n`, set(['A'], 'c\\'), `A = 'c\\\\'\n`],
    ['javascript', 'export default { a: `b` }', set(['a'], '${c}'), 'export default { a: `\\${c}` }'],
    ['javascript', `export default { a: 'b' }`, rename(['a'], 'c-d'), `export default { 'c-d': 'b' }`],
    [
      'javascript',
      `export default [\n  ...a,\n  { b: 1 },\n];`,
      insert([0], 2),
      `export default [\n  ...a,\n  2,\n  { b: 1 },\n];`,
    ],
    ['ruby', `a "b"\n`, set(['a'], '#{c} #d'), `a "\\#{c} #d"\n`],
    ['ruby', `a = :b\n`, set(['a'], 'c d'), `a = :"c d"\n`],
    ['ruby', `url 'a'\n`, set(['nginx', 'port'], 80), `url 'a'\nnginx['port'] = 80\n`],
    ['ruby', `url 'a'\nb['c'] = 1\n`, remove(['b', 'c']), `url 'a'\n`],
    ['ruby', `gem 'a'\ngem 'b'\n`, insert(['gem', 1], 'c'), `gem 'a'\ngem 'c'\ngem 'b'\n`],
    ['ruby', `gem 'a'\ngem 'b'\n`, remove(['gem', 0]), `gem 'b'\n`],
    ['lua', `a = {\n  "b";\n}\n`, insert(['a', 1], 'c,d'), `a = {\n  "b";\n  "c,d";\n}\n`],
    ['lua', `a = [[b]]\n`, set(['a'], 'c]'), `a = "c]"\n`],
    [
      'lua',
      `local M = {}\nM.a = 1\nreturn M\n`,
      set(['M', 'b c'], 2),
      `local M = {}\nM.a = 1\nM["b c"] = 2\nreturn M\n`,
    ],
    ['nix', `{ a = [ 1 ]; }`, insert(['a', 1], -2), `{ a = [ 1 (-2) ]; }`],
    ['nix', `{\n  a.b = "c";\n}`, set(['a', 'd.e'], '${f}'), `{\n  a.b = "c";\n  a."d.e" = "\\\${f}";\n}`],
    ['gradle', `a {\n    b 1\n}\n`, set(['c', 'd'], '$e'), `a {\n    b 1\n}\nc {\n    d = '$e'\n}\n`],
    ['gradle-kotlin', `a = "b"\n`, set(['a'], '$c'), `a = "\\$c"\n`],
  ])('%s: %j with %j', (format, before, edit, after) => examplesOf(format).writes(before, edit, after));

  test.each([
    ['python', `A = B + 1\n`, set(['A'], 2), 'unread-inside'],
    ['python', `A = 1\nA = 2\n`, set(['A'], 3), 'repeated-key'],
    ['python', `A = [B]\n`, set(['A'], 2), 'unread-inside'],
    ['python', `A = 1\n`, set(['class'], 2), 'cannot-hold'],
    ['ruby', `a = %w[b]\n`, set(['a', 0], 'c d'), 'cannot-hold'],
    ['ruby', `a 'b', c: 1\n`, move(['a', 'c'], 0), 'cannot-hold'],
    ['nix', `import ./a.nix`, set(['b'], 1), 'unread-inside'],
  ])('%s: %j refuses %j', (format, text, edit, code) => examplesOf(format).refuses(text, edit, code));
});

describe('commented-out settings', () => {
  const GITLAB = `##! Use 'a' or 'b'\n# a['b'] = 'c'\n# a['d'] = {\n#   'e' => [1],\n# }\n# The default is 5\n# a['f'] = load <<-EOS\n#   g = 1\n# EOS\n`;

  test.each([
    [
      'ruby',
      GITLAB,
      [
        [['a', 'b'], 'c'],
        [['a', 'd'], { e: [1] }],
        [['a', 'f'], 'load <<-EOS\n  g = 1\nEOS'],
      ],
    ],
    ['php', php(`return [\n  // Sets it.\n  // 'a' => 1,\n  'b' => 2,\n];`), [[['a'], 1]]],
    ['javascript', `export default {\n  // TODO: fix\n  // Default: 5\n  // a: true,\n};`, [[['a'], true]]],
    ['lua', `-- Example: a = { 1 }\n--b = 2\n`, [[['b'], 2]]],
    [
      'python',
      `if A:\n    B = 1\n    # C = 2\n# D = 3\n# where x = the size\n`,
      [
        [['if A', 'C'], 2],
        [['D'], 3],
      ],
    ],
  ])('%s finds them in %j', (format, text, found) => examplesOf(format).findsDisabled(text, found));

  test.each([
    ['ruby', GITLAB, enable(['a', 'd']), GITLAB.replace(/# (?=a\['d| {2}'e|\})/g, '')],
    ['lua', `a = {\n  "b"\n  --"c";\n}`, enable(['a', 1]), `a = {\n  "b",\n  "c";\n}`],
    ['php', php(`$a = [\n  'b' => 1,\n];`), disable(['a', 'b']), php(`$a = [\n  // 'b' => 1,\n];`)],
  ])('%s: %j with %j', (format, before, edit, after) => examplesOf(format).writes(before, edit, after));
});

test.each([
  ['config.inc', php('$a = 1;'), 'php'],
  ['settings.py.example', 'A = 1\n', 'python'],
  ['', 'import os\nA = 1\n', 'python'],
  ['.eslintrc.cjs', 'module.exports = {};\n', 'javascript'],
  ['Vagrantfile', 'a = 1\n', 'ruby'],
  ['conky.conf', '-- a\nconky.config = {\n  a = 1,\n}\n', 'lua'],
  ['flake.nix', '{\n  A = 1;\n}\n', 'nix'],
  ['a.plist', '{\n  A = 1;\n}\n', 'openstep'],
  ['build.gradle.kts', 'a = 1\n', 'gradle-kotlin'],
])('%j with %j is %s', async (name, text, format) => expect((await openFile(text, { name })).format).toBe(format));
