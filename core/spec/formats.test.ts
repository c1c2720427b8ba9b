import { Validator } from '@cfworker/json-schema';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fields } from '../api/optics.js';
import { boolean, integer, list, maybe, optional, repeated, required, rows, section, spec, text } from '../api/spec.js';
import { open } from '../index.js';
import { loadSchema } from '../schema/sources/load.js';
import { bindings, defaults } from './testing/server.js';

const word = fc.constantFrom('a', 'b', 'yes', '10', 'c.d');
const absentOr = (values) => fc.option(values, { nil: undefined });
const servers = fc.record({
  address: fc.record({ host: word, port: fc.constantFrom(8080, 1, 2) }),
  user: absentOr(word),
  tags: fc.array(word, { minLength: 1, maxLength: 3 }),
  level: fc.constantFrom('info', 'debug'),
  colour: fc.boolean(),
  proxy: absentOr(fc.record({ via: fc.tuple(word, fc.nat(9)) })),
  peers: fc.array(fc.record({ name: word, weight: fc.nat(2) }), { maxLength: 4 }),
});
const comments = fc.constantFrom('none', 'field', { text: 'By the program --> */' });
const policies = fc.record({ addOptional: fc.boolean(), comment: comments });

/** A fresh file reads as its value, and so does that file after any update. */
function roundTrips(declared, options, values) {
  const law = fc.asyncProperty(values, values, policies, async (first, second, policy) => {
    const fresh = await declared.create(options, first);
    expect(declared.parse(fresh)).toEqual(first);
    expect(declared.update(fresh, first).text).toBe(fresh.text);
    const { text: written } = declared.update(fresh, second, policy);
    expect(declared.parse(await open(written, options))).toEqual(second);
  });
  return fc.assert(law, { seed: 4, numRuns: 25 });
}

const NESTED = ['ini', 'mysql', 'php-ini', 'systemd', 'gitconfig', 'nginx', 'apache', 'json5', 'yaml', 'toml', 'xml'];

describe.each([...NESTED, 'json'])('%s', (format) => {
  const server = spec(defaults, format === 'xml' ? [section('server', bindings)] : bindings);
  const options = { format, name: format === 'json' ? 'a.jsonc' : undefined };

  test('holds sections of every kind', () => roundTrips(server, options, servers));

  test('has a schema that accepts its files and finds a bad value', async () => {
    const fresh = await server.create(options, { ...defaults, tags: ['a', 'b'], peers: [{ name: 'a', weight: 2 }] });
    const schema = await loadSchema(JSON.stringify(server.jsonSchema(fresh)));
    expect(schema.validate(fresh)).toEqual([]);
    const path = [...(format === 'xml' ? ['server'] : []), 'network', 'port'];
    expect(schema.validate(fresh.apply({ op: 'set', path, value: 'x' }))).toMatchObject([{ path }]);
  });

  test('has comments and a commented-out placeholder in a fresh file', async () => {
    const fresh = await server.create(options);
    expect(fresh.text).toMatch(/Who runs it\..*\n.*user.*nobody/);
    expect(server.parse(fresh)).toEqual(defaults);
  });
});

describe.each(['dotenv', 'properties', 'keyvalue', 'postgresql', 'redis', 'ssh'])('%s', (format) => {
  const flat = fields();
  const settings = spec({ port: 22, on: true, names: [] }, [
    optional('port', flat.port, integer, { comment: 'The port.' }),
    required('on', flat.on, boolean),
    maybe('user', flat.user, text, { placeholder: 'nobody' }),
    repeated('name', flat.names, text),
  ]);
  const values = fc.record({ port: fc.nat(22), on: fc.boolean(), user: absentOr(word), names: fc.array(word) });

  test('holds fields at the top level', () => roundTrips(settings, { format }, values));
});

