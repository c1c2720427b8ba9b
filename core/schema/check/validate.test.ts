import { describe, expect, test } from 'vitest';
import { closed, messagesIn, mistakesIn, object } from '../testing/fixtures.js';

const port = { type: 'integer', minimum: 1, maximum: 65535 };
const store = {
  oneOf: [
    closed({ kind: { const: 'file' }, path: { type: 'string' } }, { required: ['kind', 'path'] }),
    closed({ kind: { const: 'sql' }, port }, { required: ['kind'] }),
  ],
};

describe('one sentence a mistake', () => {
  test.each([
    [port, 'x', '"a" must be a whole number, not text.'],
    [port, null, '"a" must be a whole number, but is empty.'],
    [{ allOf: [port, { minimum: 5 }] }, 0, '"a" must be at least 1.'],
    [{ type: 'string', enum: ['debug', 'info'] }, 'degub', '"a" must be "debug" or "info"; did you mean "debug"?'],
    [{ oneOf: [{ type: 'string' }, { type: 'array' }] }, 1, '"a" must be text or a list, not a number.'],
    [{ oneOf: [{ const: 'x' }, { const: 'y' }] }, 'z', '"a" must be "x" or "y".'],
    [{ oneOf: [{ type: 'string' }, { type: 'array', items: port }] }, [1, 0], 'Item 2 of "a" must be at least 1.'],
    [store, { kind: 'sql', port: 0 }, '"port" must be at least 1.'],
    [
      { oneOf: [{ type: 'number' }, { type: 'string', pattern: '^x' }] },
      'y',
      '"a" must be a number, or match the pattern "^x".',
    ],
    [{ pattern: '^\\d+s$', examples: ['5s', '60s'] }, 'y', '"a" must look like "5s" or "60s".'],
    [
      { description: 'Seconds,\nwith an s.\n\nMore.', anyOf: [{ type: 'number' }, { pattern: 's$', type: 'string' }] },
      'y',
      '"a" must be a number, or text of a special form.',
    ],
    [
      { description: 'Seconds,\nwith an s.\n\nMore.', allOf: [{ pattern: 's$' }] },
      'y',
      '"a" must have the form that the schema asks for. Seconds, with an s.',
    ],
    [{ examples: [['5s']], items: { pattern: 's$' } }, ['y'], 'Item 1 of "a" must look like "5s".'],
    [
      { examples: [{ web: 1 }], propertyNames: { pattern: '^[a-z]+$' } },
      { 1: 1 },
      '"1" is not allowed as a name here: a name must look like "web".',
    ],
    [
      { oneOf: [{ required: ['$ref'] }, closed({ port }, { required: ['port'] })] },
      { prot: 1 },
      '"prot" is not a known setting here; did you mean "port"?',
    ],
    [store, { kind: 'file' }, '"a" needs "path".'],
    [store, { kind: 'ftp' }, '"kind" must be "file" or "sql".'],
    [{ anyOf: [{ required: ['x'] }, { required: ['y'] }] }, {}, '"a" needs "x" or "y".'],
    [{ oneOf: [{ required: ['x'] }, { required: ['y'] }] }, { x: 1, y: 1 }, '"a" may have only one of "x" and "y".'],
    [{ not: { required: ['x', 'y'] } }, { x: 1, y: 1 }, '"y" is not allowed together with "x".'],
    [closed({ port }, { required: ['port'] }), { prot: 1 }, '"prot" is not a known setting here; did you mean "port"?'],
    [{ uniqueItems: true }, [1, 2, 1], 'Item 3 of "a" repeats item 1, and no two may be the same.'],
    [
      { propertyNames: { maxLength: 1 } },
      { xy: 1 },
      '"xy" is not allowed as a name here: a name must have at most 1 character.',
    ],
  ])('%#: %j', async (a, value, message) => expect(await messagesIn(object({ a }), { a: value })).toEqual([message]));
});

test('underlines the value, or else the key', async () => {
  const text = '{"port": "x", "nope": 1, "db": {"a": 1}}';
  const mistakes = await mistakesIn(closed({ port, db: { required: ['b'] } }), text, 'json');
  expect(mistakes.map(({ from, to, path, code }) => [text.slice(from, to), path, code])).toEqual([
    ['"x"', ['port'], 'schema-type'],
    ['"nope"', ['nope'], 'schema-unknown-key'],
    ['"db"', ['db', 'b'], 'schema-required'],
  ]);
});

test('warns of what is allowed but doubtful', async () => {
  const schema = object({ old: { deprecated: true }, timeout: {}, server1: {}, mail: { format: 'email' } });
  const mistakes = await mistakesIn(schema, { old: 1, timeuot: 1, server2: 1, other: 1, mail: 'x' });
  expect(mistakes.map(({ severity, code }) => `${severity} ${code}`)).toEqual([
    'warning schema-deprecated',
    'warning schema-unknown-key',
    'warning schema-format',
  ]);
});

