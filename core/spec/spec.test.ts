import { describe, expect, test } from 'vitest';
import { fields } from '../api/optics.js';
import { boolean, codec, integer, list, lookup, maybe, optional, read, reader, repeated } from '../api/spec.js';
import { required, section, spec, text } from '../api/spec.js';
import { open } from '../index.js';
import { bindings, defaults } from './testing/server.js';

const server = spec(defaults, bindings);
const ini = (source) => open(source, { format: 'ini' });
const MINIMAL = '[network]\nhost = a\n';

async function updated(source, change, policy) {
  const document = await ini(source);
  return server.update(document, { ...server.parse(document), ...change }, policy).text;
}

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
  expect.unreachable();
}

const problemsOf = (action) =>
  thrownBy(action).problems.map(({ code, section, key, line }) => [code, section, key, line]);

describe('parse', () => {
  test('falls back on defaults, undefined and the empty list', async () => {
    const given = spec({ ...defaults, user: 'root', peers: [{ name: 'x', weight: 1 }] }, bindings);
    expect(given.parse(await ini(MINIMAL))).toEqual({ ...defaults, address: { host: 'a', port: 8080 } });
  });

  test('matches INI names regardless of case and blanks', async () => {
    const value = server.parse(await ini('[ NetWork ]\nHOST = a\npo rt = 1\n'));
    expect(value.address).toEqual({ host: 'a', port: 1 });
  });

  test('joins the parts of a section, and takes the entry that the program takes', async () => {
    const value = server.parse(await ini('[network]\nhost = a\nport = 1\n[network]\nport = 2\n'));
    expect(value.address).toEqual({ host: 'a', port: 2 });
  });

  test('reports all problems at once, each with its section, key and line', async () => {
    const document = await ini('proxy = 1\n[network]\nport = x\nnot a line\n[log]\nlevel = loud\n[peer]\nweight = 1\n');
    expect(problemsOf(() => server.parse(document))).toEqual([
      ['bad-section', 'proxy', undefined, 1],
      ['missing-field', 'network', 'host', 2],
      ['bad-value', 'network', 'port', 3],
      ['syntax', 'network', undefined, 4],
      ['bad-value', 'log', 'level', 6],
      ['missing-field', 'peer', 'name', 7],
    ]);
  });

  test('needs a section that has a required field', async () => {
    const document = await ini('');
    expect(problemsOf(() => server.parse(document))).toEqual([['missing-section', 'network', undefined, 1]]);
  });

  test('gives a value that can be changed in place', async () => {
    const document = await ini(MINIMAL);
    const value = server.parse(document);
    value.tags.push('new');
    expect(server.update(document, value).text).toBe(`${MINIMAL}tags = new\n`);
  });

  test('explains a wrong declaration and a missing await', () => {
    const field = required('a', fields().a, text);
    expect(() => spec({}, [section('s', [field, field])])).toThrow(/"a" is declared twice/);
    expect(() => server.parse(ini(''))).toThrow(/awaited/);
  });
});

