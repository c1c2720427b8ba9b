import { describe, expect, test } from 'vitest';
import { openFile } from '../document/open.js';
import { disabledPartsOf, pathOnceEnabled } from './index.js';

const entriesIn = async (name, text) => (await openFile(text, { name })).entries();
const byPath = (entries, field) => Object.fromEntries(entries.map((entry) => [entry.path.join('.'), entry[field]]));
const disabledIn = async (name, text) =>
  (await entriesIn(name, text)).filter(({ disabled }) => disabled).map(({ path }) => path.join('.'));

async function remarksIn(name, text, path) {
  const file = await openFile(text, { name });
  return file.listing.remarksOn(file.tree.find(path));
}

describe('a comment is the help of its owner', () => {
  test.each([
    ['run on in its column', 'a.toml', 'a = 1  # one\n       # more\nb = 2  # two\n', { a: 'one more', b: 'two' }],
    [
      'run on below a commented-out setting, after tabs',
      'postgresql.conf',
      '#x_a = on\t\t# one\n\t\t\t#   x_c = 1\n#x_b = 2\n\t\t\t\t# two\n#x_d = 3\n',
      { x_a: 'one\n  x_c = 1', x_b: 'two', x_d: undefined },
    ],
    ['above a child, in the same column', 'a.yaml', 'a: # one\n   # two\n   b: 1\n', { a: 'one', 'a.b': 'two' }],
    [
      'a blank line above it',
      'a.toml',
      'a = 1\n\n# The second one.\n\nb = 2\n',
      { a: undefined, b: 'The second one.' },
    ],
    ['directly below it', 'a.toml', 'a = 1\n# Keep this\n# small.\n\nb = 2\n', { a: 'Keep this small.', b: undefined }],
    [
      'below it, by its name',
      'postgresql.conf',
      '#x_a = 0\t\t# one\n\t\t\t# more\n# Leave x_a alone.\n#x_b = 2\t\t# two\n# Like x_b.\n#x_c = 3\n',
      { x_a: 'one more\nLeave x_a alone.', x_b: 'two', x_c: 'Like x_b.' },
    ],
    [
      'round lists in a commented-out table',
      'a.toml',
      '# [t]\n#   ## One.\n#   a = [1]\n#   b = [\n#     2,\n#   ]\n#   ## Three\n#   ## See above.\n#   c = 3\n',
      {
        t: undefined,
        't.a': 'One.',
        't.a.0': undefined,
        't.b': undefined,
        't.b.0': undefined,
        't.c': 'Three\nSee above.',
      },
    ],
    ['behind a bar', 'a.json5', '{\n/*\n | One\n | more.\n */\na: 1}', { a: 'One more.' }],
    ['not for tools', 'a.yaml', '# yaml-language-server: $schema=a.json\n# One.\na: 1\n', { a: 'One.' }],
    ['beside a list', 'a.toml', 'a = [1] # one\n', { a: 'one', 'a.0': undefined }],
    [
      'with two markers',
      'a.toml',
      '# # Table.\n# [t]\n#   ## One.\n#   a = 1\n#\n#   ## Two.\n#   # b = 2\n#   c = 3\n',
      { t: 'Table.', 't.a': 'One.', 't.b': 'Two.', 't.c': undefined },
    ],
  ])('%s', async (_, name, text, help) => expect(byPath(await entriesIn(name, text), 'help')).toEqual(help));

  test('a title over a group ends at the blank line', async () => {
    const text = '# Web\nA=1\nB=1\n\nC=1\n\n# Mail\nD=1\nE=1\n\n# Logs\nF=1\nG=1\n\n#### REST ####\nH=1\n';
    const { headings } = (await openFile(text, { name: '.env' })).listing.manual;
    expect(
      headings.map(({ from, until }) =>
        text
          .slice(from, until)
          .match(/\w(?==)/g)
          .join(''),
      ),
    ).toEqual(['AB', 'DE', 'FG', 'H']);
  });
});

test('an example right below an explained `{}` is enabled inside it, but a disabled neighbour is not', async () => {
  const example = await openFile('# Hooks.\na: {}\n# b:\n#   c: 1\n# d: 2\n', { name: 'values.yaml' });
  expect(example.disabled.map(({ path }) => path.join('.'))).toEqual(['a.b', 'a.d']);
  expect(example.apply({ op: 'enable', path: ['a', 'b'] }).value).toEqual({ a: { b: { c: 1 } } });
  const text = '# Hooks.\na: {}\nb:\n  c: 1\n';
  const off = (await openFile(text, { name: 'values.yaml' })).apply({ op: 'disable', path: ['b'] });
  expect(off.apply({ op: 'enable', path: ['b'] }).text).toBe(text);
});

