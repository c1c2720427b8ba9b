// What is in force across includes and drop-ins, as the command tells it and as the program itself does.
import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, readdirSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { Sandbox } from '../command/command.js';
import { run } from './reader.js';

function sandboxWith(files) {
  const box = new Sandbox();
  onTestFinished(() => box.remove());
  box.write(files);
  return box;
}

/** Each path must have the same values for us as for the program, which must have some. */
function expectSame(box, file, paths, theirs) {
  for (const path of paths) {
    const expected = theirs(path);
    expect(expected, path).not.toEqual([]);
    expect([JSON.parse(box.run(['get', file, path, '--effective', '--json']).stdout || null)].flat(), path).toEqual(
      expected,
    );
  }
}

const valuesIn = (output, name, separator = ' ') =>
  output.split('\n').flatMap((line) => (line.startsWith(name + separator) ? line.slice(name.length + 1) : []));

test('sshd -T', () => {
  const box = sandboxWith({
    sshd_config: `MaxAuthTries 1\nInclude @/d/*.conf "@/with blank"\nPasswordAuthentication no\nPort 3\nMaxSessions 3
X11Forwarding no\nKbdInteractiveAuthentication yes\nBanner /top\nMatch all\nBanner /all\n`,
    'd/9-late.conf': 'passwordauthentication no\nPort 2\nMatch User other\nX11Forwarding yes\n',
    'd/10-early.conf': 'PasswordAuthentication yes\nMaxAuthTries 2\nPort 1\nChallengeResponseAuthentication no\n',
    'd/.hidden.conf': 'MaxSessions 1\n',
    'd/0.conf.bak': 'MaxSessions 1\n',
    'with blank': 'MaxSessions 2\n',
  });
  // For root, sshd wants a folder that only its service makes.
  const user = process.getuid() === 0 ? { uid: 65534, gid: 65534 } : {};
  chmodSync(box.root, 0o777);
  const asUser = (program, ...args) => execFileSync(program, args, { ...user, cwd: box.root, encoding: 'utf8' });
  asUser('ssh-keygen', '-q', '-t', 'ed25519', '-N', '', '-f', 'key');
  const theirs = asUser('/usr/sbin/sshd', '-T', '-f', 'sshd_config', '-h', box.path('key'));
  const names =
    'maxauthtries passwordauthentication port maxsessions x11forwarding kbdinteractiveauthentication banner';
  for (const file of ['sshd_config', 'd/9-late.conf'])
    expectSame(box, file, names.split(' '), (name) => valuesIn(theirs, name));
});

test('ssh -G', () => {
  const box = sandboxWith({
    ssh_config:
      'Include @/more\nHost web db\nUser own\nPort 1\nHost web\nPort 2\nConnectTimeout 3\nHost *\nConnectTimeout 4\nConnectionAttempts 5\n',
    more: 'Host w* !db\nUser pattern\n',
  });
  const theirs = run('ssh', '-G', '-F', box.path('ssh_config'), 'web');
  const paths = ['user', 'port', 'connecttimeout', 'connectionattempts'].map((name) => `Host web.${name}`);
  expectSame(box, 'ssh_config', paths, (path) => valuesIn(theirs, path.split('.')[1]));
});

test('git config', () => {
  const box = sandboxWith({
    '.gitconfig': `[user]\nname = main\n[remote "o"]\nfetch = 1\n[include]\npath = inc/a\npath = absent\n[core]\neditor = main
[includeIf "gitdir:/nowhere/"]\npath = inc/never\n`,
    'inc/a':
      '[USER]\nName = a\nemail = a\n[core]\neditor = a\n[remote "o"]\nfetch = 2\n[remote "O"]\nfetch = 3\n[include]\npath = b\n',
    'inc/b': '[user]\nemail = b\n',
    'inc/never': '[core]\neditor = never\n',
  });
  const ask = (how) => (name) =>
    run('git', 'config', '-f', box.path('.gitconfig'), '--includes', how, name).trim().split('\n');
  for (const file of ['.gitconfig', 'inc/b'])
    expectSame(box, file, ['user.name', 'user.email', 'core.editor'], ask('--get'));
  expectSame(box, '.gitconfig', ['remote.o.fetch', 'remote.O.fetch'], ask('--get-all'));
});

test('my_print_defaults', () => {
  const box = sandboxWith({
    'my.cnf':
      '[mysqld]\nport = 1\nmax_connections = 1\n!includedir @/d/\nuser = main\n!include @/last\n[client]\nport = 9\n',
    'd/b.cnf': '[server]\nport = 3\n[client]\nuser = client\n',
    'd/a.cnf': '[mysqld]\nport = 2\nmax-connections = 2\nuser = a\n',
    'd/z.txt': '[mysqld]\nport = 4\n',
    last: '[mysqld]\ndatadir = /last\n',
  });
  // It prints all options in the order of reading, and the server takes the last of each.
  const theirs = run('my_print_defaults', `--defaults-file=${box.path('my.cnf')}`, '--mysqld').replaceAll('_', '-');
  const paths = ['port', 'max-connections', 'user', 'datadir'].map((name) => `mysqld.${name}`);
  for (const file of ['my.cnf', 'd/a.cnf'])
    expectSame(box, file, paths, (path) => valuesIn(theirs, `--${path.split('.')[1]}`, '=').slice(-1));
});

test('postgres -C', () => {
  const box = sandboxWith({
    'postgresql.conf':
      "port = 1\nmax_connections = 11\ninclude_dir 'conf.d'\ninclude_if_exists = 'absent'\ncluster_name = 'main'\nbackend_flush_after = 1\n",
    'conf.d/B.conf': "PORT = 2\ncluster_name = 'b'\ninclude 'sub/more'\n",
    'conf.d/a.conf': 'port = 3\n',
    'conf.d/.z.conf': 'max_connections = 13\n',
    'conf.d/sub/more': 'max_connections = 12\n',
    'postgresql.auto.conf': 'backend_flush_after = 2\n',
  });
  const debian = '/usr/lib/postgresql';
  const postgres = existsSync(debian) ? `${debian}/${readdirSync(debian).at(-1)}/bin/postgres` : 'postgres';
  const theirs = (name) => [
    execFileSync(postgres, ['-C', name, '-D', box.root], { encoding: 'utf8', stdio: 'pipe' }).trim(),
  ];
  for (const file of ['postgresql.conf', 'conf.d/a.conf'])
    expectSame(box, file, ['port', 'max_connections', 'cluster_name', 'backend_flush_after'], theirs);
});