describe('update', () => {
  test('keeps the spelling of what is equal, and the style of what changes', async () => {
    const source = '[network]\nHOST=a\nport = 0x50 ; hex\ntags = a,b\n[log]\nlevel = INFO\ncolour = Off\n';
    expect(await updated(source, {})).toBe(source);
    expect(await updated(source, { address: { host: 'b', port: 81 }, tags: ['a', 'b', 'c'], colour: true })).toBe(
      '[network]\nHOST=b\nport = 0x51 ; hex\ntags = a,b,c\n[log]\nlevel = INFO\ncolour = On\n',
    );
  });

  test('removes what is undefined, wherever it stands', async () => {
    const source = `${MINIMAL}user = a\nUSER = b\n[proxy]\nvia = a:1\n`;
    expect(await updated(source, { user: undefined, proxy: undefined })).toBe(MINIMAL);
  });

  test('replaces a bad value, and adds what is required', async () => {
    expect(server.update(await ini('[network]\nport = x\n'), defaults).text).toBe(
      '[network]\nport = 8080\nhost = localhost\n',
    );
  });

  test('adds optional fields only if asked', async () => {
    expect(await updated(MINIMAL, {})).toBe(MINIMAL);
    expect((await ini(await updated(MINIMAL, {}, { addOptional: true }))).value).toEqual({
      network: { host: 'a', port: '8080', tags: '' },
      log: { level: 'info', colour: 'false' },
    });
  });

  test('rejects unknown fields and sections if asked', async () => {
    const document = await ini(`${MINIMAL}prot = 1\n[other]\n`);
    const expected = [
      ['unknown-field', 'network', 'prot', 3],
      ['unknown-field', undefined, 'other', 4],
    ];
    expect(problemsOf(() => server.update(document, defaults, { unknown: 'reject' }))).toEqual(expected);
    expect(problemsOf(() => server.parse(document, { unknown: 'reject' }))).toEqual(expected);
  });

  test.each([
    ['none', 'host = b\nuser = me\n'],
    ['field', '; Where to listen.\nhost = b\n; Who runs it.\nuser = me\n'],
    [{ text: 'Mine\nx = 1' }, '; Mine\n; x = 1\nhost = b\n; Mine\n; x = 1\nuser = me\n'],
  ])('with the comment policy %j', async (comment, expected) => {
    const once = await updated(MINIMAL, { address: { host: 'b', port: 8080 }, user: 'me' }, { comment });
    expect(once).toBe(`[network]\n${expected}`);
    expect(await updated(once, { user: 'you' }, { comment })).toBe(once.replace('= me', '= you'));
  });

  test('puts a value in the place of its placeholder, and of no other comment', async () => {
    expect(await updated('[network]\n;user = nobody\nhost = a\n', { user: 'me' })).toBe(
      '[network]\nuser = me\nhost = a\n',
    );
    expect(await updated(`${MINIMAL};user = old\n`, { user: 'me' })).toContain(';user = old\n');
  });

  test('keeps each repeated section with its comments and unknown fields', async () => {
    const [a, b, c] = ['a', 'b', 'c'].map((name) => `[peer]\n; about ${name}\nname = ${name}\nown = ${name}\n`);
    const peers = ['c', 'a'].map((name) => ({ name, weight: 1 }));
    expect(await updated(MINIMAL + a + b + c, { peers })).toBe(MINIMAL + c + a);
  });

  test('keeps the items of a repeated key in the parts of their section', async () => {
    const ports = spec({ all: [] }, [section('s', [repeated('port', fields().all, integer)])]);
    const document = await ini('[s]\nport = 1\n[t]\n[s]\nport = 2\n');
    expect(ports.update(document, { all: [1, 5, 2, 3] }).text).toBe(
      '[s]\nport = 1\nport = 5\n[t]\n[s]\nport = 2\nport = 3\n',
    );
  });

  test('sees a change inside a value that has no fields', async () => {
    const url = codec('a URL', (spelling) => new URL(spelling), String);
    const links = spec({}, [maybe('home', fields().home, url)]);
    expect(links.update(await ini('home = a:1\n'), { home: new URL('b:2') }).text).toBe('home = b:2\n');
  });

  test.each([{ tags: ['a, b'] }, { tags: [''] }, { address: { host: 'a', port: 1.5 } }, { level: 'loud' }])(
    'refuses %j, which would not read back',
    (change) => expect(updated(MINIMAL, change)).rejects.toMatchObject({ name: 'EditError', code: 'cannot-hold' }),
  );
});