test.each([
  ['a.yaml', '# Notes.\na: {}\n# b: 1\n', ['b']],
  ['a.yaml', '# Change it to\n# b: 1\n# when it is old.\na: 1\n', []],
  ['php.ini', '[PHP]\n; Write\n;\n;   extension=name\n;\n; and restart.\n\n;extension=gd\n', ['PHP.extension']],
  ['a.ini', '[s]\n    a = 1\n; Uncomment this:\n;    b = 2\n', ['s.b']],
  ['a.ini', '[s]\n; It is faster if\n; b=2 and slower\n; otherwise.\na = 1\n', []],
  ['a.yaml', 'a: []\n\n# Flags, such as:\n# - -q\nb: []\n', []],
  ['a.yaml', 'a: []\n# Flags, such as:\n# - -q\nb: []\n', []],
  ['a.yaml', 'a:\n- x\n\n# Flags, such as:\n# - -q\nb: []\n', []],
  ['a.yaml', 'a: []\n# For example:\n# - x\n\nb: []\n', ['a.0']],
  ['a.yaml', 'a: {}\n  # We advise these.\n  # x: 1\nb: []\n', ['a.x']],
  ['a.yaml', '# @schema\n# type: string\n# @schema\n# a: x\nb: 1\n', ['a']],
  ['redis.conf', '# replicaof <host> <port>\n\n# timeout <seconds> is the limit\n', ['replicaof']],
  ['redis.conf', '# port <number>\n# The port.\nport 1\n', []],
  ['a.ini', '[a]\nx = 1\n\n;[b]\n; Some words.\n;y = 1\n\n;z = 1\n', ['b', 'b.y', 'b.z']],
  ['a.ini', '[a]\n;[b]\n;y = 1\n\n;z = 1\nx = 1\n', ['a.y', 'a.z']],
  ['ssh_config', '#Host web\n#    Port 1\n\n#Compression yes\n', ['Host web', 'Host web.Port', 'Compression']],
])('in %s, %j has the commented-out entries %j', async (name, text, paths) => {
  expect(await disabledIn(name, text)).toEqual(paths);
});

test('a placeholder is no value', async () => {
  const file = await openFile('# maxmemory <bytes>\n# timeout 0\n', { name: 'redis.conf' });
  expect(file.disabled.map(({ placeholder }) => placeholder)).toEqual(['<bytes>', undefined]);
});

describe('annotations', () => {
  test.each([
    [
      '# -- (int) How many\n# pods.\n# @default -- `2`\n# @section -- Size\na: 1',
      { help: 'How many pods.', default: '2', type: 'int' },
    ],
    ['## @param a [default: X] The name\n## ref: here\n##\na: 1', { help: 'The name\nref: here', default: 'X' }],
    ['## @param a - integer - required\n## The count.\na: 1', { help: 'The count.', type: 'integer', required: true }],
    ['# @schema\n# enum:\n#   - 1\n#   - 2\n# description: Size\n# @schema\na: 1', { help: 'Size', choices: [1, 2] }],
    ['a: 1 # @schema type:[integer, null];minimum:1 # -- Size', { help: 'Size', type: 'integer', minimum: 1 }],
  ])('of a chart: %j', async (text, remarks) => expect(await remarksIn('values.yaml', text, ['a'])).toEqual(remarks));

  test('@param and helm-docs may name an entry from afar', async () => {
    const text =
      '## @section Cache\n## Stores.\n## @param a.b[0].c One\n## @skip a.d\n# a.e -- Two\na:\n  b:\n  - c: 1\n  e: 2\n';
    expect(byPath(await entriesIn('values.yaml', text), 'help')).toEqual({
      a: 'Stores.',
      'a.b.0.c': 'One',
      'a.e': 'Two',
    });
  });

  test.each([
    ['# Hook\n# @required @sensitive\nA=x', { help: 'Hook', required: true, secret: true }],
    ['A=x # @sensitive=false @optional', { help: '', required: false, secret: false }],
    ['# @type=enum(\n#   a, "b, c",\n# )\nA=a', { help: '', choices: ['a', 'b, c'] }],
    ['# @type=port(min=1024) @example="80" # Where\nA=1', { help: 'Where\nExample: 80', type: 'port', minimum: 1024 }],
    ['# All\n# @defaultSensitive=true @defaultRequired=false\n# ---\n# Mine\nA=1', { help: 'Mine', secret: true }],
    ['# @defaultSensitive=inferFromPrefix(A)\n# ---\n\nA=1', { help: '' }],
    ['# @author Someone Else\nA=1', { help: '@author Someone Else' }],
  ])('of @env-spec: %j', async (text, remarks) => expect(await remarksIn('.env', text, ['A'])).toEqual(remarks));
});

