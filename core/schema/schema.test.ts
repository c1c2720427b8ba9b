import { describe, expect, test } from 'vitest';
import { loadSchema } from './sources/load.js';
import { closed, fileOf, object, schemaFrom } from './testing/fixtures.js';

const [text, whole] = [{ type: 'string' }, { type: 'integer' }];
const store = {
  oneOf: [
    closed({ kind: { const: 'file' }, path: text, size: whole }, { title: 'File', required: ['kind', 'path'] }),
    closed({ kind: { const: 'sql' }, host: { ...text, default: 'db' }, size: whole }, { required: ['kind', 'host'] }),
  ],
};

async function ask(method, schema, content, ...rest) {
  const file = await (typeof content === 'string' ? fileOf(content, 'ini') : fileOf(content));
  return (await schemaFrom(schema))[method](file, ...rest);
}

describe('describe', () => {
  test.each([
    [
      'a recursive $ref',
      object({ name: { title: 'Name' }, next: { $ref: '#' } }),
      {},
      ['next', 'next', 'name'],
      { title: 'Name' },
    ],
    [
      'allOf',
      { allOf: [object({ a: { minimum: 1 } }), object({ a: { ...whole, exclusiveMaximum: 9 } }, { required: ['a'] })] },
      {},
      ['a'],
      { types: ['integer'], minimum: 1, maximum: 8, required: true },
    ],
    [
      'then',
      { if: object({ a: { const: 1 } }), then: object({ b: text }), else: object({ b: whole }) },
      { a: 1 },
      ['b'],
      { types: ['string'] },
    ],
    [
      'else',
      { if: object({ a: { const: 1 } }), then: object({ b: text }), else: object({ b: whole }) },
      { a: 2 },
      ['b'],
      { types: ['integer'] },
    ],
    [
      'a pattern',
      { patternProperties: { '^x': text }, additionalProperties: whole },
      {},
      ['xy'],
      { types: ['string'] },
    ],
    [
      'other keys',
      { patternProperties: { '^x': text }, additionalProperties: whole },
      {},
      ['y'],
      { types: ['integer'] },
    ],
    ['a tuple', { prefixItems: [text], items: whole }, [], [1], { types: ['integer'] }],
    [
      'constants',
      { oneOf: [{ const: 'a', title: 'A' }, { const: 'b' }] },
      {},
      [],
      { title: undefined, choices: ['a', 'b'], exhaustive: true, branches: undefined },
    ],
    ['an open list of choices', { anyOf: [{ enum: ['a'] }, text] }, {}, [], { choices: ['a'], exhaustive: false }],
    [
      'an enum beside a pattern',
      { anyOf: [{ enum: ['a'] }, { pattern: 'b' }] },
      1,
      [],
      { choices: ['a'], exhaustive: false, branches: undefined },
    ],
    [
      'scalars beside a map',
      { oneOf: [whole, { enum: ['a'] }, object({})] },
      {},
      [],
      { choices: [], branches: { labels: ['Whole number or text', 'Group of settings'], current: 1 } },
    ],
    [
      'a password',
      object({ a: { format: 'password', deprecated: true } }),
      {},
      ['a'],
      { secret: true, deprecated: true },
    ],
    [
      'a branch with a mistake',
      store,
      { kind: 'sql', size: 'x' },
      [],
      { branches: { labels: ['File', 'sql'], current: 1 } },
    ],
    ['the neighbour of a mistake', store, { kind: 'sql', size: 'x' }, ['host'], { default: 'db', required: true }],
    ['the key that selects a branch', store, { kind: 'sql' }, ['kind'], { choices: ['sql', 'file'] }],
    [
      'a name in another case',
      object({ Main: object({ Port: whole }) }),
      '[main]\nport=1',
      ['main', 'port'],
      { types: ['integer'] },
    ],
    [
      'a list of one',
      object({ a: { title: 'A', type: 'array', items: whole } }),
      'a=1',
      ['a'],
      { title: 'A', types: ['integer'] },
    ],
    [
      'through a list of one',
      object({ s: { type: 'array', items: object({ a: whole }) } }),
      '[s]\na=1',
      ['s', 'a'],
      { types: ['integer'] },
    ],
    ['items between commas', object({ a: { type: 'array', items: whole } }), 'a=1, 2', ['a'], { types: ['string'] }],
    ['a name set twice', object({ a: whole }), 'a=1\na=2', ['a', 1], { types: ['integer'] }],
  ])('%s', async (_, schema, content, path, expected) => {
    expect(await ask('describe', schema, content, path)).toMatchObject(expected);
  });

  test('knows nothing of other keys, even behind a pattern that never finishes', async () => {
    expect(await ask('describe', closed({ a: text }), { b: 1 }, ['b'])).toBeUndefined();
    const slow = { patternProperties: { '^(a+)+\\1$': text } };
    expect(await ask('describe', slow, {}, [`${'a'.repeat(60)}!`])).toMatchObject({ types: [] });
  });
});

