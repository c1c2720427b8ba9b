import { expect, test } from 'vitest';
import { open } from '../index.js';

const INI = `[server]
; One of: debug, info or error
; Default: info
level = info
password = hunter2

;[mailer]
;enabled = false
;; Where mail goes
;host = mail.example ; or an address
`;

test('entries are in file order, live or commented out, with what the comments say', async () => {
  const doc = await open(INI, { name: 'app.ini' });
  expect(doc.entries()).toMatchObject([
    { path: ['server'], value: { level: 'info' }, line: 1, disabled: false, help: undefined },
    { path: ['server', 'level'], line: 4, choices: ['debug', 'info', 'error'], default: 'info', secret: false },
    { path: ['server', 'password'], value: 'hunter2', secret: true },
    { path: ['mailer'], line: 7, disabled: true, nth: 0 },
    { path: ['mailer', 'enabled'], value: 'false', line: 8, disabled: true },
    { path: ['mailer', 'host'], line: 10, disabled: true, help: 'Where mail goes\nor an address' },
  ]);
  const { from, to } = doc.entries()[1];
  expect(INI.slice(from, to)).toBe('level = info');
});

test.each([
  ['a.toml', '[a]\nx = 1\n[b]\n[a.c]\n', [['a'], ['a', 'x'], ['b'], ['a', 'c']]],
  ['nginx.conf', 'allow a;\ndeny b;\nallow c;\n', [['allow', 0], ['deny'], ['allow', 1]]],
  ['a.yaml', 'a: &x {k: 1}\nb:\n  <<: *x\n  c: 2\n', [['a'], ['a', 'k'], ['b'], ['b', 'k'], ['b', 'c']]],
])('the paths in %s are in file order, and lead to their values', async (name, text, paths) => {
  const doc = await open(text, { name });
  expect(doc.entries().map(({ path }) => path)).toEqual(paths);
  for (const { path, value } of doc.entries()) expect(doc.get(path)).toEqual(value);
});

test.each([
  ['app.ini', INI, ['mailer', 'host'], INI.replace(';[mailer]', '[mailer]').replace(';host', 'host')],
  [
    'nginx.conf',
    '#server {\n#  listen 1;\n#  root /a;\n#}\n',
    ['server', 'root'],
    'server {\n#  listen 1;\n  root /a;\n}\n',
  ],
  ['a.yaml', 'x: 1\n# a:\n#   b: 1\n#   c: 2\n', ['a', 'c'], 'x: 1\na:\n#   b: 1\n  c: 2\n'],
  ['a.yaml', 'env: []\n# - name: a\n#   value: b\n', ['env', 0, 'name'], 'env:\n- name: a\n#   value: b\n'],
  [
    'a.xml',
    '<r>\n  <!-- <a><b>1</b><c>2</c></a> -->\n</r>\n',
    ['r', 'a', 'b'],
    '<r>\n  <a><b>1</b><c>2</c></a>\n</r>\n',
  ],
])('in %s, one entry of a commented-out section is enabled by its path', async (name, text, path, after) => {
  const doc = await open(text, { name });
  expect(doc.entries()).toContainEqual(expect.objectContaining({ path, disabled: true }));
  expect(doc.apply({ op: 'enable', path }).text).toBe(after);
});

test('get matches keys as an edit does', async () => {
  const doc = await open(INI, { name: 'app.ini' });
  expect([doc.get(['SERVER', 'Level']), doc.get(['server', 'none']), doc.get(['mailer'])]).toEqual([
    'info',
    undefined,
    undefined,
  ]);
});

test('a file in no known format is text, and its edits are refused', async () => {
  const doc = await open('Dear reader,\n\nthis is no config at all.\n');
  expect(doc).toMatchObject({ format: 'text', program: undefined, certain: false, value: null, problems: [] });
  expect(doc.entries()).toEqual([]);
  expect(() => doc.apply({ op: 'set', path: ['a'], value: 1 })).toThrow(
    expect.objectContaining({ code: 'unreadable' }),
  );
  expect(doc.change([{ from: 0, to: 4, insert: 'Hi' }]).text).toMatch(/^Hi reader/);
});