test('accepts the key that names the schema, an empty file and big integers', async () => {
  expect(await messagesIn(closed({}), { $schema: 'x' })).toEqual([]);
  expect(await messagesIn(closed({}), '# nothing\n', 'yaml')).toEqual([]);
  expect(await messagesIn(object({ a: { type: 'integer', minimum: 0 } }), 'a: 12345678901234567890', 'yaml')).toEqual(
    [],
  );
});

test('a mistake behind an anchor is one mistake', async () => {
  expect(
    await messagesIn({ additionalProperties: object({ port }) }, 'a: &a {port: 0}\nb: *a\nc: {<<: *a}\n', 'yaml'),
  ).toHaveLength(1);
});

test('applies to each document of a file', async () => {
  const mistakes = await mistakesIn(object({ port }), 'port: 1\n---\nport: x\n', 'yaml');
  expect(mistakes.map(({ path }) => path)).toEqual([[1, 'port']]);
});

describe('in formats of strings', () => {
  const schema = closed({
    Server: closed({
      port,
      tls: { type: 'boolean' },
      name: { type: 'string' },
      level: { enum: [1, 2] },
      ports: { type: 'array', items: port },
    }),
  });
  test.each([
    ['port = 80\ntls = On\nname = 80\nlevel = 2', []],
    ['PORT = 80\ntls', []],
    ['port = 80\nport = 81', []],
    ['ports = 80', []],
    ['ports = 80, 443', []],
    ['ports = 80\nports = 0', ['"ports" must be at least 1.']],
    ['ports = x', ['"ports" must be a whole number.']],
    ['port = 0\ntls = maybe', ['"port" must be at least 1.', '"tls" must be true or false.']],
  ])('%j', async (lines, messages) =>
    expect(await messagesIn(schema, `[server]\n${lines}\n`, 'ini')).toEqual(messages),
  );

  test('a text that fits two branches is right', async () => {
    expect(await messagesIn(object({ A: { oneOf: [port, { type: 'string' }] } }), 'A=80', 'dotenv')).toEqual([]);
  });

  test('an XML element is a list of one, and text is a map', async () => {
    const schema = object({ a: object({ b: { type: 'array', items: object({ '#text': port }) } }) });
    expect(await messagesIn(schema, '<a><b>80</b></a>', 'xml')).toEqual([]);
    expect(await messagesIn(schema, '<a><b>0</b></a>', 'xml')).toEqual(['"b" must be at least 1.']);
  });
});

describe('bounded work', () => {
  const [slow, long] = ['^(a+)+\\1$', `${'a'.repeat(60)}!`];
  test.each([
    [object({ a: { pattern: slow } }), { a: long }],
    [{ patternProperties: { [slow]: false }, additionalProperties: false }, { [long]: 1 }],
  ])('a pattern that never finishes', async (schema, value) => {
    expect((await mistakesIn(schema, value)).map(({ code }) => code)).toEqual(['schema-slow-pattern']);
  });

  test('references that double at every step', async () => {
    const $defs = { 40: port };
    for (let i = 0; i < 40; i++) $defs[i] = { allOf: [{ $ref: `#/$defs/${i + 1}` }, { $ref: `#/$defs/${i + 1}` }] };
    expect(await messagesIn({ $defs, $ref: '#/$defs/0' }, 1)).toEqual([]);
    expect(await mistakesIn({ $defs, $ref: '#/$defs/0' }, 0)).toMatchObject([{ code: 'schema-too-complex' }]);
  });

  test('a recursive schema at the limit of nesting', async () => {
    const schema = { anyOf: [port, { type: 'array', items: { $ref: '#' } }] };
    expect(await messagesIn(schema, `${'['.repeat(199)}0${']'.repeat(199)}`, 'json')).toEqual([
      'Item 1 must be at least 1.',
    ]);
  });

  test('thousands of branches that refer to one long enum', async () => {
    const many = (make) => Array.from({ length: 20_000 }, (_, i) => make(i));
    const schema = { $defs: { e: { enum: many(String) } }, anyOf: many(() => ({ $ref: '#/$defs/e' })) };
    expect(await mistakesIn(schema, 'x')).toMatchObject([{ code: 'schema-choice' }]);
  });

  test('thousands of mistakes', async () => {
    const numbered = (prefix, value) =>
      Object.fromEntries(Array.from({ length: 10_000 }, (_, i) => [prefix + i, value]));
    const mistakes = await mistakesIn(closed(numbered('option_', {})), numbered('optoin_', 1));
    expect(mistakes).toHaveLength(1001);
    expect(mistakes.filter(({ code }) => code === 'schema-too-many')).toHaveLength(1);
  });
});
