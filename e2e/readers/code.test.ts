// Here, and only in this test, the code is run: by its own language, which prints the settings as JSON.
import { describe, expect, test } from 'vitest';
import { open } from '../../core/index.js';
import { AWKWARD, fileWith, run, startingFrom, written } from './reader.js';

const INTERPOLATING = [
  '#{X}',
  '#$X',
  '#@x',
  '{$x}',
  '$${X}',
  '\\${X}',
  '{x}%s',
  ']]',
  '"""',
  "'''",
  "''",
  '?>',
  '*/',
  '\r',
  '\\u0041',
];
const values = [...AWKWARD, ...INTERPOLATING, 7, -1.5, true, ['a', 1], { 'b c': { d: ['$e'] } }];

const LUA_JSON = String.raw`
local function json(v)
  if type(v) == "string" then return '"' .. v:gsub('[%c"\\]', function(c) return ("\\u%04x"):format(c:byte()) end) .. '"' end
  if type(v) ~= "table" then return tostring(v) end
  local parts = {}
  for k, each in (#v > 0 and ipairs or pairs)(v) do parts[#parts + 1] = (#v > 0 and "" or json(k) .. ":") .. json(each) end
  return (#v > 0 and "[%s]" or "{%s}"):format(table.concat(parts, ","))
end`;

const LANGUAGES = {
  php: {
    around: { head: '<?php\nreturn [\n', tail: '];\n' },
    spellings: [`'key' => 'x',`, `"key" => "x",`],
    read: (file) => run('php', '-n', '-r', 'echo json_encode(require $argv[1]);', file),
  },
  python: {
    around: {},
    spellings: [`key = 'x'`, `key = r"x"`, `key = """x"""`],
    read: (file) =>
      run(
        'python3',
        '-c',
        'import json,runpy,sys; print(json.dumps({k: v for k, v in runpy.run_path(sys.argv[1]).items() if k[0] != "_"}))',
        file,
      ),
  },
  javascript: {
    around: { head: 'module.exports = {\n', tail: '};\n' },
    spellings: [`key: 'x',`, 'key: `x`,'],
    read: (file) => run(process.execPath, '-p', 'JSON.stringify(require(process.argv[1]))', file),
  },
  ruby: {
    around: { head: 'C = {\n', tail: '}\n', parent: ['C'] },
    spellings: [`'key' => 'x',`, `key: "x",`, `key: :x,`],
    read: (file) => run('ruby', '-rjson', '-e', 'load ARGV[0]; puts C.to_json', file),
  },
  lua: {
    around: { head: 'return {\n', tail: '}\n' },
    spellings: [`key = 'x',`, `key = [[x]];`],
    read(file) {
      run('luac5.4', '-p', file);
      return run('lua5.4', '-e', `${LUA_JSON} print(json(dofile([[${file}]])))`);
    },
  },
  nix: {
    around: { head: '{\n', tail: '}\n' },
    spellings: [`key = "x";`],
    read: (file) => run('nix-instantiate', '--store', 'dummy://', '--eval', '--strict', '--json', file),
  },
  plist: {
    around: { head: '<plist version="1.0">\n<dict>\n', tail: '</dict>\n</plist>\n' },
    spellings: [],
    read: (file) =>
      run('python3', '-c', 'import json,plistlib,sys; print(json.dumps(plistlib.load(open(sys.argv[1], "rb"))))', file),
  },
};

describe.each(Object.entries(LANGUAGES))('%s', (format, { around, spellings, read }) => {
  test.each(startingFrom(...spellings))('reads what was set over %s', async (_, line) => {
    const { bytes, expected } = await written({ format, ...around, line, values });
    expect(JSON.parse(read(fileWith(bytes)))).toEqual(expected);
  });

  test('reads the other edits', async () => {
    const { head = '', tail = '', parent = [] } = around;
    const at = (...steps) => [...parent, ...steps];
    let doc = await open(head + tail, { format });
    for (const edit of [
      { op: 'set', path: at('list'), value: ['a', 'b'] },
      { op: 'set', path: at('map'), value: { c: 1, d: 2, e: 3 } },
      { op: 'set', path: at('last'), value: 'f' },
      { op: 'insert', path: at('list', 1), value: -4 },
      { op: 'move', path: at('list', 0), to: 2 },
      { op: 'remove', path: at('map', 'e') },
      { op: 'rename', path: at('map', 'c'), key: 'g h' },
      { op: 'disable', path: at('map') },
      { op: 'disable', path: at('last') },
      { op: 'enable', path: at('map') },
    ])
      doc = doc.apply(edit);
    expect(JSON.parse(read(fileWith(doc.bytes())))).toEqual({ list: [-4, 'b', 'a'], map: { 'g h': 1, d: 2 } });
  });
});
