// What a write keeps, and what a failed one leaves. The page's Save and the subcommands write through the same code.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname } from 'node:path';
import { expect, test as base } from '@playwright/test';
import { box, CLI } from './command.js';

const test = base.extend({ box });
const has = expect.stringContaining;
const IS_ROOT = process.getuid?.() === 0;
const NOBODY = { uid: 65534, gid: 65534 };

/** Options with which the command has no more rights than a file's mode gives. Root runs a copy as another user. */
function unprivileged(box) {
  if (!IS_ROOT) return {};
  fs.cpSync(dirname(CLI), box.path('launcher'), { recursive: true });
  fs.chmodSync(box.root, 0o755);
  return { ...NOBODY, cli: box.path('launcher/cli.js') };
}

/** Runs a script with mounts of its own, which no other process sees. `cw` in it is the command. */
function withOwnMounts(box, script) {
  test.skip(spawnSync('unshare', ['-rm', 'true']).status !== 0, 'This system gives a process no mounts of its own.');
  const env = { ...process.env, NODE: process.execPath, CLI };
  const args = ['-rm', 'sh', '-c', `cw() { "$NODE" "$CLI" "$@"; echo "status $?"; }; ${script}`];
  return spawnSync('unshare', args, { cwd: box.root, env, encoding: 'utf8' });
}

test('a write replaces the file at once, and keeps its mode, its owner and the link to it', ({ box }) => {
  box.write({ 'real/a.ini': 'a = 1\n', 'link.ini': { link: 'real/a.ini' } });
  if (IS_ROOT) fs.chownSync(box.path('real/a.ini'), NOBODY.uid, NOBODY.gid);
  fs.chmodSync(box.path('real/a.ini'), 0o640);
  const { mode, uid, gid } = fs.statSync(box.path('link.ini'));
  const reader = fs.openSync(box.path('link.ini'));
  expect(box.run('set link.ini a 2').status).toBe(0);
  expect([fs.readFileSync(reader, 'utf8'), box.read('real/a.ini')]).toEqual(['a = 1\n', 'a = 2\n']);
  fs.closeSync(reader);
  expect(fs.statSync(box.path('real/a.ini'))).toMatchObject({ mode, uid, gid });
  expect([fs.readlinkSync(box.path('link.ini')), fs.readdirSync(box.path('real'))]).toEqual(['real/a.ini', ['a.ini']]);
});

test('a file with hard links is written in place, as it grows and as it shrinks', ({ box }) => {
  box.write({ 'a.ini': 'a = 1\nb = 2\n' });
  fs.linkSync(box.path('a.ini'), box.path('twin'));
  for (const value of ['a-long-value', '3']) {
    box.run(`set a.ini a ${value}`);
    expect(box.read('twin')).toBe(`a = ${value}\nb = 2\n`);
  }
  expect(fs.readdirSync(box.root)).toEqual(['a.ini', 'twin']);
});

test('a bind-mounted file is written in place', ({ box }) => {
  box.write({ 'host.ini': 'a = 1\n', 'inside/a.ini': '' });
  expect(withOwnMounts(box, 'mount --bind host.ini inside/a.ini && cw set inside/a.ini a 22').stdout).toBe(
    'status 0\n',
  );
  expect([box.read('host.ini'), fs.readdirSync(box.path('inside'))]).toEqual(['a = 22\n', ['a.ini']]);
});

test('a full disk gives a clear error and leaves the file whole, with one name or with two', ({ box }) => {
  const set = `cw set disk/a.ini a ${'x'.repeat(50_000)}; cat disk/a.ini; ls -A disk`;
  const prepare = `mkdir disk; mount -t tmpfs -o size=32k none disk; echo 'a = 1' >disk/a.ini`;
  const { stdout, stderr } = withOwnMounts(box, `${prepare}; ${set}; ln disk/a.ini disk/twin; ${set}`);
  expect(stdout).toBe('status 2\na = 1\na.ini\nstatus 2\na = 1\na.ini\ntwin\n');
  expect(stderr).toBe('confweave: disk/a.ini was not written. The disk is full.\n'.repeat(2));
});

test('a read-only file is refused, though its folder would allow a rename', ({ box }) => {
  box.write({ 'open/a.ini': 'a = 1\n' });
  fs.chmodSync(box.path('open'), 0o777);
  fs.chmodSync(box.path('open/a.ini'), 0o444);
  expect(box.run('set open/a.ini a 2', unprivileged(box))).toMatchObject({
    status: 2,
    stderr: has('Permission is denied'),
  });
  expect([box.read('open/a.ini'), fs.readdirSync(box.path('open'))]).toEqual(['a = 1\n', ['a.ini']]);
});

test('a file that may be written keeps its owner, whether or not its folder may be', ({ box }) => {
  box.write({ 'etc/a.ini': 'a = 0\n' });
  fs.chmodSync(box.path('etc/a.ini'), 0o666);
  const [{ uid }, options] = [fs.statSync(box.path('etc/a.ini')), unprivileged(box)];
  for (const mode of [0o555, 0o777]) {
    fs.chmodSync(box.path('etc'), mode);
    expect(box.run(`set etc/a.ini a ${mode}`, options).status).toBe(0);
    expect([box.read('etc/a.ini'), fs.statSync(box.path('etc/a.ini')).uid]).toEqual([`a = ${mode}\n`, uid]);
    expect(fs.readdirSync(box.path('etc'))).toEqual(['a.ini']);
  }
});

test('a drop-in that cannot be read is named, since it may overrule the answer', ({ box }) => {
  box.write({ sshd_config: 'Include d/*\nUsePAM yes\n', 'd/a.conf': 'UsePAM no\n' });
  fs.chmodSync(box.path('d/a.conf'), 0);
  expect(box.run('get sshd_config UsePAM --effective', unprivileged(box)).stderr).toMatch(
    /a\.conf cannot be read.*denied/,
  );
});
