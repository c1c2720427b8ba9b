import { describe, expect, test } from 'vitest';
import { applyEdits, openFile } from '../../document/index.js';
import { completionsAt, guideFor } from '../../schema/index.js';
import { loadSettings, PROGRAMS } from '../index.js';
import { wordsOf } from './fact.js';
import { faultOf } from './value-fault.js';

const KNOWN = (await Promise.all(PROGRAMS.map(async ({ id }) => [id, await loadSettings(id)]))).filter(
  ([, each]) => each,
);

describe.each(KNOWN)('the settings of %s', (id, { all, rules }) => {
  test('have help and a link: all of OpenSSH’s, and of others a hundred', () => {
    const helped = all.filter(({ help }) => help);
    expect(helped.length).toBeGreaterThanOrEqual(id.startsWith('ssh') ? all.length : Math.min(100, all.length));
    const unlinked = helped.filter((each) => each.removed === undefined && !rules.link(each)?.startsWith('https://'));
    expect(unlinked.map(({ name }) => name)).toEqual([]);
  });

  test('have types that exist, and take their own defaults and choices', () => {
    const untyped = all.filter(({ type }) => type && type !== 'text' && type !== 'block' && !rules.types[type]);
    expect(untyped).toEqual([]);
    const refused = all.flatMap((setting) =>
      [...wordsOf(setting.choices), setting.default ?? '']
        .filter((value) => faultOf(rules, setting, value))
        .map((value) => `${setting.name} ${value}`),
    );
    expect(refused).toEqual([]);
  });
});

const nginx = (lines) => `events {}\nhttp {\n  ${lines}\n}\n`;

