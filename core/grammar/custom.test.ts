import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { blankLine, choice, commentLine, field, get, label, lazy, list, literal, map } from '../api/lens.js';
import { assignments, blocks, directives, grammar, indent, ini, put, table } from '../api/lens.js';
import { newline, optional, sequence, skip, token } from '../api/lens.js';
import { fields } from '../api/optics.js';
import { integer, list as listOf, required, spec } from '../api/spec.js';
import { open } from '../index.js';
import { interfaces, SAMPLE } from '../lens/testing/interfaces.js';

const comma = skip(/ *, */, ', ');
const count = token(/\d+/, integer);
const entries = (value) =>
  map(choice(sequence(label(/\w+/), skip(/ *: */, ': '), value, newline), commentLine('%'), blankLine));
const edited = async (format, text, edit) => (await open(text, { format })).apply(edit).text;

describe('a lens of lines', () => {
  const lens = entries(list(count, { separator: comma, min: 1 }));
  const text = '% top\na : 1,2\n\n% about b\nb: 3';

  test.each([
    [{ op: 'set', path: ['a', 1], value: 5 }, '% top\na : 1,5\n\n% about b\nb: 3'],
    [{ op: 'set', path: ['c'], value: [4, 5] }, `${text}\nc: 4, 5`],
    [{ op: 'insert', path: ['a', 0], value: 0 }, '% top\na : 0,1,2\n\n% about b\nb: 3'],
    [{ op: 'remove', path: ['a', 0] }, '% top\na : 2\n\n% about b\nb: 3'],
    [{ op: 'remove', path: ['a'] }, '% top\n\n% about b\nb: 3'],
    [{ op: 'rename', path: ['a'], key: 'z' }, '% top\nz : 1,2\n\n% about b\nb: 3'],
    [{ op: 'move', path: ['a', 0], to: 1 }, '% top\na : 2,1\n\n% about b\nb: 3'],
    [{ op: 'disable', path: ['b'] }, '% top\na : 1,2\n\n% about b\n%b: 3'],
  ])('%j', async (edit, expected) => expect(await edited(lens, text, edit)).toBe(expected));

  test('a moved entry takes its comment along', async () => {
    expect(await edited(lens, 'a: 1\n% about b\nb: 3\n', { op: 'move', path: ['b'], to: 0 })).toBe(
      '% about b\nb: 3\na: 1\n',
    );
  });

  test('enables what is commented out', async () => {
    expect(await edited(lens, '%a: 1\n', { op: 'enable', path: ['a'] })).toBe('a: 1\n');
  });

  test('a bad line costs one line', async () => {
    const document = await open('a: 1\n???\nb: 2\n', { format: lens });
    expect(document).toMatchObject({ format: 'custom', problems: [{ code: 'syntax', line: 2 }] });
    expect(document.update({ a: [1], b: [3] }).text).toBe('a: 1\n???\nb: 3\n');
  });

  test.each([['x'], [], 1])('refuses %j, which the lens cannot hold', (value) =>
    expect(edited(lens, text, { op: 'set', path: ['c'], value })).rejects.toMatchObject({ name: 'EditError' }),
  );
});

describe('a lens with no lines', () => {
  const lens = lazy(() =>
    choice(
      count,
      sequence(literal('{'), map(sequence(label(/\w+/), skip(/ *= */, '='), lens), { separator: comma }), literal('}')),
    ),
  );
  const text = '{a = 1,b={c=2}}';

  test.each([
    [{ op: 'set', path: ['b', 'd'], value: 3 }, '{a = 1,b={c=2, d=3}}'],
    [{ op: 'set', path: ['a'], value: { x: 1 } }, '{a = {x=1},b={c=2}}'],
    [{ op: 'remove', path: ['a'] }, '{b={c=2}}'],
    [{ op: 'rename', path: ['a'], key: 'z' }, '{z = 1,b={c=2}}'],
    [{ op: 'move', path: ['a'], to: 1 }, '{b={c=2},a = 1}'],
  ])('%j', async (edit, expected) => expect(await edited(lens, text, edit)).toBe(expected));

  test('has nothing to comment out with', () =>
    expect(edited(lens, text, { op: 'disable', path: ['a'] })).rejects.toMatchObject({ code: 'no-comments' }));
});

test('an optional field comes and goes', async () => {
  const lens = sequence(field('host', token(/[a-z]+/)), optional(sequence(literal(':'), field('port', count))));
  expect(await edited(lens, 'a', { op: 'set', path: ['port'], value: 1 })).toBe('a:1');
  expect(await edited(lens, 'a:1', { op: 'remove', path: ['port'] })).toBe('a');
});

test('a token whose value is no scalar is its text', async () => {
  const document = await open('a: 1,2\n', { format: entries(token(/.+/, listOf(integer))) });
  expect(document.value).toEqual({ a: '1,2' });
  expect(document.update({ a: '3', b: '4,5' }).text).toBe('a: 3\nb: 4,5\n');
});

test('a spec writes numbers as text where the lens has only text', async () => {
  const ports = spec({ port: 80 }, [required('port', fields().port, integer, { comment: 'Where.' })]);
  expect((await ports.create({ format: entries(token(/.+/)) })).text).toBe('% Where.\nport: 80\n');
});