describe('enabling', () => {
  const TABLES = '[[t]]\na = 0\n\n# [[t]]\n#   a = 1\n#   # b = 2\n#   # c = 3\n';

  test.each([
    ['a.toml', '# [t]\n# a = 1\n# b = 2\n', ['t', 'b'], '[t]\n# a = 1\nb = 2\n'],
    ['a.toml', TABLES, ['t', 0, 'a'], '[[t]]\na = 0\n\n[[t]]\n  a = 1\n  # b = 2\n  # c = 3\n'],
    ['a.toml', TABLES, ['t', 0, 'b'], '[[t]]\na = 0\n\n[[t]]\n#   a = 1\n  b = 2\n  # c = 3\n'],
    ['a.toml', '# [t]\n# a = 1\n# [t.u]\n# b = 2\n', ['t', 'u', 'b'], '[t]\n# a = 1\n[t.u]\nb = 2\n'],
    ['a.ini', ';[t]\n; Words.\n;a = 1\n\n;b = 2\n', ['t', 'b'], '[t]\n; Words.\n;a = 1\n\nb = 2\n'],
    ['a.yaml', '# t:\n#   a: 1\n#   # b: 2\n', ['t', 'b'], 't:\n#   a: 1\n  b: 2\n'],
    [
      'sshd_config',
      '#Match User bob\n#\tBanner x\n#\tPermitTTY no\n',
      ['Match User bob', 'PermitTTY'],
      'Match User bob\n#\tBanner x\n\tPermitTTY no\n',
    ],
    [
      'httpd.conf',
      '#<Location />\n#  A_b 1\n#  #Require all\n#</Location>\n',
      ['Location /', 'Require'],
      '<Location />\n#  A_b 1\n  Require all\n</Location>\n',
    ],
    [
      'a.jsonc',
      '{\n  "x": 0\n  // "t": {\n  //   "a": 1,\n  //   "b": 2\n  // }\n}',
      ['t', 'a'],
      '{\n  "x": 0,\n  "t": {\n    "a": 1\n  //   "b": 2\n  }\n}',
    ],
  ])('in %s, %j gets %j alone', async (name, text, path, after) => {
    const file = await openFile(text, { name });
    const next = file.apply({ op: 'enable', path });
    const part = disabledPartsOf(file, file.disabled[0]).find((each) => String(each.path) === String(path));
    expect(next.text).toBe(after);
    expect(next.get(pathOnceEnabled(file, part))).toEqual(part.value);
  });

  test.each([
    ['a.toml', '[t.a]\nx = 1\n\n[t.b]\ny = 1\n\n[t.a.c]\nz = 1\n', ['t', 'a'], undefined],
    ['a.yaml', 'a: # c\n  - 1\nb: 1\n', ['a', 0], 'a: [] # c\n  # - 1\nb: 1\n'],
    ['a.yaml', 'a: &x\n  k: 1\n', ['a', 'k'], 'a: &x {}\n  # k: 1\n'],
  ])('in %s, %j gets %j back after it was disabled', async (name, text, path, between) => {
    const off = (await openFile(text, { name })).apply({ op: 'disable', path });
    expect(off.text).toBe(between ?? text.replace(/^(?=\[t\.a|[xz])/gm, '# '));
    expect(off.apply({ op: 'enable', path }).text).toBe(text);
  });
});

test.each([
  ['logrotate.conf', '# create new (empty) log files after rotating old ones\ncreate\n# rotate 4\n', ['rotate']],
  ['a.env', '# 100=users on Debian systems\n# GROUP=100\nA=1\n', ['GROUP']],
])('in %s, a sentence that starts like a setting is none', async (name, text, disabled) =>
  expect(await disabledIn(name, text)).toEqual(disabled),
);
