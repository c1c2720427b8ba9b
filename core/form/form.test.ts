import { describe, expect, test } from 'vitest';
import { choicesIn, reflow, withLinks } from '../comments/index.js';
import { openFile } from '../document/open.js';
import { applyEdits } from '../document/revise.js';
import { generateSecret, isSecret, secretsIn } from '../secrets/index.js';
import { differences } from './changes.js';
import { controlFor } from './control.js';
import { rowAtOffset, spanOfRow } from './locate.js';
import { asType, duplicate } from './operations.js';
import { Form } from './rows.js';
import { tokensIn } from './tokens.js';
import { writeTyped } from './typing.js';

const formOf = async (text, format) => new Form(await openFile(text, { format }));
const slice = ({ text }, { from, to }) => text.slice(from, to);

describe('rows', () => {
  const TEXT =
    'top = 1\n\n[s]\n; --- Mail ---\n; Where to\n; send it.\nhost = a ; beside\n;port = 25\nx = 1\nnot a setting\nx = 2\n';

  test('follow the file, with headings, twins, commented-out entries and unread lines', async () => {
    const { rows } = await formOf(TEXT, 'ini');
    expect(rows.map(({ kind, label }) => `${kind} ${label}`)).toEqual([
      'setting top',
      'add-first ',
      'section s',
      'heading Mail',
      'setting host',
      'disabled port',
      'setting x',
      'unread not a setting',
      'setting x',
      'add ',
      'add ',
    ]);
    expect(new Set(rows.map(({ id }) => id)).size).toBe(rows.length);
  });

  test('have the comments above and beside them as help', async () => {
    const form = await formOf(TEXT, 'ini');
    expect(form.remarksOn(form.rows[4]).help).toBe('Where to send it.\nbeside');
  });

  test('lead to their text and back', async () => {
    const form = await formOf(TEXT, 'ini');
    for (const row of form.rows.filter(({ kind }) => !kind.startsWith('add') && kind !== 'heading')) {
      expect(rowAtOffset(form, form.file, spanOfRow(form.file, row).to)).toBe(row);
    }
  });

  test('outlive a change of a value, but not of a key', async () => {
    const { file } = await formOf(TEXT, 'ini');
    expect(file.apply({ op: 'set', path: ['s', 'host'], value: 'b' }).shape).toBe(file.shape);
    expect(file.apply({ op: 'rename', path: ['s', 'host'], key: 'b' }).shape).not.toBe(file.shape);
  });

  test.each([
    ['#### NETWORK ####\nA=1', 'NETWORK'],
    ['##########\n# Logging #\n##########\nA=1', 'Logging'],
    ['B=1\n\n# Mail\n\nA=1', 'Mail'],
    ['# Web\nA=1\nB=1\n\n# Mail\nC=1\nD=1\n\n# Logs\nE=1\nF=1', 'Web'],
    ['# Listen port\nA=1\nB=1', undefined],
    ['# +------+\n# | a | -> | b |\n# +------+\nA=1', undefined],
    ['# The port to use.\nA=1', undefined],
    ['# -- Number of pods\nA=1', undefined],
  ])('%j has the heading %j', async (text, title) => {
    expect((await formOf(text, 'dotenv')).file.listing.manual.headings[0]?.title).toBe(title);
  });
});

test.each([
  ['gzip', 'On', '', 'switch'],
  ['use_cache', '1', '', 'switch'],
  ['workers', '1', '', 'number'],
  ['fsync', 'no', 'One of: always, everysec, no', 'text'],
  ['mode', '0644', '', 'notation'],
  ['timeout', '5m', '', 'quantity'],
  ['cpu', '100m', '', 'text'],
  ['hosts', 'a, b', '', 'chips'],
  ['title', 'Hello, my friend', '', 'text'],
  ['volume', './a:/b:ro,z', '', 'text'],
  ['accent', '#fff', '', 'colour'],
  ['DB_PASS', '', '', 'secret'],
])('%s = %j with help %j gets a %s', (name, value, help, kind) => {
  expect(controlFor({ name, value, help }).kind).toBe(kind);
});