test('a hosts file is rows', async () => {
  const document = await open('# mine\n127.0.0.1 localhost\n', { format: 'hosts' });
  const [address, names] = Object.keys(document.value[0]);
  const row = fields();
  const hosts = spec({ all: [] }, [
    rows(fields().all, { ip: '', name: '' }, [required(address, row.ip, text), required(names, row.name, text)]),
  ]);
  const { all } = hosts.parse(document);
  expect(all).toEqual([{ ip: '127.0.0.1', name: 'localhost' }]);
  expect(hosts.update(document, { all: [...all, { ip: '::1', name: 'six' }] }).text).toMatch(
    /^# mine\n127\.0\.0\.1 localhost\n::1 +six\n$/,
  );
  await roundTrips(hosts, { format: 'hosts' }, fc.record({ all: fc.array(fc.record({ ip: fc.ipV4(), name: word })) }));
});

test('plain JSON gets no comments, and passes the schema', async () => {
  const server = spec(defaults, bindings);
  const fresh = await server.create({ name: 'a.json' });
  const changed = server.update(fresh, { ...defaults, user: 'me' }, { comment: 'field' });
  const validator = new Validator(server.jsonSchema());
  expect(validator.validate(JSON.parse(changed.text)).errors).toEqual([]);
  expect(validator.validate({ network: { host: 'a', port: 'x' } }).valid).toBe(false);
});

test('YAML keeps the form that each value has', async () => {
  const { version, on, ports, more, none } = fields();
  const app = spec({}, [
    required('version', version, text),
    required('on', on, boolean),
    required('ports', ports, list(integer)),
    required('more', more, list(integer)),
    maybe('none', none, text),
  ]);
  const document = await open('version: 1.10\non: yes\nports: [1, 2] # two\nmore: 3, 4\nnone:\n', { format: 'yaml' });
  const value = app.parse(document);
  expect(value).toEqual({ version: '1.10', on: true, ports: [1, 2], more: [3, 4] });
  expect(app.update(document, { ...value, on: false, ports: [1, 5], more: [3] }).text).toMatch(
    /^version: 1\.10\non: no\nports: \[1, 5\] # two\nmore: ["']3["']\nnone:\n$/,
  );
});

test('a YAML section that has only a placeholder takes its value there', async () => {
  const app = spec({}, [
    section('a', [maybe('user', fields().user, text, { comment: 'Who.', placeholder: 'nobody' })]),
  ]);
  expect(app.update(await app.create({ format: 'yaml' }), { user: 'me' }).text).toBe('a:\n  # Who.\n  user: me\n');
});

test('an empty default is left out where the format has no empty values', async () => {
  const app = spec({ a: [], b: 1 }, [optional('a', fields().a, list(text)), optional('b', fields().b, integer)]);
  expect((await app.create({ format: 'nginx' })).text).toBe('b 1;\n');
});

test('a change to a YAML anchor does not leak into its alias', async () => {
  const { a, b } = fields();
  const app = spec({}, [section('a', [required('n', a, integer)]), section('b', [required('n', b, integer)])]);
  const document = await open('a: &a\n  n: 1\nb: *a\n', { format: 'yaml' });
  expect(app.update(document, { a: 2, b: 1 }).value).toEqual({ a: { n: 2 }, b: { n: 1 } });
});

test('XML has attributes, and text beside them', async () => {
  const { id, size } = fields();
  const app = spec({}, [section('a', [required('@id', id, integer), required('size', size, integer)])]);
  const document = await open('<a id="1"><size unit="kB">2</size></a>', { format: 'xml' });
  expect(app.update(document, { id: 3, size: 4 }).text).toBe('<a id="3"><size unit="kB">4</size></a>');
});

test('a file that gives no tree has only its own problems', async () => {
  const document = await open('['.repeat(300), { format: 'json' });
  expect(() => spec(defaults, bindings).update(document, defaults)).toThrow(
    expect.objectContaining({ name: 'SpecError', problems: [expect.objectContaining({ code: 'limit-depth' })] }),
  );
});
