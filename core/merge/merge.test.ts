import { describe, expect, test } from 'vitest';
import { openFile } from '../document/open.js';
import { compare, merge } from '../index.js';
import { copySettings, mergeFiles } from './merge.js';

const opened = (name, ...texts) => Promise.all(texts.map((text) => text && openFile(text, { name })));
const summary = (notes) =>
  notes.map(({ kind, path, to }) => [kind, path.join('.'), ...(to ? [to.join('.')] : [])].join(' '));

test.each([
  ['a.json', '{"a": 1, "b": [1, 2]}', '{ "b": [1, 2], "a": 1 }', []],
  ['a.yaml', 'a: "x"\nb: 1\n', 'a: x # why\nc: 1\n', ['added c', 'removed b']],
  [
    'a.yaml',
    '- {name: a, n: 1}\n- {name: b, n: 1}\n',
    '- {name: b, n: 2}\n- {name: a, n: 1}\n',
    ['changed 0.n', 'moved 0'],
  ],
  ['a.yaml', 'a: &x 1\nb: *x\n', 'a: &x 2\nb: *x\n', ['changed a', 'changed b']],
  ['a.yaml', 'a: !secret x\n', 'a: x\n', ['changed a']],
  ['nginx.conf', 'server { listen 1; }', 'server { listen 1; } server { listen 2; }', ['added server.1']],
  ['nginx.conf', 'root a;\nallow b;\ndeny all;\n', 'deny all;\nallow b;\nroot a;\n', ['moved deny']],
  ['nginx.conf', 'root a;\nindex b;\n', 'index b;\nroot a;\n', []],
])('%s: %j against %j', async (name, a, b, expected) =>
  expect(summary(compare(...(await opened(name, a, b))))).toEqual(expected),
);

