import { disable, enable, insert, move, remove, set } from '../testing/examples.js';
import { formatTests } from '../testing/family.js';

/** Most fields take only some words and none can be renamed, so many random edits are rightly refused. */
const tableTests = (format, tests) =>
  formatTests(format, { values: ['all', '42', '/a/b', 'a b', 'a # b', 'say "hi"'], keys: [], accepts: 0.25, ...tests });

tableTests('sudoers', {
  sample: `# KEEP allow the admins to do all
Defaults env_reset
Defaults:ann secure_path="/bin:/usr/bin"
Cmnd_Alias WEB = /bin/a, \\
    /bin/b
#%wheel ALL=(ALL) ALL
%sudo ALL=(ALL:ALL) NOPASSWD: WEB # web
#1000 ALL=/bin/ls
#includedir /etc/sudoers.d
`,
  value: [
    { keyword: 'Defaults', option: 'env_reset' },
    { keyword: 'Defaults:ann', option: 'secure_path', operator: '=', value: '/bin:/usr/bin' },
    { keyword: 'Cmnd_Alias', name: 'WEB', members: '/bin/a, /bin/b' },
    { user: '%sudo', host: 'ALL', runas: 'ALL:ALL', tags: 'NOPASSWD', command: 'WEB' },
    { user: '#1000', host: 'ALL', command: '/bin/ls' },
    { keyword: '#includedir', include: '/etc/sudoers.d' },
  ],
  disabled: [[[3], { user: '%wheel', host: 'ALL', runas: 'ALL', command: 'ALL' }]],
  writes: [
    ['ann ALL=(ALL) ALL\n', set([0, 'tags'], 'NOPASSWD'), 'ann ALL=(ALL) NOPASSWD: ALL\n'],
    ['Defaults editor=vi\n', set([0, 'value'], 'a, b'), 'Defaults editor="a, b"\n'],
    ['#1000 ALL=ALL\n', disable([0]), '##1000 ALL=ALL\n'],
  ],
  refuses: [['ann ALL=ALL\n', set([0, 'user'], 'ann bob')]],
});

tableTests('pg-hba', {
  sample: `# KEEP local connections are for the admin
local all postgres peer map=ops
# host all all 0.0.0.0/0 md5
host  "my db" all 10.0.0.0 255.0.0.0 scram-sha-256 # lan
`,
  value: [
    { type: 'local', database: 'all', user: 'postgres', method: 'peer', options: 'map=ops' },
    { type: 'host', database: 'my db', user: 'all', address: '10.0.0.0 255.0.0.0', method: 'scram-sha-256' },
  ],
  disabled: [[[1], { type: 'host', database: 'all', user: 'all', address: '0.0.0.0/0', method: 'md5' }]],
  writes: [['local all all peer\n', set([0, 'user'], 'a#b'), 'local all "a#b" peer\n']],
  refuses: [
    ['local all all peer\n', set([0, 'method'], 'open')],
    ['local all all peer\n', set([0, 'type'], 'host')],
  ],
});

tableTests('pg-ident', {
  sample: '# KEEP MAPNAME SYSTEM-USERNAME\nops  root  postgres\n#ops  ann  postgres\n',
  value: [{ map: 'ops', system: 'root', user: 'postgres' }],
  disabled: [[[1], { map: 'ops', system: 'ann', user: 'postgres' }]],
});

tableTests('pam', {
  sample: `# KEEP session limits are optional
auth [success=1 default=ignore] pam_unix.so nullok
# account required pam_time.so
-session optional pam_systemd.so
@include common-auth
`,
  value: [
    { type: 'auth', control: '[success=1 default=ignore]', module: 'pam_unix.so', arguments: 'nullok' },
    { type: '-session', control: 'optional', module: 'pam_systemd.so' },
    { include: 'common-auth' },
  ],
  disabled: [[[1], { type: 'account', control: 'required', module: 'pam_time.so' }]],
  writes: [['auth required a.so\n', set([0, 'arguments'], 'b c=1'), 'auth required a.so b c=1\n']],
  refuses: [['auth required a.so\n', set([0, 'control'], 'needed')]],
});

tableTests('limits', {
  sample: '# KEEP <domain> <type> <item> <value>\n*  soft  nofile  1024\n#@staff hard nproc 20\nroot -\n',
  value: [
    { domain: '*', type: 'soft', item: 'nofile', value: '1024' },
    { domain: 'root', type: '-' },
  ],
  disabled: [[[1], { domain: '@staff', type: 'hard', item: 'nproc', value: '20' }]],
});