test('absent names the keys of the branch that the value follows', async () => {
  expect(await ask('absent', store, { kind: 'sql' }, [])).toEqual(['host', 'size']);
  expect(await ask('absent', { anyOf: [object({ a: text }), object({ b: text, c: false })] }, {}, [])).toEqual([
    'a',
    'b',
  ]);
  expect(await ask('absent', object({ Port: whole, b: text }), 'port=1', [])).toEqual(['b']);
});

test.each([
  [{ ...whole, default: 80 }, 80],
  [{ ...whole, exclusiveMinimum: 0 }, 1],
  [{ type: ['null', 'boolean'], default: null }, false],
  [{ enum: ['a', 'b'] }, 'a'],
  [object({ a: text, b: { default: 1 } }, { required: ['a'] }), { a: '' }],
  [{ type: 'array' }, []],
  [store, { kind: 'file', path: '' }],
])('starter of %j', async (a, value) => expect(await ask('starter', object({ a }), {}, ['a'])).toEqual(value));

test('the starter of a schema that requires itself is finite', async () => {
  const required = Array.from({ length: 300 }, (_, i) => `k${i}`);
  const value = await ask('starter', { type: 'object', required, additionalProperties: { $ref: '#' } }, {}, ['a']);
  expect(Object.keys(value.k199)).toEqual([]);
});

const either = (...oneOf) => ({ oneOf });
const list = { type: 'array', items: text };

test.each([
  [store, { kind: 'file', path: '/x', size: 3 }, 1, { kind: 'sql', size: 3, host: 'db' }],
  [store, { kind: 'file', path: '/x' }, 0, { kind: 'file', path: '/x' }],
  [either(text, list), 'x', 1, ['x']],
  [either(text, list), ['x', 'y'], 0, ''],
  [either(text, closed({ context: text })), './app', 1, { context: './app' }],
  [either(text, closed({ context: text })), { context: './app' }, 0, './app'],
  [either({ type: 'object' }, list), { A: 'b=c' }, 1, ['A=b=c']],
  [either({ type: 'object' }, list), ['A=b=c'], 0, { A: 'b=c' }],
  [either(closed({ a: text }), closed({ b: text })), { a: 'x' }, 1, { b: '' }],
  [
    object(
      { id: whole },
      either({ required: ['a'], properties: { a: text } }, { required: ['b'], properties: { b: text } }),
    ),
    { id: 1, a: 'x', mine: 2 },
    1,
    { id: 1, mine: 2, b: '' },
  ],
])('inBranch %#', async (x, before, branch, after) => {
  expect(await ask('inBranch', object({ x }), { x: before }, ['x'], branch)).toEqual(after);
  expect((await ask('describe', object({ x }), { x: after }, ['x'])).branches.current).toBe(branch);
});

describe('a broken schema', () => {
  test.each(['', '{"type": }', '[1]', 'words', '<html>', 'a: [', 'services: {}'])('%j is refused', async (source) => {
    await expect(loadSchema(source)).rejects.toMatchObject({ code: 'schema-unreadable' });
  });

  test.each([
    [{ $ref: '#/properties/a' }, 'endless loop'],
    [{ anyOf: [text, { not: { $ref: '#/properties/a' } }] }, 'endless loop'],
    [{ $ref: '#/nowhere' }, 'points to nothing'],
    [{ pattern: '(' }, 'not a valid regular expression'],
    [{ type: 'strnig' }, '"type" at #/properties/a must be'],
    [{ properties: [] }, 'must be a map'],
    [5, 'must be a schema'],
  ])('%j is named, and the rest applies', async (a, fault) => {
    const schema = await schemaFrom(object({ a, b: whole }));
    expect(schema.faults).toEqual([expect.stringContaining(fault)]);
    expect(schema.validate(await fileOf({ a: 'x', b: 'x' })).map(({ path }) => path)).toEqual([['b']]);
  });

  test('a chain of references that would exhaust the stack is refused', async () => {
    const $defs = Array.from({ length: 20_000 }, (_, i) => ({ $ref: `#/$defs/${i + 1}` }));
    await expect(schemaFrom({ $defs, $ref: '#/$defs/0' })).rejects.toMatchObject({ code: 'schema-too-complex' });
  });
});

test('a schema may be YAML', async () => {
  expect((await loadSchema('title: Mine\ntype: object\n')).title).toBe('Mine');
});