test.each([
  [
    'a commented-out setting is enabled in its place, with my comment',
    ['sshd_config', '#Port 22\n', '# quieter\nPort 2222\n', '# Ports\n#Port 22\nUsePAM yes\n'],
    ['# Ports\n# quieter\nPort 2222\nUsePAM yes\n', 'carried Port', 'new UsePAM'],
  ],
  [
    'mine wins a conflict, and they win what I left',
    ['a.toml', 'a = 1\nb = 1\nc = 1\n', 'a = 2 # mine\nb = 1\nc = 1\n', 'a = 3\nb = 3\n'],
    ['a = 2 # mine\nb = 3\n', 'conflict a', 'new-default b', 'gone c'],
  ],
  [
    'a renamed setting keeps its value',
    ['.env', 'A=1\nCACHE_DRIVER=file\nZ=1\n', 'A=1\nCACHE_DRIVER=redis\nZ=1\n', 'A=1\nCACHE_STORE=database\nZ=1\n'],
    ['A=1\nCACHE_DRIVER=redis\nCACHE_STORE=database\nZ=1\n', 'renamed CACHE_DRIVER CACHE_STORE', 'new CACHE_STORE'],
  ],
  [
    'a reference and a tag are carried as they are written',
    ['a.yaml', 'a: x\n', 'a: !secret key\nb: 0x1F\n', 'z: 1\na: x\n'],
    ['z: 1\na: !secret key\nb: 0x1F\n', 'carried a', 'carried b', 'new z'],
  ],
  [
    'an item is found by its name',
    ['a.yaml', '- name: a\n  n: 1\n', '- name: a\n  n: 2\n', '- name: b\n  n: 1\n- name: a\n  n: 1\n  m: 1\n'],
    ['- name: b\n  n: 1\n- name: a\n  n: 2\n  m: 1\n', 'carried 0.n', 'new 0', 'new 1.m'],
  ],
  [
    'one block of mine meets two of theirs',
    [
      'nginx.conf',
      'server {\n  listen 80;\n  root a;\n}\n',
      'server {\n  listen 80;\n  root b;\n}\n',
      'server {\n  listen 443;\n}\nserver {\n  listen 80;\n  root a;\n}\n',
    ],
    ['server {\n  listen 443;\n}\nserver {\n  listen 80;\n  root b;\n}\n', 'carried server.root', 'new server.0'],
  ],
  [
    'my order of access rules holds',
    ['nginx.conf', 'allow a;\ndeny b;\n', 'deny b;\nallow a;\n', 'root c;\nallow a;\ndeny b;\n'],
    ['root c;\ndeny b;\nallow a;\n', 'carried deny', 'new root'],
  ],
  [
    'my conditions stay with their rules',
    [
      '.htaccess',
      'RewriteRule a a\n',
      'RewriteRule a a\nRewriteCond b b\nRewriteRule b b\nRewriteCond c c\nRewriteRule c c\n',
      'RewriteEngine On\nRewriteRule a a\n',
    ],
    [
      'RewriteEngine On\nRewriteRule a a\nRewriteCond b b\nRewriteRule b b\nRewriteCond c c\nRewriteRule c c\n',
      ...['RewriteRule.1', 'RewriteRule.2', 'RewriteCond.0', 'RewriteCond.1'].map((path) => `carried ${path}`),
      'new RewriteEngine',
    ],
  ],
  [
    'code is carried as text',
    ['a.php', "<?php return ['a' => 1];", "<?php return ['a' => f(\n1)];", "<?php return ['b' => 2, 'a' => 1];"],
    ["<?php return ['b' => 2, 'a' => f(\n1)];", 'carried a', 'new b'],
  ],
  [
    'a line that I commented out stays as a comment',
    ['a.ini', '[s]\na = 1\nb = 2\n', '[s]\n;a = 1\nb = 2\n', '[s]\na = 1\nb = 3\n'],
    ['[s]\n;a = 1\nb = 3\n', 'carried s.a', 'new-default s.b'],
  ],
  [
    'of a section that they dropped, only my change comes back',
    ['a.yaml', 's:\n  a: 1\n  b: 1\nt: 1\n', 's:\n  a: 2\n  b: 1\nt: 1\n', 't: 1\n'],
    ['t: 1\ns:\n  a: 2\n', 'dropped s.a', 'gone s'],
  ],
  [
    'without the old template, nothing of mine is lost',
    ['.env', undefined, 'A=1 # mine\nB=2\nOWN=x\n', 'A=2\n#B=1\nN=1\n'],
    ['A=1 # mine\nB=2\nOWN=x\nN=1\n', 'conflict A', 'carried B', 'dropped OWN', 'new N'],
  ],
])('%s', async (_, [name, ...texts], [text, ...expected]) => {
  const [base, mine, theirs] = await opened(name, ...texts);
  const { document, notes } = merge({ base, mine, theirs });
  expect([document.text, ...summary(notes)]).toEqual([text, ...expected]);
});

describe('choices', () => {
  const texts = ['A=1\nB=1\nMAIL_DRIVER=x\n', 'A=2\nB=1\nMAIL_DRIVER=y\n', 'A=3\nB=3\nMAIL_MAILER=x\n'];

  test.each([
    [{ conflict: 'theirs', renamed: 'theirs' }, 'A=3\nB=3\nMAIL_MAILER=x\n'],
    [{ renamed: 'renamed', 'new-default': 'mine' }, 'A=2\nB=1\nMAIL_MAILER=y\n'],
    [{ new: 'mine' }, 'A=2\nB=3\nMAIL_DRIVER=y\n'],
  ])('%j', async (byKind, text) => {
    const [base, mine, theirs] = await opened('.env', ...texts);
    const choices = mergeFiles({ base, mine, theirs }).notes.flatMap(({ kind }, i) =>
      byKind[kind] ? [[i, byKind[kind]]] : [],
    );
    expect(mergeFiles({ base, mine, theirs }, new Map(choices)).document.text).toBe(text);
  });
});

test('a change that cannot be written is a note with the reason', async () => {
  const [base, mine] = await opened('a.ini', 'a = x\nb = 1\n', 'a = 日本\nb = 2\n');
  const theirs = await openFile(
    Uint8Array.from('a = x\nb = 1\nc = \xe9\n', (char) => char.charCodeAt(0)),
    { name: 'a.ini', encoding: 'windows-1252' },
  );
  const { document, notes } = merge({ base, mine, theirs });
  expect(document.value).toEqual({ a: 'x', b: '2', c: 'é' });
  expect(notes.filter(({ reason }) => reason).map(({ path }) => path)).toEqual([['a']]);
});