tableTests('exports', {
  sample: '# KEEP /etc/exports lists folders\n"/srv/my files" a(rw,sync) b(ro)\n# /srv/old *(ro)\n/srv/all\n',
  value: [{ path: '/srv/my files', clients: 'a(rw,sync) b(ro)' }, { path: '/srv/all' }],
  disabled: [[[1], { path: '/srv/old', clients: '*(ro)' }]],
  writes: [['/a b(ro)\n', set([0, 'path'], '/a b#'), '"/a b\\043" b(ro)\n']],
});

const service = { type: 'inet', private: 'n', unpriv: '-', chroot: 'y', wakeup: '-', maxproc: '-', command: 'smtpd' };

tableTests('master-cf', {
  sample: '# KEEP service type private\nsmtp inet n - y - - smtpd\n  -o a=b\n  -o c=d\n#smtps inet n - y - - smtpd\n',
  value: [{ service: 'smtp', ...service, arguments: '-o a=b -o c=d' }],
  disabled: [[[1], { service: 'smtps', ...service }]],
  values: ['-', 'n', 'a b', '42'],
  writes: [
    ['#a inet n - y - - smtpd\n# Choose one: b\n', enable([0]), 'a inet n - y - - smtpd\n# Choose one: b\n'],
    ['#a inet n - y - - smtpd\n#  -o a=b\n', enable([0]), 'a inet n - y - - smtpd\n  -o a=b\n'],
    [
      'smtp inet n - y - - smtpd\n  -o a=b\n#  -o x=y\n  -o c=d\n',
      set([0, 'arguments'], '-o a=b -o c=e'),
      'smtp inet n - y - - smtpd\n  -o a=b\n#  -o x=y\n  -o c=e\n',
    ],
  ],
});

tableTests('zone', {
  sample: `; KEEP the zone of the shop
$TTL 1d
@ IN SOA ns. root. (
    7 ; serial
    1h 15m 1w 300 )
www 300 IN A 192.0.2.1
;old IN A 192.0.2.2
@ TXT "a; b"
`,
  value: [
    { directive: '$TTL', value: '1d' },
    {
      ...{ name: '@', class: 'IN', type: 'SOA', primary: 'ns.', contact: 'root.' },
      ...{ serial: '7', refresh: '1h', retry: '15m', expire: '1w', minimum: '300' },
    },
    { name: 'www', ttl: '300', class: 'IN', type: 'A', data: '192.0.2.1' },
    { name: '@', type: 'TXT', data: '"a; b"' },
  ],
  disabled: [[[3], { name: 'old', class: 'IN', type: 'A', data: '192.0.2.2' }]],
  writes: [['a A ::1\n  MX 1 b\n', remove([1]), 'a A ::1\n']],
  // Each would hand the record without a name to another owner.
  refuses: [
    ['z A 1\na A 1\n  MX 1 b\n', remove([1])],
    ['z A 1\na A 1\n  MX 1 b\n', disable([1])],
    ['z A 1\na A 1\n  MX 1 b\n', move([0], 1)],
    ['a A 1\n  MX 1 b\n', insert([1], { name: 'c', type: 'A', data: '1' })],
  ],
});

tableTests('iptables', {
  sample: `# KEEP made by hand
*filter
:INPUT DROP [0:0]
-A INPUT -p tcp -m comment --comment "a # b" -j ACCEPT
#-A INPUT -j LOG
COMMIT
`,
  value: {
    filter: [
      { chain: 'INPUT', policy: 'DROP', counters: '[0:0]' },
      { command: '-A', chain: 'INPUT', rule: '-p tcp -m comment --comment "a # b" -j ACCEPT' },
    ],
  },
  disabled: [[['filter', 2], { command: '-A', chain: 'INPUT', rule: '-j LOG' }]],
  writes: [
    [
      '*nat\nCOMMIT\n',
      insert(['nat', 0], { command: '-A', chain: 'OUTPUT', rule: '-j ACCEPT' }),
      '*nat\n-A OUTPUT -j ACCEPT\nCOMMIT\n',
    ],
  ],
  reports: [['*filter\n-A INPUT -j DROP\n', [['syntax', 1]]]],
});

tableTests('doas', {
  sample: '# KEEP permit the admins in\npermit persist :wheel\n#permit nopass ann\ndeny bob as root cmd ls args -l\n',
  value: [
    { action: 'permit', options: 'persist', identity: ':wheel' },
    { action: 'deny', identity: 'bob', target: 'root', command: 'ls', arguments: 'args -l' },
  ],
  disabled: [[[1], { action: 'permit', options: 'nopass', identity: 'ann' }]],
});

tableTests('hosts-access', {
  sample: '# KEEP Example: all of them\nsshd: 10.0.0., [::1] : allow\n# ALL: PARANOID\n',
  value: [{ daemons: 'sshd', clients: '10.0.0., [::1]', options: 'allow' }],
  disabled: [[[1], { daemons: 'ALL', clients: 'PARANOID' }]],
});

