import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { expect, test as base } from '@playwright/test';
import { box, CLI } from './command.js';

const test = base.extend({ box });
const has = expect.stringContaining;

test('diff lists settings, whatever their order and quoting, and masks secrets', ({ box }) => {
  box.write({
    'a.yaml': 'name: "web"\nport: 80\npassword: hunter2-a\nold: true\n',
    'b.yaml': "password: hunter2-b\nport: '80'\nname: web\nnew: [1]\n",
    'same.yaml': '# Again\nold: true\nport: 80\nname: web\npassword: "hunter2-a"\n',
    'broken.yaml': 'a: [\n',
    'c.toml': 'a = 1\n',
  });
  const { status, stdout } = box.run('diff a.yaml b.yaml');
  expect([status, ...stdout.trimEnd().split('\n').sort()]).toEqual([
    1,
    'added   new: [1]',
    'changed password: •••••••••••• -> ••••••••••••',
    'changed port: 80 -> "80"',
    'removed old: true',
  ]);
  expect(box.run('diff a.yaml b.yaml --show-secrets').stdout).toContain('hunter2-a -> hunter2-b');
  const records = JSON.parse(box.run('diff - b.yaml --json', { input: box.read('a.yaml') }).stdout);
  expect(records).toContainEqual({ kind: 'changed', path: ['port'], before: 80, after: '80' });
  expect(box.run('diff a.yaml same.yaml')).toEqual({ status: 0, stdout: '', stderr: '' });
  expect(box.run('diff a.yaml c.toml')).toEqual({ status: 2, stdout: '', stderr: has('toml') });
  expect(box.run('diff a.yaml broken.yaml')).toEqual({
    status: 2,
    stdout: '',
    stderr: has('Line 1 of the second file'),
  });
});

test('merge prints the result and its notes, and saves it only with --write', ({ box }) => {
  const mine = '\ufeffA=2\nB=2\nC=1\nAPI_TOKEN=abc123def456\n';
  box.write({ '.env': mine, old: 'A=1\nB=1\nC=1\nAPI_TOKEN=\n', new: '# New\nC=3\nB=3\nA=1\nAPI_TOKEN=\n' });
  const stdout = '\ufeff# New\nC=3\nB=2\nA=2\nAPI_TOKEN=abc123def456\n';
  const stderr = `conflict    B: kept mine, 2; theirs is 3; it was 1
new-default C: 1 -> 3
carried     A: 2
carried     API_TOKEN: ••••••••••••
`;
  expect(box.run('merge .env new --base old')).toEqual({ status: 1, stdout, stderr });
  expect(box.read('.env')).toBe(mine);
  expect(box.run('merge .env new --base old --write')).toEqual({ status: 1, stdout: '', stderr });
  expect(box.read('.env')).toBe(stdout);
  expect(box.run('merge old new --base old --name .env')).toMatchObject({ status: 0, stdout: box.read('new') });
  expect(box.run('merge .env absent --write')).toMatchObject({ status: 2, stderr: has('no such file') });
});

test('merge works as the git merge driver that the manual shows', ({ box }) => {
  const env = { ...process.env, GIT_CONFIG_GLOBAL: '/dev/null', GIT_CONFIG_NOSYSTEM: '1' };
  const git = (...args) =>
    spawnSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.org', ...args], {
      cwd: box.root,
      encoding: 'utf8',
      env,
    });
  function commit(branch, from, text) {
    git('checkout', '-qf', '-B', branch, ...from);
    box.write({ 'my chart/values.yaml': text });
    git('add', '.');
    expect(git('commit', '-m', branch).status).toBe(0);
  }
  function merge(ours, theirs) {
    commit('theirs', ['base'], theirs);
    commit('ours', ['base'], ours);
    const { status, stderr } = git('merge', '--no-edit', 'theirs');
    return { status, stderr, text: box.read('my chart/values.yaml') };
  }
  const manual = readFileSync(new URL('../../docs/upgrade.md', import.meta.url), 'utf8');
  const [, operands] = /merge\.confweave\.driver 'confweave (.*)'/.exec(manual);
  git('init');
  git('config', 'merge.confweave.driver', `"${process.execPath}" "${CLI}" ${operands}`);
  box.write({ '.gitattributes': '*.yaml merge=confweave\n' });
  commit('base', [], 'replicas: 1\ntag: v1\n');

  // Git by itself stops at changes on neighbouring lines.
  expect(merge('replicas: 3\ntag: v1\n', 'tag: v2 # pinned\nreplicas: 1\n')).toMatchObject({
    status: 0,
    text: 'tag: v2 # pinned\nreplicas: 3\n',
  });
  expect(merge('replicas: 3\ntag: v1\n', 'replicas: 2\ntag: v2\n')).toEqual({
    status: 1,
    stderr: has('conflict    replicas: kept mine, 3; theirs is 2'),
    text: 'replicas: 3\ntag: v2\n',
  });
  expect(git('status', '--porcelain').stdout).toMatch(/^UU /);
  expect(merge('replicas: 3\ntag: v1\n', 'tag: v1\n')).toMatchObject({ status: 1, stderr: has('dropped') });
  expect(merge('replicas: 3\ntag: v1\n', 'tag: [\n')).toMatchObject({ status: 1, text: 'replicas: 3\ntag: v1\n' });
});
