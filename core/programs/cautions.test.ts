import { expect, test } from 'vitest';
import { open } from '../index.js';

const problemsOf = async (name, text) => (await open(text, { name })).problems;

test.each([
  ['ssh_config', 'Host *.x\n  User a\nHost b.x\n  Port 1\n  User b\n', 'overruled', 5, 2],
  ['ssh_config', 'User a\nHost b\n  User b\n', 'overruled', 3, 1],
  ['sshd_config', 'Match User a\n  X11Forwarding no\nMatch User a\n  X11Forwarding yes\n', 'overruled', 4, 2],
  ['sshd_config', 'Subsystem a /x\nSubsystem b /y\nSubsystem a /z\n', 'repeated-key', 3, 1],
  ['sshd_config', 'PubkeyAcceptedKeyTypes +ssh-rsa\nPubkeyAcceptedAlgorithms ssh-ed25519\n', 'repeated-key', 2, 1],
  ['smb.conf', '[s]\nread only = yes\nwritable = yes\n', 'repeated-key', 2, 3],
  ['nginx.conf', 'deny all;\nallow 10.0.0.1;\n', 'overruled', 2, 1],
  ['nginx.conf', 'events {}\nload_module a.so;\n', 'misplaced', 2, 1],
  ['nginx.conf', 'location /a {}\nlocation /a {}\n', 'repeated-key', 2, 1],
  ['setup.cfg', '[a]\nx = 1\n[a]\ny = 2\n', 'repeated-key', 3, 1],
  ['a.service', '[Service]\nExecStart=/a\nExecStart=/b\n', 'repeated-key', 3, 2],
  ['a.service', 'Restart=always\n[Service]\n', 'outside-section', 1],
  ['my.cnf', 'port=1\n[mysqld]\n', 'outside-section', 1],
  ['compose.yaml', 'ports: !reset ["80"]\n', 'ignored', 1],
  ['php.ini', 'error_log = a(b)\n', 'needs-quotes', 1],
  ['.env', "HOST=a\nURL='${HOST}/x'\n", 'expansion', 2],
])('%s with %j is warned of', async (name, text, code, line, cause = undefined) => {
  const found = (await problemsOf(name, text)).find((problem) => problem.code === code);
  expect([found?.line, Number(/See line (\d+)/.exec(found.message)?.[1]) || undefined]).toEqual([line, cause]);
});

test.each([
  ['compose.yaml', 'a: ${U}:$2y$10$abc\n', 'a: ${U}:$$2y$$10$$abc\n'],
  ['crontab', '@daily tar cf $(date +%Y-%m).tar\n', '@daily tar cf $(date +\\%Y-\\%m).tar\n'],
  ['a.service', '[Service]\nExecStart=/a %i p%2Fq\n', '[Service]\nExecStart=/a %i p%%2Fq\n'],
  ['a.service', '[Service]\nExecStart=/bin/date +%Y-%m\n', '[Service]\nExecStart=/bin/date +%%Y-%%m\n'],
  ['a.service', '[Service]\nEnvironment=A=x y B=z\n', '[Service]\nEnvironment="A=x y" B=z\n'],
  ['override.conf', '[Service]\nExecStart=/a\n', '[Service]\nExecStart=\nExecStart=/a\n'],
  ['alembic.ini', '[a]\nurl = %(here)s/5%\n', '[a]\nurl = %(here)s/5%%\n'],
  ['openssl.cnf', "[dn]\nO = D'Arcy\n", "[dn]\nO = D\\'Arcy\n"],
  ['.htaccess', 'AuthName Staff only\n', 'AuthName "Staff only"\n'],
  ['nginx.conf', 'root /srv/My Site;\n', 'root "/srv/My Site";\n'],
])('%s with %j has a warning that one step mends', async (name, text, mended) => {
  const doc = await open(text, { name });
  const next = doc.problems[0].fix.edits.reduce((each, edit) => each.apply(edit), doc);
  expect([next.text, next.problems]).toEqual([mended, []]);
});

test.each([
  ['ssh_config', 'Host b.x\n  User b\nHost *.x\n  User a\n  IdentityFile a\nHost c.x\n  IdentityFile c\n'],
  ['ssh_config', 'Host *.x !b.x\n  User a\nHost b.x\n  User b\n'],
  ['sshd_config', 'X11Forwarding no\nMatch User a\n  X11Forwarding yes\n'],
  ['smb.conf', '[s]\nread only = no\nwritable = yes\n'],
  ['nginx.conf', 'allow 10.0.0.1;\ndeny all;\nauth_basic "Staff only";\n'],
  ['a.service', '[Service]\nType=oneshot\nExecStart=/a %i\nExecStart=/b\nEnvironment="A=x y" B=50%\n'],
  ['compose.yaml', 'a: ${B:-c} $D app:v$TAG $http_proxy $$e\nb: !reset []\n'],
  ['alembic.ini', '[formatter_a]\ndatefmt = %H:%M\n'],
  ['php.ini', 'error_reporting = E_ALL & ~E_NOTICE\n'],
  ['.env', "HASH='$2y$10$abc'\n"],
])('%s with %j is quiet', async (name, text) => expect(await problemsOf(name, text)).toEqual([]));