test('a rename is suggested by kinship of names, and not because one group took the place of another', async () => {
  const old = 'CACHE_DRIVER=file\nA=1\nPUSH_ID=\nPUSH_APP_SECRET=\nPUSH_ZONE=\n';
  const fresh = 'A=1\nAWS_USER=\nAWS_SECRET_KEY=\nAWS_AREA=\n#CACHE_PREFIX=\nCACHE_STORE=db\n';
  const [base, mine, theirs] = await opened('.env', old, old.replace(/(DRIVER|SECRET)=.*/g, '$1=x'), fresh);
  expect(summary(merge({ base, mine, theirs }).notes).slice(0, 2)).toEqual([
    'renamed CACHE_DRIVER CACHE_STORE',
    'dropped PUSH_APP_SECRET',
  ]);
});

test('a value with "$" is the same in a file whose name says nothing', async () => {
  const [a, b] = await Promise.all(['compose.yaml', 'old.yaml'].map((name) => openFile('a: $B\n', { name })));
  expect(compare(a, b)).toEqual([]);
});

test('copied conditions stand where their rules need them', async () => {
  const texts = [
    'RewriteCond a a\nRewriteRule b b\nRewriteRule c c\n',
    'RewriteRule b b\nRewriteCond d d\nRewriteRule c c\n',
  ];
  const [to, from] = await opened('.htaccess', ...texts);
  expect(copySettings(from, to, [0]).document.text).toBe(texts[1]);
});

test('settings are copied across', async () => {
  const [to, from] = await opened('a.json', '{"a": 1, "b": 1}', '{"a": 2, "b": 2, "c": 2}');
  expect(copySettings(from, to, [1, 2]).document.value).toEqual({ a: 1, b: 2, c: 2 });
});

test.each([
  ['different-formats', 'a.yaml', 'a: 1\n', /json.*yaml/],
  ['unreadable', 'a.json', '{\n"a": }', /Line 2 of the new template/],
])('files that cannot be merged give the code %s', async (code, name, text, message) => {
  const [[mine], [theirs]] = [await opened('a.json', '{"a": 1}'), await opened(name, text)];
  expect(() => merge({ mine, theirs })).toThrow(
    expect.objectContaining({ code, message: expect.stringMatching(message) }),
  );
});

test.each([
  ['removed', 'foo mine;\n', 'mine'],
  ['changed', 'foo mine;\nfoo b2;\n', ['mine', 'b2']],
])('a twin that they removed comes back, though I %s the one that they kept', async (_, myText, foo) => {
  const [base, mine, theirs] = await opened('nginx.conf', 'foo a;\nfoo b;\n', myText, 'foo b;\n');
  expect(mergeFiles({ base, mine, theirs }).document.value).toEqual({ foo });
});

test('my addition to a section that they removed does not go into its twin', async () => {
  const [one, two] = ['[peer]\nkey = 1\n', '[peer]\nkey = 2\n'];
  const [base, mine, theirs] = await opened('a.ini', one + two, `${two}mine = x\n`, one);
  expect(mergeFiles({ base, mine, theirs }).document.value).toEqual({ peer: { key: '2', mine: 'x' } });
});

test('a twin that I added keeps its place among those that I reordered', async () => {
  const [base, mine] = await opened('httpd.conf', 'Listen 80\nListen 443\n', 'Listen 443\nListen 80\nListen 80\n');
  expect(mergeFiles({ base, mine, theirs: base }).document.text).toBe(mine.text);
});

test('an added item goes after the changed one above it', async () => {
  const rules = (lines) => `*filter\n:INPUT DROP [0:0]\n${lines}COMMIT\n`;
  const texts = [rules('-A INPUT -p tcp -j ACCEPT\n'), rules(':INPUT DROP [0:0]\n-A all -p tcp -j ACCEPT\n')];
  const [base, mine] = await opened('rules.v4', ...texts);
  expect(mergeFiles({ base, mine, theirs: base }).document.text).toBe(mine.text);
});
