// What stands round an edit: comments, commented-out entries, markers and aliases.
import { expect, test } from 'vitest';
import { disable, enable, insert, move, remove, set } from '../formats/testing/examples.js';
import { applyChanges } from '../text/index.js';
import { ConfigFile } from './config-file.js';
import { openFile } from './open.js';
import { verifyComments } from './read-back-comments.js';

const edited = async (name, text, edit) => (await openFile(text, { name })).apply(edit).text;

test.each([
  ['a.yaml', '#cloud-config\na: 1\nb: 2\n', move(['a'], 1), '#cloud-config\nb: 2\na: 1\n'],
  ['a.yaml', '#!/usr/bin/env x\n- a\n', insert([0], 'b'), '#!/usr/bin/env x\n- b\n- a\n'],
  ['a.toml', '#:schema s.json\na = 1\nb = 2\n', move(['b'], 0), '#:schema s.json\nb = 2\na = 1\n'],
  ['.env', '#!/bin/sh\n# on A\nA=1\nB=2\n', move(['B'], 0), '#!/bin/sh\nB=2\n# on A\nA=1\n'],
  ['a.ini', '[a]\nx = 1\n;y = 2\n[b]\nz = 3\n', move(['b'], 0), '[b]\nz = 3\n[a]\nx = 1\n;y = 2\n'],
  ['a.ini', '[a]\nx = 1\n\n[b]\nz = 3\n;y = 2\n', remove(['b']), '[a]\nx = 1\n'],
  ['a.toml', '[a]\nx = 1\n\n[b]\nz = 3\n# y = 2\n', remove(['b']), '[a]\nx = 1\n'],
  [
    'sshd_config',
    'Port 22\n#UsePAM yes\n',
    set(['Match User a'], { X11Forwarding: 'no' }),
    'Port 22\n#UsePAM yes\n\nMatch User a\n    X11Forwarding no\n',
  ],
  ['a.toml', 'a = 1 # one,\n      # two\n', set(['b'], 2), 'a = 1 # one,\n      # two\nb = 2\n'],
  ['.env', 'A=1 # one,\n    # two\nB=2\n', move(['B'], 0), 'B=2\nA=1 # one,\n    # two\n'],
  ['a.yaml', '- a: 1\n  # on b\n  b: 2\n', move([0, 'b'], 0), '- # on b\n  b: 2\n  a: 1\n'],
  ['a.toml', 'a = [ 1 # one\n    , 2 # two\n    ]\n', move(['a', 1], 0), 'a = [ 2 # two\n    , 1 # one\n    ]\n'],
  ['a.yaml', 'a: [1, # one\n    2] # two\n', move(['a', 0], 1), 'a: [2, # two\n    1] # one\n'],
  ['a.yaml', 'a: |\n  x\nb: 1\n    # deep\nc: 2\n', remove(['b']), 'a: |\n  x\n# deep\nc: 2\n'],
  [
    'a.service',
    '[Service]\nExecStart=/a \\\n# --b \\\n  --c\n',
    set(['Service', 'ExecStart'], '/x    --y'),
    '[Service]\nExecStart=/x \\\n# --b \\\n  --y\n',
  ],
  ['nginx.conf', 'server_name a # old\n  b;\n', set(['server_name'], 'c'), '# old\nserver_name c;\n'],
  ['a.ini', 'a =\n  x\n  ; why\n  y\n', set(['a'], 'z'), '; why\na = z\n'],
  ['fstab', '# <file system> <dir>\na /b c\nd /e f\n', move([1], 0), '# <file system> <dir>\nd /e f\na /b c\n'],
  ['a.yaml', 'h: &h a\nm:\n  *h : 1\n', set(['h'], 'b'), 'h: &h b\nm:\n  *h : 1\n'],
  ['a.properties', 'a=x,\\', set(['b'], '1'), 'a=x,\\\n\nb=1'],
  [
    'nginx.conf',
    'http {}\n',
    set(['http', 'server'], { listen: '80' }),
    'http {\n    server {\n        listen 80;\n    }\n}\n',
  ],
  [
    'nginx.conf',
    'http { gzip on; }\n',
    set(['http', 'server'], { listen: '80' }),
    'http { gzip on; server { listen 80; } }\n',
  ],
  ['a.yaml', 's:\n    a:\n      x: 1\n', set(['s', 'b'], { x: 2 }), 's:\n    a:\n      x: 1\n    b:\n      x: 2\n'],
  [
    'httpd.conf',
    '<A a>\n\t<B b>\n\t</B>\n</A>\n',
    set(['A a', 'B b', 'C'], 'c'),
    '<A a>\n\t<B b>\n\t\tC c\n\t</B>\n</A>\n',
  ],
  ['a.yaml', 'mode: 0644\n', set(['mode'], 1777), 'mode: 01777\n'],
  ['a.toml', 'at = 2024-01-01T10:00:00\n', set(['at'], '2024-01-02T11:00'), 'at = "2024-01-02T11:00"\n'],
])('%s: %j with %j', async (name, text, edit, after) => expect(await edited(name, text, edit)).toBe(after));

const TWO_ANCHORS = 'a: &x 1\nb: *x\nc: &x 2\nd: *x\n';

test.each([
  [TWO_ANCHORS, disable(['c'])],
  [TWO_ANCHORS, remove(['c'])],
  [TWO_ANCHORS, move(['d'], 2)],
  [TWO_ANCHORS, move(['c'], 1)],
  ['a: &x 1\n# c: &x 2\nd: *x\n', enable(['c'])],
  ['a: &x\n  k: 1\nb:\n  <<: *x\n', set(['a'], null)],
  ['a: &x {k: 1}\nb:\n  <<: [*x]\n', set(['a'], [1])],
])('no alias changes its anchor or loses its map: %j with %j', (text, edit) =>
  expect(edited('a.yaml', text, edit)).rejects.toThrow(/Nothing was changed/),
);

test('aliases of one name follow their own anchors through other edits', async () => {
  expect(await edited('a.yaml', TWO_ANCHORS, set(['c'], 3))).toBe(TWO_ANCHORS.replace('2', '3'));
  expect(await edited('a.yaml', TWO_ANCHORS, remove(['b']))).toBe(TWO_ANCHORS.replace('b: *x\n', ''));
});

test.each([
  ['be lost', '[s]\na = 1 ; why\n', { from: 9, to: 15, insert: '\nb = 2' }, set(['s', 'b'], '2')],
  ['stand at another entry', '[s]\n; on a\na = 1\n', { from: 11, to: 11, insert: 'b = 2\n' }, set(['s', 'b'], '2')],
  ['pass to another section', '[s]\na = 1\n;c = 3\n', { from: 10, to: 10, insert: '[t]\n' }, set(['t'], {})],
])('the read-back sees a comment that would %s', async (fate, text, change, edit) => {
  const before = await openFile(text, { format: 'ini' });
  const after = new ConfigFile(before.origin, applyChanges(text, [change]));
  expect(() => verifyComments(before, after, [change], edit)).toThrow(fate);
});
