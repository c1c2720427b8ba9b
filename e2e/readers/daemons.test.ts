// Samba, npm, sshd and systemd read what we wrote. Only their checkers run.
import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { open } from '../../core/index.js';
import { AWKWARD, fileWith, run } from './reader.js';

const set = (doc, path, value) => doc.apply({ op: 'set', path, value });
const mended = (doc) =>
  doc.problems.flatMap(({ fix }) => fix?.edits ?? []).reduce((each, edit) => each.apply(edit), doc);

/** Each awkward value that can be written at `path`, with the document that has it. */
function accepted(doc, path, least) {
  const written = AWKWARD.flatMap((value) => {
    try {
      return [[value, set(doc, path, value)]];
    } catch (error) {
      if (error.code === 'cannot-hold' || error.code === 'not-read-back') return [];
      throw error;
    }
  });
  expect(written.length).toBeGreaterThanOrEqual(least);
  return written;
}

test('testparm reads a restriction that follows a name with a colon, and awkward text', async () => {
  const doc = await open('[s]\n   path = /tmp\n   recycle:keeptree = yes\n', { name: 'smb.conf' });
  const read = (next, name) =>
    run('testparm', '-s', '--section-name=s', `--parameter-name=${name}`, fileWith(next.bytes())).slice(0, -1);
  expect(read(set(doc, ['s', 'valid users'], 'alice'), 'valid users')).toBe('alice');
  // Samba shrinks runs of blanks.
  const asSambaDoes = (value) => value.replace(/ +/g, ' ');
  for (const [value, next] of accepted(doc, ['s', 'comment'], 30))
    expect(read(next, 'comment')).toBe(asSambaDoes(value));
});

test('npm reads a setting that follows a scoped name, and awkward text', async () => {
  let doc = await open('//r.test/:always-auth=true\n', { name: '.npmrc' });
  const expected = { 'ignore-scripts': true };
  for (const [i, [value]] of accepted(doc, ['key'], 25).entries()) {
    // npm fills `${X}` in from the environment.
    if (value !== '${X}') [doc, expected[`key${i}`]] = [set(doc, [`key${i}`], value), value];
  }
  const file = fileWith(set(doc, ['ignore-scripts'], true).bytes());
  expect(JSON.parse(run('npm', 'config', 'list', '--json', '--userconfig', file))).toMatchObject(expected);
});

function sshd(doc, ...options) {
  const file = fileWith(doc.bytes());
  const key = join(dirname(file), 'key');
  run('ssh-keygen', '-q', '-t', 'ed25519', '-N', '', '-f', key);
  return run('sshd', '-T', '-f', file, '-h', key, ...options).split('\n');
}

test('sshd reads grouped words, a setting above the Match blocks, and a new block', async () => {
  let doc = await open('AllowGroups "domain users"\nMatch all\n  X11Forwarding yes\n', { name: 'sshd_config' });
  doc = set(doc, ['AllowGroups'], '"domain users" sudo');
  doc = set(doc, ['Port'], 2222);
  doc = set(doc, ['Banner'], '/etc/my banner');
  doc = set(doc, ['Match User a'], { X11Forwarding: 'no' });
  expect(sshd(doc, '-C', 'user=a')).toEqual(
    expect.arrayContaining([
      'allowgroups domain users',
      'allowgroups sudo',
      'port 2222',
      'banner /etc/my banner',
      'x11forwarding no',
    ]),
  );
});

test('sshd ignores the synonym that we say it does', async () => {
  const doc = await open('ChallengeResponseAuthentication yes\nKbdInteractiveAuthentication no\n', {
    name: 'sshd_config',
  });
  expect(doc.problems.filter(({ code }) => code === 'repeated-key').map(({ line }) => line)).toEqual([2]);
  expect(sshd(doc)).toContain('kbdinteractiveauthentication yes');
});

test.each([
  ['Environment', 'URL=pg://u:p%40ss@h', true],
  ['Environment', 'OPTS=-Xms1g -Xmx2g', true],
  ['Environment', '"A=x y" B=%i', false],
  ['ExecStart', '/bin/true 100%z', true],
  ['ExecStart', '/bin/true "a # b"', false],
])('systemd objects to %s=%s if we do, and never to our fix', async (key, value, objects) => {
  const doc = set(await open('[Service]\nExecStart=/bin/true\n', { name: 'a.service' }), ['Service', key], value);
  const complains = (each) => {
    const file = fileWith(each.bytes(), 'a.service');
    const { error, stderr } = spawnSync('systemd-analyze', ['verify', '--man=no', file], { encoding: 'utf8' });
    expect(error).toBeUndefined();
    return stderr.includes('a.service');
  };
  expect([doc.problems.length > 0, complains(doc), complains(mended(doc))]).toEqual([objects, objects, false]);
});