describe('what config-ini gets wrong', () => {
  test('a changed field keeps the comments above it', async () => {
    expect(await updated(`${MINIMAL}# why\nuser = a\n`, { user: 'b' })).toBe(`${MINIMAL}# why\nuser = b\n`);
  });

  test('comments at the end of the file stay', async () => {
    expect(await updated(`${MINIMAL}\n# the end\n`, { user: 'b' })).toBe(`${MINIMAL}user = b\n\n# the end\n`);
  });

  test("a pair's right half has no separator", async () => {
    expect(server.parse(await ini(`${MINIMAL}[proxy]\nvia = a:1\n`)).proxy).toEqual({ via: ['a', 1] });
  });

  test('a maybe field that has a value is written live', async () => {
    expect((await server.create({ format: 'ini' }, { ...defaults, user: 'me' })).value.network.user).toBe('me');
  });

  test('a changed optional field is written', async () => {
    expect(await updated(MINIMAL, { address: { host: 'a', port: 1 } })).toBe(`${MINIMAL}port = 1\n`);
  });

  test('an unknown section is kept', async () => {
    expect(await updated(`[other]\na = 1\n${MINIMAL}`, { user: 'b' })).toBe(`[other]\na = 1\n${MINIMAL}user = b\n`);
  });

  test('a placeholder does not replace a required value', async () => {
    expect((await server.create({ format: 'ini' })).text).toContain('; For example: example.org\nhost = localhost\n');
  });

  test('an empty list has no items', async () => {
    expect(server.parse(await ini(`${MINIMAL}tags =\n`)).tags).toEqual([]);
  });
});

describe('the plain reader', () => {
  const source = '[a]\nn = 1\nflag\n[B]\nn = 2\nN = 3\n[b]\nn = 4\n';
  const n = { n: reader.required('n', integer) };

  test('reads required, maybe, defaulted and repeated sections and fields', async () => {
    const value = read(await ini(source), {
      a: reader.section('A', {
        flag: reader.maybe('flag', boolean),
        no: reader.maybe('no', text),
        all: reader.defaulted('all', list(text), ['x']),
      }),
      b: reader.repeatedSection('b', n),
      c: reader.maybeSection('c', n),
      d: reader.defaultedSection('d', n, { n: 0 }),
    });
    expect(value).toEqual({ a: { flag: true, all: ['x'] }, b: [{ n: 3 }, { n: 4 }], d: { n: 0 } });
  });

  test('reports all problems at once', async () => {
    const document = await ini(source);
    const readers = { a: reader.section('a', { flag: reader.maybe('flag', integer) }), c: reader.section('c', n) };
    expect(problemsOf(() => read(document, readers))).toEqual([
      ['missing-section', 'c', undefined, 1],
      ['bad-value', 'a', 'flag', 3],
    ]);
  });

  test('looks up every match', async () => {
    expect(lookup(await ini(source), 'b', 'n')).toEqual([
      { value: '2', line: 5 },
      { value: '3', line: 6 },
      { value: '4', line: 8 },
    ]);
    expect(lookup(await ini(source), 'a', 'n', 'deeper')).toEqual([]);
  });
});

test('the JSON Schema has types, help, defaults and what is required', async () => {
  const { properties, required: needed } = server.jsonSchema();
  expect(needed).toEqual(['network']);
  expect(properties.network).toMatchObject({ description: 'The network.', required: ['host'] });
  expect(properties.network.properties).toMatchObject({
    port: { type: 'integer', default: 8080, description: 'The port.' },
    tags: { type: 'array', items: { type: 'string' }, default: [], examples: [['a', 'b']] },
  });
  expect(properties.log.properties.level).toEqual({ type: 'string', enum: ['info', 'debug'] });
  expect(properties.peer).toMatchObject({ type: 'array', items: { required: ['name'] } });
  expect(server.jsonSchema(await ini('')).properties.network.properties.tags.type).toBe('string');

  const titled = spec({ a: 1 }, [optional('a', fields().a, integer, { schema: { title: 'A', minimum: 1 } })]);
  expect(titled.jsonSchema().properties.a).toEqual({ type: 'integer', default: 1, title: 'A', minimum: 1 });
});
