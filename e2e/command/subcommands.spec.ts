import { statSync } from 'node:fs';
import { expect, test as base } from '@playwright/test';
import { box } from './command.js';

const test = base.extend({ box });
const has = expect.stringContaining;

const VALUES = `image:
  tag: "1.0"   # pinned
  pull: true
replicas: 1
labels:
  app.kubernetes.io/name: web
ports: [80, 443]
big: 12345678901234567890
`;

test('get reads dotted, whole and exact paths, and suggests the nearest for a wrong one', ({ box }) => {
  box.write({
    'v.yaml': VALUES,
    '.gitconfig': '[remote "origin"]\n\turl = x\n',
    'php.ini': '[PHP]\nmemory_limit = 1M\n',
  });
  for (const [args, stdout] of [
    ['v.yaml image.tag', '1.0\n'],
    ['v.yaml image.tag --json', '"1.0"\n'],
    ['v.yaml labels.app.kubernetes.io/name', 'web\n'],
    ['v.yaml ["ports",1]', '443\n'],
    ['v.yaml ports', '[\n  80,\n  443\n]\n'],
    ['v.yaml big --json', '12345678901234567890\n'],
    ['.gitconfig remote.origin.url', 'x\n'],
    ['php.ini memory_limit', '1M\n'],
  ])
    expect(box.run(`get ${args}`), args).toEqual({ status: 0, stdout, stderr: '' });
  expect(box.run('get - ports[0] --format yaml', { input: VALUES }).stdout).toBe('80\n');
  expect(box.run('get v.yaml image.tga')).toEqual({ status: 1, stdout: '', stderr: has('Did you mean image.tag?') });
  expect(box.run('get absent.yaml a')).toMatchObject({ status: 2, stderr: has('no such file') });
  expect(box.run('get')).toMatchObject({ status: 2, stderr: has('FILE is missing') });
  expect(box.run('set --help').stdout).toMatch(/Examples:\n {2}confweave set /);
});

for (const [name, before, args, after] of [
  ['v.yaml', VALUES, 'set image.tag 2.10', VALUES.replace('"1.0"', '"2.10"')],
  ['v.yaml', VALUES, 'set replicas -1', VALUES.replace('replicas: 1', 'replicas: -1')],
  ['v.yaml', VALUES, 'set image.pull no', VALUES.replace('true', 'false')],
  ['v.yaml', VALUES, 'set replicas "x" --json', VALUES.replace('replicas: 1', 'replicas: x')],
  ['v.yaml', VALUES, 'set a.b 1.10', `${VALUES}a:\n  b: 1.10\n`],
  ['v.yaml', VALUES, 'set labels.a.io/b c', VALUES.replace('web\n', 'web\n  a.io/b: c\n')],
  ['v.yaml', VALUES, 'unset ports.0', VALUES.replace('80, ', '')],
  ['sshd_config', '#Port 22\nUsePAM yes\n', 'set port 2222', 'Port 2222\nUsePAM yes\n'],
  ['sshd_config', 'UsePAM yes\n', 'set UsePAM false', 'UsePAM no\n'],
  ['a.ini', '[s]\n;a = 1\n;a = 2\n', 'set s.a 2', '[s]\n;a = 1\na = 2\n'],
  ['a.ini', '[s]\n;a = 1\n;a = 2\n', 'enable s.a --line 3', '[s]\n;a = 1\na = 2\n'],
  ['a.ini', '[s]\r\n;a = 1\r\n', 'enable s.a', '[s]\r\na = 1\r\n'],
  ['.env', 'A=1\n#B=2\n', 'disable A', '#A=1\n#B=2\n'],
  ['sysctl.conf', 'vm.swappiness = 1\n', 'set net.ipv4.ip_forward 1', 'vm.swappiness = 1\nnet.ipv4.ip_forward = 1\n'],
  ['php.ini', '[opcache]\nopcache.enable=1\n', 'set opcache.jit on', '[opcache]\nopcache.enable=1\nopcache.jit=on\n'],
  ['.gitconfig', '[a]\n\tb = 1\n', 'set remote.up.url x', '[a]\n\tb = 1\n\n[remote "up"]\n\turl = x\n'],
  ['ssh_config', 'Host b\n  Port 1\n', 'set Host.b.port 2', 'Host b\n  Port 2\n'],
  ['postgresql.conf', 'port = 1\nport = 2\n', 'set port 3', 'port = 1\nport = 3\n'],
])
  test(`in ${name}, ${args}`, ({ box }) => {
    box.write({ [name]: before });
    expect(box.run(args.replace(' ', ` ${name} `)).status).toBe(0);
    expect(box.read(name)).toBe(after);
  });