test.each([
  ['Possible values: "a", "b" or "c".', 'x', ['a', 'b', 'c']],
  ['Engine (mysql|pgsql)', 'mysql', ['mysql', 'pgsql']],
  ['debug (a lot)\nnotice (less)', 'notice', ['debug', 'notice']],
  ['Reads, writes and deletes are logged.', 'on', []],
])('the choices in %j', (help, value, choices) => expect(choicesIn(help, value)).toEqual(choices));

test('help is reflowed, and only web addresses are links', () => {
  expect(reflow([' one', ' two', '', ' - item'])).toBe('one two\n\n- item');
  expect(withLinks('See https://example.org/a. javascript:alert(1)').map(({ href }) => href)).toEqual([
    undefined,
    'https://example.org/a',
    undefined,
  ]);
});

describe('secrets', () => {
  test.each([
    'password',
    'MYSQL_ROOT_PASSWORD',
    'clientSecret',
    'api-key',
    'requirepass',
    'PrivateKey',
    'SECRET_KEY_BASE',
  ])('%s is one', (name) => {
    expect(isSecret(name, 'abc')).toBe(true);
  });

  test.each([
    ['PasswordAuthentication', 'no'],
    ['password_file', '/run/x'],
    ['proxy_pass', 'http://app'],
    ['password', '${DB_PASSWORD}'],
    ['key', 'name'],
    ['pass', '2'],
    ['password', '${PASSWORD:-}'],
  ])('%s = %s is none', (name, value) => {
    expect(isSecret(name, value)).toBe(false);
  });

  test('are found by a name beside them and by shape', async () => {
    const file = await openFile('[{"name": "DB_TOKEN", "value": "t1"}, "pg://u:p2@h", "Server=x;Password=p3;"]', {
      format: 'json',
    });
    expect(secretsIn(file).map((secret) => slice(file, secret))).toEqual(['"t1"', 'p2', 'p3']);
  });

  test('are generated without repeats or need of quotes', () => {
    expect(generateSecret()).toMatch(/^[a-z][a-z\d]{31}$/i);
    expect(generateSecret()).not.toBe(generateSecret());
  });
});

test('a typed number is written as typed, where the format allows', async () => {
  const file = await openFile('[1]', { format: 'json' });
  expect(['1.10', '0x1F', '9007199254740993'].map((text) => writeTyped(file, [0], text, 'number').file.text)).toEqual([
    '[1.10]',
    '[31]',
    '[9007199254740993]',
  ]);
});

test('a cleared cell of a table is removed', async () => {
  const file = await openFile('10.0.0.2 nas store\n', { format: 'hosts' });
  expect(writeTyped(file, [0, 'aliases'], '', 'string').file.text).toBe('10.0.0.2 nas\n');
});

test('an item that is added to a list is the only difference', async () => {
  const file = await openFile('["a", "b"]', { format: 'json' });
  expect(differences(file, file.apply({ op: 'insert', path: [0], value: 'z' }))).toEqual([
    { path: [0], old: undefined, removed: false },
  ]);
});

test('a duplicate stands right below, and a change of type keeps what it can', async () => {
  const file = await openFile('A=1\nB=2\n', { format: 'dotenv' });
  expect(applyEdits(file, duplicate(file, file.tree.find(['A'])).edits).file.text).toBe('A=1\nA2=1\nB=2\n');
  expect([asType('8', 'number'), asType('a', 'list'), asType(['a', 'b'], 'text')]).toEqual([8, ['a'], 'a, b']);
});

test('colouring tells a marker in a string from a comment', async () => {
  const file = await openFile('{"a": "//x", /* c */ "b": 1}', { format: 'json' });
  expect(tokensIn(file, file.tree.top).map((token) => `${token.kind} ${slice(file, token)}`)).toEqual([
    'key "a"',
    'string "//x"',
    'comment /* c */',
    'key "b"',
    'literal 1',
  ]);
});

test('a top-level setting after a section is set apart from it', async () => {
  const { rows } = new Form(await openFile('a: 1\nb:\n  c: 2\nd: 3\ne: 4\n', { format: 'yaml' }));
  expect(rows.filter(({ resumes }) => resumes).map(({ label }) => label)).toEqual(['d']);
});