test.each([
  ['sshd_config', 'PermitRootLogn no\n', 'misspelt-name', 'PermitRootLogin no\n'],
  ['sshd_config', 'Port 70000 # high\n', 'out-of-range', 'Port 65535 # high\n'],
  [
    'sshd_config',
    'UseDNS no\nMatch User a\n  Banner none\n  Port 22\n',
    'wrong-context',
    'UseDNS no\nPort 22\nMatch User a\n  Banner none\n',
  ],
  ['sshd_config', 'UsePrivilegeSeparation yes\n', 'removed-setting', /^# ?UsePrivilegeSeparation yes\n$/],
  [
    'ssh_config',
    'Host a\n  StrictHostKeyChecking accept\n',
    'bad-choice',
    'Host a\n  StrictHostKeyChecking accept-new\n',
  ],
  ['a.service', '[Service]\nRestart=on-failur\n', 'bad-choice', '[Service]\nRestart=on-failure\n'],
  ['a.service', '[Service]\nMemoryMax=512MB\n', 'bad-unit', '[Service]\nMemoryMax=512M\n'],
  ['a.service', '[Service]\nRestartsec=5\n', 'misspelt-name', '[Service]\nRestartSec=5\n'],
  ['a.service', '[Servise]\nUser=a\n', 'misspelt-name', '[Service]\nUser=a\n'],
  [
    'a.service',
    '[Unit]\nWants=b\n[Service]\nUser=a\nAfter=b\n',
    'wrong-context',
    '[Unit]\nWants=b\nAfter=b\n[Service]\nUser=a\n',
  ],
  ['nginx.conf', nginx('client_max_body_size 10MB;'), 'bad-unit', nginx('client_max_body_size 10m;')],
  ['nginx.conf', nginx('ssl_protocols TLSv1.2 TSLv1.3;'), 'bad-choice', nginx('ssl_protocols TLSv1.2 TLSv1.3;')],
  ['nginx.conf', nginx('gzip true;'), 'bad-choice', nginx('gzip on;')],
  ['nginx.conf', nginx('location / {}'), 'wrong-context', undefined],
  ['.htaccess', 'Options -Indexs\n', 'bad-choice', 'Options -Indexes\n'],
  ['.htaccess', 'AllowOverride All\n', 'wrong-context', undefined],
  ['postgresql.conf', 'work_mem = 64mb\n', 'bad-unit', 'work_mem = 64MB\n'],
  ['postgresql.conf', 'work_mem = 8kB\n', 'out-of-range', 'work_mem = 64\n'],
  ['postgresql.conf', 'work_mem = 5s\n', 'bad-unit', undefined],
  ['php.ini', 'post_max_size = 8MB\n', 'bad-unit', 'post_max_size = 8M\n'],
  ['php.ini', 'opcache.enabel = 1\n', 'misspelt-name', 'opcache.enable = 1\n'],
  ['my.cnf', '[mysqld]\nmax-conections = 9\n', 'misspelt-name', '[mysqld]\nmax-connections = 9\n'],
  ['redis.conf', 'maxmemory 1gib\n', 'bad-unit', 'maxmemory 1gb\n'],
  ['.gitconfig', '[user]\n\temial = a\n', 'misspelt-name', '[user]\n\temail = a\n'],
  ['smb.conf', '[a]\nguest okk = yes\n', 'misspelt-name', '[a]\nguest ok = yes\n'],
  ['sysctl.conf', 'net.ipv4.conf.eth0.rp_fitler = 1\n', 'misspelt-name', 'net.ipv4.conf.eth0.rp_filter = 1\n'],
  ['crontab', '0 24 * * * a\n', 'out-of-range', undefined],
  ['crontab', '@dayly a\n', 'bad-choice', '@daily a\n'],
  ['fstab', 'a /b ext4 ro,noatiem 0 0\n', 'bad-choice', 'a /b ext4 ro,noatime 0 0\n'],
])('%s with %j is warned of as %s', async (name, text, code, fixed) => {
  const file = await openFile(text, { name });
  expect(file.problems.map((each) => [each.severity, each.code])).toEqual([['warning', code]]);
  const { fix } = file.problems[0];
  const mended = fix && applyEdits(file, fix.edits).file;
  expect(mended?.text).toEqual(fixed instanceof RegExp ? expect.stringMatching(fixed) : fixed);
  expect(mended?.problems ?? []).toEqual([]);
});

test.each([
  ['sshd_config', 'SomeNewerSetting yes\nPort ssh\nLoginGraceTime 1h30m\n'],
  ['ssh_config', 'IgnoreUnknown Compres*\nCompresion yes\n'],
  ['a.service', '[Service]\nType=notify-reload\nRestartSec=1min 30s\nMemoryMax=80%\nNice=%i\nX-Usr=a\n'],
  ['timesyncd.conf', '[Time]\nNTP=a\n'],
  ['nginx.conf', `${nginx('brotli_types a;\n  map $a $b { gzipp 1; }')}rtmp { server { listen 1; root a; } }\n`],
  ['nginx.conf', 'server { listen 80; }\n'],
  ['nginx.conf', nginx('client_max_body_size ${SIZE};')],
  ['apache2.conf', '<IfVersion < 2.4>\n  RewriteLog a\n</IfVersion>\n<Macro A>\n  Require all granted\n</Macro>\n'],
  ['apache2.conf', 'JkWatchdogInterval 60\n'],
  ['postgresql.conf', 'unix_socket_permissions = 0777\nfsync = of\nshop.prot = 1\nlog_min_size = 1\n'],
  ['php.ini', 'register_globals = Off\nmysql.connect_timeout = 1\nmssql.max_links = 1\nmemory_limit = PHP_INT_MAX\n'],
  ['my.cnf', '[mysqld]\nkey_buffer = 16MB\nquery_cache_type = 1\nskip-log-bin\n[mysqldump]\nquick\n'],
  ['.gitconfig', '[github]\n\tusre = a\n[color "diff"]\n\tnews = red\n[pull]\n\trebase\n'],
  ['smb.conf', '[Global]\nmaptoguest = baduser\n'],
  ['crontab', '*/90 0-23/2 1,31 jan-mar 7 a\n'],
  ['fstab', 'a /b fuse.x _netdev,rbind,nouser,uid=1 0 0\n'],
])('%s with %j is quiet', async (name, text) => expect((await openFile(text, { name })).problems).toEqual([]));

test.each([
  ['sshd_config', 'LoginGraceTime '],
  ['a.service', '[Service]\nRestartSec='],
  ['a.service', '[Service]\nMemoryMax='],
  ['postgresql.conf', 'work_mem = '],
])('%s refuses a long run of digits after %j without backtracking', async (name, start) => {
  const { problems } = await openFile(`${start}${'1'.repeat(300)}x\n`, { name });
  expect(problems.map(({ code }) => code)).toEqual(['bad-unit']);
});

test('a setting is explained by where it stands', async () => {
  const file = await openFile('[client]\nuser = a\n[mysqld]\nuser = b\nloose-max-connections = 9\n', {
    name: 'my.cnf',
  });
  const describe = (...path) => guideFor(file).describe(file, path);
  expect(describe('client', 'user').help).toMatch(/log in/);
  expect(describe('mysqld', 'user').help).toMatch(/server runs/);
  expect(describe('mysqld', 'loose-max-connections')).toMatchObject({ types: ['integer'], default: '151' });
});

test.each([
  ['nginx.conf', nginx('gzip on;'), 'upload size', ['http', 'client_max_body_size']],
  ['php.ini', '[PHP]\nengine = On\n', 'time zone', ['PHP', 'date.timezone']],
  ['a.service', '[Service]\nUser=a\n', 'start at boot', ['Install', 'WantedBy']],
  ['.gitconfig', '[user]\n\tname = a\n', 'line endings', ['core', 'autocrlf']],
  ['sshd_config', 'Port 22\n', 'root log in', ['PermitRootLogin']],
])('in %s with %j, a search for %j offers %j', async (name, text, query, path) => {
  const file = await openFile(text, { name });
  expect(guideFor(file).search(file, query).slice(0, 3)).toContainEqual(path);
  const set = file.apply({ op: 'set', path, value: 'a' });
  expect(guideFor(set).search(set, query)).not.toContainEqual(path);
});

test.each([
  ['sshd_config', 'Port 22\nPerm|\n', 'PermitRootLogin', 'UseLogin'],
  ['sshd_config', 'Match User a\n  Ban|\n', 'Banner', 'UseDNS'],
  ['a.service', '[Unit]\nAf|\n', 'After', 'ExecStart'],
  ['a.service', '[Service]\nRestart=|\n', 'on-failure', 'After'],
  ['nginx.conf', nginx('server {\n    lis|\n  }'), 'listen', 'proxy_pass'],
  ['nginx.conf', nginx('server {\n    lis|\n    root a;\n  }'), 'listen', 'proxy_pass'],
  ['apache2.conf', '<Directory />\n  Req|\n</Directory>\n', 'Require', 'DocumentRoot'],
  ['postgresql.conf', 'wal_level = |\n', 'logical', 'port'],
  ['php.ini', '[PHP]\nsession.sa|\n', 'session.save_path', 'safe_mode'],
  ['my.cnf', '[mysqld]\nmax|\n', 'max_connections', 'prompt'],
  ['redis.conf', 'appendfsync |\n', 'everysec', 'port'],
  ['.gitconfig', '[push]\n\tde|\n', 'default', 'email'],
  ['smb.conf', '[a]\n  gue|\n', 'guest ok', 'workgroup'],
  ['sysctl.conf', 'vm.sw|\n', 'vm.swappiness', 'net.ipv4.tcp_tw_recycle'],
])('%s completes %j with %s, and not with %s', async (name, marked, offered, absent) => {
  const file = await openFile(marked.replace('|', ''), { name });
  const labels = completionsAt(guideFor(file), file, marked.indexOf('|'))?.suggestions.map(({ label }) => label) ?? [];
  expect(labels).toContain(offered);
  expect(labels).not.toContain(absent);
});

test.each([
  ['gz|', ';'],
  ['gz|\n  root a;', ';'],
  ['gz| on;', undefined],
])('a name that completes %j in nginx is followed by %j', async (lines, after) => {
  const marked = nginx(lines);
  const file = await openFile(marked.replace('|', ''), { name: 'nginx.conf' });
  const { suggestions } = completionsAt(guideFor(file), file, marked.indexOf('|'));
  expect(suggestions.find(({ label }) => label === 'gzip').after).toBe(after);
});