test('a file is not touched by what it has already, a dry run, a wrong type or a guess', ({ box }) => {
  const guessed = 'alpha = 1\nbeta = 2\ngamma = 3\n';
  box.write({ 'v.yaml': VALUES, other: guessed });
  const { ino, mtimeMs } = statSync(box.path('v.yaml'));
  expect(box.run('set v.yaml replicas 1')).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(box.run('set v.yaml replicas 2 --dry-run').stdout).toMatch(
    /^--- a\/v.yaml\n[^]*\n-replicas: 1\n\+replicas: 2\n/,
  );
  expect(box.run('set - replicas 2 --format yaml', { input: VALUES }).stdout).toBe(VALUES.replace('s: 1', 's: 2'));
  for (const args of ['replicas many', 'image.pull maybe', 'image x', 'replicas { --json'])
    expect(box.run(`set v.yaml ${args}`), args).toMatchObject({ status: 2, stderr: has('--json') });
  expect(box.run('unset v.yaml replica')).toMatchObject({ status: 1, stderr: has('replicas?') });
  expect(statSync(box.path('v.yaml'))).toMatchObject({ ino, mtimeMs });

  expect(box.run('set other alpha 2')).toMatchObject({ status: 2, stderr: has('--format') });
  expect(box.read('other')).toBe(guessed);
  expect(box.run('set other alpha 2 --format ini').status).toBe(0);
  expect(box.read('other')).toBe(guessed.replace('1', '2'));
});

test('set, get --effective and check agree on what is overruled', ({ box }) => {
  box.write({
    sshd_config: 'Include sshd_config.d/*.conf\n#PasswordAuthentication yes\n',
    'sshd_config.d/50-cloud.conf': '\nPasswordAuthentication yes\n',
  });
  const finding = /^sshd_config:2:1: warning: .*overruled by sshd_config\.d\/50-cloud\.conf:2\.\n$/;
  expect(box.run('set sshd_config PasswordAuthentication no').stdout).toMatch(finding);
  expect(box.run('set sshd_config PasswordAuthentication no').stdout).toMatch(finding);
  expect(box.run('get sshd_config PasswordAuthentication').stdout).toBe('no\n');
  expect(box.run('get sshd_config PasswordAuthentication --effective')).toEqual({
    status: 0,
    stdout: 'yes\n',
    stderr: has('sshd_config.d/50-cloud.conf:2'),
  });
  expect(box.run('check sshd_config')).toMatchObject({ status: 0, stdout: expect.stringMatching(finding) });
  expect(box.run('check sshd_config --strict').status).toBe(1);
  expect(box.run('check sshd_config.d/50-cloud.conf --strict')).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(box.run('unset sshd_config PasswordAuthentication').stdout).toMatch(/50-cloud\.conf:2: .* still set/);
});

test('check reports errors, follows a schema through its files, and goes on after a missing file', ({ box }) => {
  box.write({
    'bad.ini': 'a = 1\n[open\n',
    'v.yaml': VALUES,
    's.json': '{"properties": {"replicas": {"$ref": "parts/count.json"}, "id": {"type": "string"}}}',
    'parts/count.json': '{"minimum": 2}',
  });
  expect(box.run('check bad.ini v.yaml')).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^bad.ini:2:\d+: .*\n$/),
  });
  expect(box.run('check absent bad.ini')).toEqual({ status: 2, stdout: has('bad.ini:2'), stderr: has('absent') });
  const { status, stdout } = box.run('check v.yaml --schema s.json --json');
  expect([status, JSON.parse(stdout)]).toMatchObject([1, [{ file: 'v.yaml', line: 4, severity: 'error' }]]);
  box.run('set v.yaml id 7 --schema s.json');
  expect(box.run('get v.yaml id --json').stdout).toBe('"7"\n');
});
