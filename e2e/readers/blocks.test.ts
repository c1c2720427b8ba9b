// Each program only checks or prints its configuration. None is started as a server.
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { open } from '../../core/index.js';
import { fileWith, run, startingFrom, without, written } from './reader.js';

const LINES = ['one\ntwo', 'x\n[s]\nk=v'];

/** The file after each of some edits, and after its first block was commented out and enabled again. */
async function edited(format, text, block, settings) {
  let doc = await open(text, { format });
  for (const [path, value] of settings) doc = doc.apply({ op: 'set', path, value });
  return fileWith(doc.apply({ op: 'disable', path: block }).apply({ op: 'enable', path: block }).bytes());
}

test.each(startingFrom('key old', 'key "old"', 'key `old`'))('Caddy reads back what replaces %s', async (_, line) => {
  // A value with a blank is several arguments unless the old one had quotes.
  const quoted = /["`]/.test(line?.('') ?? '');
  const values = without('a\tb').filter((value) => quoted || !/\S +\S/.test(value));
  const head = ':80 {\nvars {\n';
  const { bytes, expected } = await written({
    format: 'caddyfile',
    head,
    tail: '}\n}\n',
    parent: [':80', 'vars'],
    line,
    values: values.filter((value) => !/[{}]|^\d/.test(value)),
  });
  const { apps } = JSON.parse(run('caddy', 'adapt', '--adapter', 'caddyfile', '--config', fileWith(bytes)));
  expect(apps.http.servers.srv0.routes[0].handle[0]).toEqual({ handler: 'vars', ...expected });
});

test('Caddy takes global options and a snippet that are added last', async () => {
  const file = await edited(
    'caddyfile',
    ':80 {\n\timport common\n}\n',
    [':80'],
    [
      [['(common)'], { respond: '"Hello there" 201' }],
      [[''], { admin: 'off' }],
    ],
  );
  const config = run('caddy', 'adapt', '--adapter', 'caddyfile', '--config', file);
  expect(config).toContain('"admin":{"disabled":true}');
  expect(config).toContain('"body":"Hello there","handler":"static_response","status_code":201');
});

test.each(startingFrom('key = old', 'key = "old"', "key = 'old' # note"))(
  'Dovecot reads back what replaces %s',
  async (_, line) => {
    // Outside quotes, these read a file or another setting, as whoever types them means them to.
    const values = without('<a&b>', '$X', '${X}', '');
    const { bytes, expected } = await written({
      format: 'dovecot',
      head: 'plugin {\n',
      tail: '}\n',
      parent: ['plugin'],
      line,
      values,
      refused: LINES,
    });
    const file = fileWith(bytes);
    const printed = run('doveconf', '-c', file, '-h', ...Object.keys(expected).map((key) => `plugin/${key}`));
    expect(printed.split('\n').slice(0, -1)).toEqual(Object.values(expected));
  },
);

test('Dovecot takes a new block whose name has a blank', async () => {
  const file = await edited(
    'dovecot',
    'namespace inbox {\n  inbox = yes\n}\n',
    ['namespace inbox'],
    [[['namespace inbox', 'mailbox Sent Items'], { auto: 'create' }]],
  );
  expect(run('doveconf', '-c', file, 'namespace')).toMatch(/mailbox "Sent Items" \{\s+auto = create/);
});

test.each(startingFrom('key "old";', 'key old; // note'))('APT reads back what replaces %s', async (_, line) => {
  const refused = [...LINES, 'say "hi"', '"quoted"', `"both" it's`, '\\"', 'a\tb'];
  const { bytes, expected } = await written({
    format: 'apt',
    head: 'Test {\n',
    tail: '};\n',
    parent: ['Test'],
    line,
    refused,
  });
  const printed = run('apt-config', '-c', fileWith(bytes), 'dump', '--format', '%t=%v%n', 'Test');
  expect(printed.split('\n').slice(1, -1)).toEqual(Object.entries(expected).map((pair) => pair.join('=')));
});

test('APT reads a value that became a list', async () => {
  const file = await edited('apt', 'Test::A "x";\n', ['Test::A'], [[['Test::A'], ['x', 'y']]]);
  expect(run('apt-config', '-c', file, 'dump', '--format', '%v ', 'Test::A').trim()).toBe('x y');
});

test('BIND reads new zones, lists and strings', async () => {
  const file = await edited(
    'bind',
    'options {\n\tallow-query { localhost; };\n};\n',
    ['options'],
    [
      [
        ['options', 'allow-query'],
        ['localhost', '!10.0.0.1', '10.0.0.0/8'],
      ],
      [
        ['options', 'forwarders'],
        ['192.0.2.1', '2001:db8::1'],
      ],
      [['options', 'version'], 'a; b // c'],
      [['options', 'recursion'], 'no'],
      [['zone a.org'], { type: 'primary', file: 'db.a' }],
    ],
  );
  const printed = run('named-checkconf', '-p', file).replace(/\s+/g, ' ');
  for (const part of [
    '!10.0.0.1/32; 10.0.0.0/8;',
    '192.0.2.1; 2001:db8::1;',
    'version "a; b // c";',
    'recursion no;',
    'zone "a.org" { type primary; file "db.a"; };',
  ])
    expect(printed).toContain(part);
});

test.each(['identity: old', 'identity: "old" # note'])('Unbound reads back what replaces %s', async (line) => {
  const doc = await open(`server:\n  chroot: ""\n  username: ""\n  directory: ""\n  ${line}\n`, { format: 'unbound' });
  for (const value of without(...LINES, `"both" it's`, 'C:\\new\\')) {
    const file = fileWith(doc.apply({ op: 'set', path: ['server', 'identity'], value }).bytes());
    expect(run('unbound-checkconf', '-o', 'identity', file)).toBe(`${value}\n`);
  }
});

test('HAProxy accepts new sections and settings', async () => {
  const text = 'defaults\n    mode http\n\nfrontend web\n    bind 127.0.0.1:8400\n';
  const settings = [
    ...['connect', 'client', 'server'].map((side) => [['defaults', `timeout ${side}`], '5s']),
    [['backend pool'], { server: ['a 127.0.0.1:8401', 'b 127.0.0.1:8402'], description: "it's # one" }],
    [['frontend web', 'default_backend'], 'pool'],
  ];
  run('haproxy', '-c', '-f', await edited('haproxy', text, ['frontend web'], settings));
  const wrong = await edited(
    'haproxy',
    text,
    ['frontend web'],
    [...settings, [['frontend web', 'default_backend'], 'other']],
  );
  expect(() => run('haproxy', '-c', '-f', wrong)).toThrow(/'other'/);
});

test('logrotate applies a new global directive to the logs above it', async () => {
  const log = fileWith('line\n', 'a.log');
  const file = await edited(
    'logrotate',
    `${log} {\n    daily\n}\n`,
    [log],
    [
      [['rotate'], 7],
      [[log, 'postrotate'], 'if true; then\n  echo "}"\nfi'],
    ],
  );
  const printed = run('sh', '-c', 'logrotate -d -f -s "$1/state" "$0" 2>&1', file, dirname(file));
  expect(printed).toContain('(7 rotations)');
  expect(printed).toMatch(/running postrotate script\n.*"\s+if true; then\s+echo "\}"\s+fi/);
});

test('lighttpd reads new strings, lists, maps and conditions', async () => {
  const file = await edited(
    'lighttpd',
    'server.document-root = "/srv"\nserver.port = 80\n',
    ['server.port'],
    [
      [['server.port'], 8090],
      [['server.tag'], 'a "b" # c'],
      [['index-file.names'], ['a.html', 'b.html']],
      [['$HTTP["host"] == "a.org"'], { 'mimetype.assign': { '.a': 'text/a' } }],
    ],
  );
  const printed = run('lighttpd', '-p', '-f', file).replace(/\s+/g, ' ');
  for (const part of [
    'server.port = 8090',
    String.raw`"a \"b\" # c"`,
    '("a.html", "b.html")',
    '$HTTP["host"] == "a.org" {',
    '".a" => "text/a"',
  ])
    expect(printed).toContain(part);
});