describe('network interfaces', () => {
  const plain = (model) => JSON.parse(JSON.stringify(model));

  test('is plain data', async () => {
    expect(await open(SAMPLE, { format: interfaces })).toMatchObject({
      problems: [],
      value: plain(get(interfaces, SAMPLE)),
    });
  });

  test('comments an option out and in again', async () => {
    const path = [3, 'options', 'address'];
    const off = (await open(SAMPLE, { format: interfaces })).apply({ op: 'disable', path });
    expect(off.text).toBe(SAMPLE.replace('address', '#address'));
    expect(off.apply({ op: 'enable', path }).text).toBe(SAMPLE);
  });

  test('takes any new value', async () => {
    const document = await open(SAMPLE, { format: interfaces });
    const name = fc.constantFrom('lo', 'eth0', 'wlan0');
    const names = fc.array(name, { minLength: 1, maxLength: 3 });
    const options = fc.dictionary(fc.constantFrom('address', 'up', 'mtu'), names);
    const stanza = fc.oneof(
      fc.constantFrom(...document.value),
      fc.record({ names }),
      fc.record({ name, family: name, method: name, options }),
    );
    const law = fc.property(fc.array(stanza, { maxLength: 6 }), (value) => {
      expect(plain(get(interfaces, document.update(value).text))).toEqual(value);
    });
    fc.assert(law, { seed: 7, numRuns: 60 });
  });
});

describe('a bad line inside a block costs one line', () => {
  const setting = sequence(indent, label(/\w+/), ' = ', token(/\w+/), newline);
  const closed = lazy(() =>
    map(choice(sequence(indent, label(/\w+/), ' {', newline, closed, indent, '}', newline), setting, blankLine)),
  );
  const headed = map(sequence('[', label(/\w+/), ']', newline, map(setting)));

  test.each([
    [
      closed,
      'a {\n  x = 1\n  ???\n  b {\n    !\n    y = 2\n  }\n}\nz = 3\n',
      [3, 5],
      { a: { x: '1', b: { y: '2' } }, z: '3' },
    ],
    [headed, '[a]\nx = 1\n???\ny = 2\n[b]\n!\nz = 3\n', [3, 6], { a: { x: '1', y: '2' }, b: { z: '3' } }],
  ])('%#', async (format, text, lines, value) => {
    const document = await open(text, { format });
    expect([document.problems.map(({ line }) => line), document.value]).toEqual([lines, value]);
    expect(document.apply({ op: 'set', path: ['a', 'x'], value: '5' }).text).toBe(text.replace('1', '5'));
  });

  test('and blocks that are never closed cost their headers', async () => {
    const document = await open(`${'a {\n'.repeat(40)}x = 1\n`, { format: closed });
    expect([document.problems.length, document.value]).toEqual([40, { x: '1' }]);
  });
});

test.each([
  [{ web: { port: 1.5 } }, ['web', 'port'], 'Cannot write web.port. 1.5 is not a whole number.'],
  [{ web: {} }, ['web', 'port'], 'Cannot write web.port. It is missing.'],
  [{ 'a b': { port: 1 } }, ['a b'], 'Cannot write a b. The key "a b" is not a name.'],
  [[], [], 'Cannot write the top level. It must be a map, and is [].'],
])('a failed put of %j names the path and the reason', (value, path, message) => {
  const lens = map(sequence(label(/\w+/), ':', field('port', count), newline));
  expect(() => put(lens, value, 'web:1\n')).toThrow(expect.objectContaining({ code: 'cannot-hold', path, message }));
});

test.each([
  [
    ini({ comments: ['%'], quotes: '"', inlineComments: { markers: '%', where: 'after-blank' } }),
    '[s]\na = "x" % c\n%b = 2\n',
    { s: { a: 'x' } },
    [
      { op: 'set', path: ['s', 'c'], value: 'y % z' },
      { op: 'enable', path: ['s', 'b'] },
    ],
    '[s]\na = "x" % c\nc = "y % z"\nb = 2\n',
  ],
  [assignments({ separators: ':' }), 'a: 1\n', { a: '1' }, [{ op: 'set', path: ['b'], value: 2 }], 'a: 1\nb: 2\n'],
  [
    directives({ ignoreCase: true }),
    'Bind a b\n',
    { Bind: 'a b' },
    [{ op: 'set', path: ['bind'], value: 'c' }],
    'Bind c\n',
  ],
  [
    blocks(),
    'site a {\n  root /x\n  gzip\n}\n',
    { 'site a': { root: '/x', gzip: null } },
    [{ op: 'set', path: ['site a', 'tls', 'cert'], value: 'c' }],
    'site a {\n  root /x\n  gzip\n\n  tls {\n    cert c\n  }\n}\n',
  ],
  [
    table({ columns: [{ name: 'user' }, { name: 'limit', optional: true }] }),
    'ann 5\nbob\n',
    [{ user: 'ann', limit: '5' }, { user: 'bob' }],
    [{ op: 'set', path: [1, 'limit'], value: 2 }],
    'ann 5\nbob 2\n',
  ],
  [
    grammar(entries(count), { ignoreCase: true }),
    'Port: 1\n',
    { Port: 1 },
    [{ op: 'set', path: ['port'], value: 2 }],
    'Port: 2\n',
  ],
])('a family is a format: %#', async (format, text, value, edits, after) => {
  const document = await open(text, { format });
  expect([document.format, document.value, get(format.lens, text)]).toEqual(['custom', value, value]);
  expect(edits.reduce((each, edit) => each.apply(edit), document).text).toBe(after);
});