tableTests('access', {
  sample: '# KEEP who may log in\n+:root ann:LOCAL ::1\n#-:ALL:ALL\n',
  value: [{ permission: '+', users: 'root ann', origins: 'LOCAL ::1' }],
  disabled: [[[1], { permission: '-', users: 'ALL', origins: 'ALL' }]],
});

tableTests('sources-list', {
  sample: '# KEEP deb lines follow\ndeb [arch=amd64] https://a.example stable main contrib\n# deb-src file:/b ./\n',
  value: [
    { type: 'deb', options: 'arch=amd64', uri: 'https://a.example', suite: 'stable', components: 'main contrib' },
  ],
  disabled: [[[1], { type: 'deb-src', uri: 'file:/b', suite: './' }]],
  writes: [['deb file:/a b\n', set([0, 'options'], 'trusted=yes'), 'deb [trusted=yes] file:/a b\n']],
});

tableTests('tmpfiles', {
  sample: '# KEEP a folder for the socket\nd /run/a 0755 ann - 10d\n#x /tmp/b\nL+ /a/.#b - - - - /c d\n',
  value: [
    { type: 'd', path: '/run/a', mode: '0755', user: 'ann', group: '-', age: '10d' },
    { type: 'L+', path: '/a/.#b', mode: '-', user: '-', group: '-', age: '-', argument: '/c d' },
  ],
  disabled: [[[1], { type: 'x', path: '/tmp/b' }]],
  writes: [['d /a\n', set([0, 'path'], '/a b'), 'd "/a b"\n']],
});

tableTests('lookup', {
  sample: '# KEEP who gets what\nann@a.example ann,\n  bob\n#old@a.example ann\n/^Subject: a b/ REJECT no\n',
  value: [
    { pattern: 'ann@a.example', result: 'ann, bob' },
    { pattern: '/^Subject: a b/', result: 'REJECT no' },
  ],
  disabled: [[[1], { pattern: 'old@a.example', result: 'ann' }]],
});

tableTests('sasl-passwd', {
  sample: '# KEEP relays\n[a.example]:587 ann:b:c #d\n#b.example bob:x\n',
  value: [{ server: '[a.example]:587', user: 'ann', password: 'b:c #d' }],
  disabled: [[[1], { server: 'b.example', user: 'bob', password: 'x' }]],
});

tableTests('crypttab', {
  sample: '# KEEP <target name> <source device>\nroot UUID=1 none luks\n#swap /dev/b\n',
  value: [{ name: 'root', device: 'UUID=1', key: 'none', options: 'luks' }],
  disabled: [[[1], { name: 'swap', device: '/dev/b' }]],
});

tableTests('anacrontab', {
  sample: '# KEEP jobs that run late\nSHELL=/bin/sh\n1 5 daily run-parts /a\n#@monthly 9 b c\n',
  value: [
    { name: 'SHELL', value: '/bin/sh' },
    { period: '1', delay: '5', job: 'daily', command: 'run-parts /a' },
  ],
  disabled: [[[2], { period: '@monthly', delay: '9', job: 'b', command: 'c' }]],
});

tableTests('passwd', {
  sample: '# KEEP users\nann:x:1000:1000:Ann Lee,,,:/home/ann:/bin/sh\n#bob:x:1:1:::\n',
  value: [
    {
      name: 'ann',
      password: 'x',
      uid: '1000',
      gid: '1000',
      comment: 'Ann Lee,,,',
      home: '/home/ann',
      shell: '/bin/sh',
    },
  ],
  disabled: [[[1], { name: 'bob', password: 'x', uid: '1', gid: '1', comment: '', home: '', shell: '' }]],
  refuses: [['a:x:1:1:::\n', set([0, 'comment'], 'b:c')]],
});

tableTests('group', {
  sample: '# KEEP groups\nsudo:x:27:ann,bob\n#lp:x:7:\n',
  value: [{ name: 'sudo', password: 'x', gid: '27', members: 'ann,bob' }],
  disabled: [[[1], { name: 'lp', password: 'x', gid: '7', members: '' }]],
});

tableTests('codeowners', {
  sample: '# KEEP who reviews what\n*.js @ann @org/web # front\n#/old/ @bob\n[Docs] @docs\nmy\\ docs/\n',
  value: [
    { pattern: '*.js', owners: '@ann @org/web' },
    { section: '[Docs]', owners: '@docs' },
    { pattern: 'my docs/' },
  ],
  disabled: [[[1], { pattern: '/old/', owners: '@bob' }]],
});

tableTests('gitattributes', {
  sample: '# KEEP line ends\n* text=auto eol=lf\n#*.png binary\n"a b" -diff\n',
  value: [
    { pattern: '*', attributes: 'text=auto eol=lf' },
    { pattern: 'a b', attributes: '-diff' },
  ],
  disabled: [[[1], { pattern: '*.png', attributes: 'binary' }]],
});
