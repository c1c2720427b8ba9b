import { openFile } from '../../document/open.js';
import { expect, test } from 'vitest';
import { KEYSTROKES } from '../testing/inputs.js';
import { formatLaws, reparsingLaw } from '../testing/laws.js';

// Each map is written whole somewhere, since one that only assignments make goes with the last of them.
const SAMPLES = {
  php: [
    `<?php\n// KEEP\ndefine( 'A', 'one' );\ndefine( 'B', 2 );\n$list = array(\n  'a', // note\n  'b'\n);\n$on = TRUE;\n`,
    `<?php\n\nreturn [\n    // KEEP\n    'name' => "x",\n    'db'   => [\n        'port' => 5432,\n        'host' => 'h',\n    ],\n    'tags' => ['a', 'b'],\n];\n`,
  ],
  python: [
    `import os\n\n# KEEP\nA = 'one'\nB = (1, 2, 3)\nC = {\n    "d": {"e": None},\n    "f": [\n        1.5,\n        True,\n    ],\n}\n\ndef f():\n    x = 1\n`,
  ],
  javascript: [
    `import a from 'a';\n\nexport default {\n  // KEEP\n  one: 'x',\n  'two-2': [1, 2],\n  three: {\n    on: true,\n    text: \`t\`\n  },\n};\n`,
    `// KEEP\nuser_pref("a.b", 1);\nuser_pref("a.c", "two"); // note\nuser_pref("d", false);\n`,
  ],
  ruby: [`# KEEP\nA = 'one'\nB = {\n  'c' => [1, :two],\n  'd' => { e: "f", g: nil },\n}\nLIST = [\n  1,\n  2\n]\n`],
  lua: [
    `-- KEEP\na = "one"\nmodules = {\n\t"b"; -- note\n\t"c";\n}\nt = { d = 1, ["e f"] = [[g]] }\n`,
    `local x = require "x"\nreturn {\n  -- KEEP\n  a = true,\n  b = {\n    c = 'd',\n    e = 0x10,\n  },\n}\n`,
  ],
  nix: [
    `{ pkgs, ... }:\n\n{\n  # KEEP\n  a = "one";\n  b = [ 1 2 ];\n  c = {\n    d = true;\n    "e f" = [\n      "g"\n      "h"\n    ];\n  };\n}\n`,
  ],
  gradle: [`// KEEP\ngroup = 'one'\nlist = [1, 2]\nmap = [\n    a: "b",\n    c: true,\n]\nversion = 3\n`],
  'gradle-kotlin': [
    `// KEEP\ngroup = "one"\nlist = listOf(1, 2)\nmap = mapOf(\n    "a" to "b",\n    "c" to true,\n)\nversion = 3\n`,
  ],
  openstep: [
    `{\n    // KEEP\n    A = "one";\n    B = YES;\n    C = (\n        d,\n        "e f"\n    );\n    G = { H = 1; };\n}\n`,
  ],
};

for (const [format, samples] of Object.entries(SAMPLES)) formatLaws({ format, samples });

const CODE = {
  php: `<?php\n$a['b'] = [1, f(2)];\nif ($x) {\n  $c = <<<T\n  a\n  T;\n} else { $c = "{$d['e']}"; }\n?>\ntext <?php return ['a' => 1, 2];`,
  python: `a.b = {1: x}\nif c:\n    d = """e\n"""\nelse:\n    d = [f for f in g]\nh = dict(i=1, j=(2,))\n`,
  javascript: `const a = /[/]/;\nb.c = \`\${d}\`\nmodule.exports = f({ e: [g({ h: 1 }), ...i], j() {} });\n`,
  ruby: `a['b'] = %w[c d]\ne 'f', g: <<~T\n  h\nT\nif i\n  j = [1, 2]\nelse\n  k do |l|\n    m 1\n  end\nend\n`,
  lua: `a.b = { 1, c = 2 }\n--[[ d\n]]\nif e then f = 1 elseif g then f = 2 end\nh.setup { i = function() j = { 1 } end }\n`,
  nix: `let a = 1; in {\n  b.c = with d; [ e (f 1) ];\n  g = ''\n    \${h}\n  '';\n  i = lib.mkForce { j = ./k; };\n}\n`,
};

test.each(Object.entries(CODE))('parsing %s code again gives the tree of a full parse', (format, text) =>
  reparsingLaw((each) => openFile(each, { format }), [text], [...KEYSTROKES, '(', ')', ' end ', 'if ', '=>', '/*']),
);

test('an item goes before the commented first item of a list that the file returns', async () => {
  const file = await openFile('local x = require "x"\nreturn {\n  -- Why\n  "b",\n}\n', { format: 'lua' });
  expect(file.apply({ op: 'insert', path: [0], value: 'a' }).text).toBe(
    'local x = require "x"\nreturn {\n  "a",\n  -- Why\n  "b",\n}\n',
  );
});

test.each([
  ['gradle', 'a = [1, :]\n', { from: 5, to: 8, insert: '' }],
  ['openstep', '{<\n A = x;\n B = y;\n C = z;\n}\n', { from: 24, to: 24, insert: '>' }],
])('in %s, a change to %j reaches beyond its own entry', async (format, text, change) => {
  const changed = (await openFile(text, { format })).change([change]);
  expect(changed.tree.top.node).toEqual((await openFile(changed.text, { format })).tree.top.node);
});

test('bars in a set of Nix are not the parameters of a block', async () =>
  expect((await openFile('{| a = 1 | b = 2; }', { format: 'nix' })).problems).toMatchObject([{ code: 'syntax' }]));
