import { chmodSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { open } from '../../core/index.js';
import { fileWith, run, without } from './reader.js';

const ONE_LINE = without('one\ntwo', 'x\n[s]\nk=v');

const after = async (format, text, ...edits) =>
  edits.reduce((doc, edit) => doc.apply(edit), await open(text, { format })).bytes();
const set = (path, value) => ({ op: 'set', path, value });
const insert = (path, value) => ({ op: 'insert', path, value });

test('sudo accepts a changed rule and new defaults, and reads them back', async () => {
  const values = ONE_LINE.filter((value) => value !== '' && !value.includes('\\'));
  const file = fileWith(
    await after(
      'sudoers',
      '%ops ALL=(ALL) ALL # all\n',
      set([0, 'tags'], 'NOPASSWD'),
      set([0, 'command'], '/bin/ls -l'),
      ...values.map((value, i) => insert([i], { keyword: 'Defaults', option: 'passprompt', operator: '=', value })),
    ),
  );
  run('visudo', '-c', '-f', file);
  const read = JSON.parse(run('cvtsudoers', '-f', 'json', file));
  expect(read.Defaults.map(({ Options }) => Options[0].passprompt)).toEqual(values);
  expect(read.User_Specs[0].Cmnd_Specs[0]).toMatchObject({
    Options: [{ authenticate: false }],
    Commands: [{ command: '/bin/ls -l' }],
  });
});

test('PostgreSQL reads a changed and a new rule', async () => {
  const bytes = await after(
    'pg-hba',
    'local all all peer # us\n',
    set([0, 'database'], 'my #1 db'),
    insert([1], { type: 'host', database: 'all', user: 'ann', address: '192.0.2.0/24', method: 'md5' }),
  );
  const file = fileWith(bytes);
  chmodSync(dirname(file), 0o777);
  // In single-user mode the server opens no socket. It will not run as root.
  const script = `PATH=$(echo /usr/lib/postgresql/*/bin | tr ' ' :):$PATH; cd "$0"; initdb -N data >/dev/null; cp config data/pg_hba.conf
    echo "select concat_ws('|', database, user_name, address, auth_method, error) as rule from pg_hba_file_rules" | postgres --single -D data postgres`;
  const asUser = process.getuid() === 0 ? ['runuser', '-u', 'nobody', '--'] : [];
  const printed = run(...asUser, 'sh', '-ec', script, dirname(file));
  expect([...printed.matchAll(/rule = "(.*)"\t/g)].map(([, rule]) => rule)).toEqual([
    '{"my #1 db"}|{all}|peer',
    '{all}|{ann}|192.0.2.0|md5',
  ]);
});

test('BIND reads a changed serial and new records', async () => {
  const bytes = await after(
    'zone',
    '$TTL 60\n@ IN SOA ns root (\n 1 ; serial\n 2 3 4 5 )\n  NS ns\nns A 192.0.2.1\n',
    set([1, 'serial'], '77'),
    insert([4], { name: 'www', ttl: '300', type: 'TXT', data: '"a; b"' }),
    insert([5], { type: 'A', data: '192.0.2.2' }),
  );
  const printed = run('named-checkzone', '-i', 'none', '-q', '-D', 'a.test', fileWith(bytes)).replace(/[ \t]+/g, ' ');
  expect(printed).toContain('root.a.test. 77 2 3 4 5');
  expect(printed).toContain('www.a.test. 300 IN TXT "a; b"');
  expect(printed).toContain('www.a.test. 60 IN A 192.0.2.2');
});

test('iptables reads a new chain and rule', async () => {
  const bytes = await after(
    'iptables',
    '*filter\n:INPUT ACCEPT [0:0]\nCOMMIT\n',
    set(['filter', 0, 'policy'], 'DROP'),
    insert(['filter', 1], { command: '-A', chain: 'INPUT', rule: '-p tcp --dport 22 -j ACCEPT' }),
  );
  // This only prints the rules in another syntax.
  expect(run('iptables-restore-translate', '-f', fileWith(bytes))).toMatch(
    /policy drop[^]*INPUT tcp dport 22 counter accept/,
  );
});

test('Git ignores what was listed, and reads attributes', async () => {
  const names = ['#a', 'b c', 'd '];
  const folder = dirname(
    fileWith(await after('gitignore', 'x\n', ...names.map((name) => insert([0], name))), '.gitignore'),
  );
  const attributes = await after('gitattributes', '', insert([0], { pattern: 'b c', attributes: 'eol=lf' }));
  writeFileSync(join(folder, '.gitattributes'), attributes);
  run('git', '-C', folder, 'init');
  expect(
    run('git', '-C', folder, 'check-ignore', ...names, 'd')
      .split('\n')
      .slice(0, -1),
  ).toEqual(names);
  expect(run('git', '-C', folder, 'check-attr', 'eol', 'b c')).toBe('b c: eol: lf\n');
});

test('Python reads changed and new requirements', async () => {
  const bytes = await after('requirements', 'a==1\nb\n', set(['a'], '1.5'), set(['b'], '>=2'), set(['c[x]'], '3.0'));
  const script =
    'import sys, packaging.requirements as r\nfor l in open(sys.argv[1]): print(r.Requirement(l.strip()).specifier)';
  expect(run('/usr/bin/python3', '-c', script, fileWith(bytes))).toBe('==1.5\n>=2\n==3.0\n');
});

test('Ansible reads the variables of a host', async () => {
  // Ansible reads what looks like a Python literal as one, quoted or not.
  const values = ONE_LINE.filter((value) => !['1e3', '"quoted"', "'single'"].includes(value));
  const edits = values.map((value, i) => set(['web', 'a.test', `key${i}`], value));
  const file = fileWith(await after('inventory', '[web]\na.test # first\n', ...edits));
  const read = JSON.parse(run('sh', '-c', 'HOME=$(dirname "$0") ansible-inventory -i "$0" --host a.test | cat', file));
  expect(values.map((_, i) => read[`key${i}`])).toEqual(values);
});
