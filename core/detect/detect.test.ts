import { expect, test } from 'vitest';
import { FORMATS } from '../formats/index.js';
import { detect } from './detect.js';

const detectFormat = async (name, text) => (await detect(name, text)).format;

// An empty property list cannot be told from other XML.
test.each(FORMATS.filter(({ id }) => !['keyvalue', 'text', 'plist', 'openstep'].includes(id)))(
  'a new $id file is known by its name',
  async ({ id, load }) => expect(await detectFormat((await load()).about.fileName, '')).toBe(id),
);

test.each([
  ['.env.production.example', 'dotenv'],
  ['.env.yaml.sample', 'yaml'],
  ['PHP.INI-development', 'php-ini'],
  ['phpunit.xml.dist', 'xml'],
  ['nginx.conf.j2', 'nginx'],
  ['nginx.conf.prod', 'nginx'],
  ['app.service.in', 'systemd'],
  ['sshd_config.bak.20240101', 'ssh'],
  ['my.cnf~', 'mysql'],
  ['openssl.cnf', 'ini'],
  ['99-sysctl.conf.dpkg-old', 'keyvalue'],
  ['settings (1).json', 'json'],
  ['hosts.txt', 'hosts'],
])('%s is %s', async (name, format) => expect(await detectFormat(name, '')).toBe(format));

const PASTED = [
  ['json', '// note\n/* more\n*/\n{ "a": "it\'s, b: c" }'],
  ['json', '[\n  1,\n  2\n]'],
  ['json', '["a", "b"]'],
  ['json5', "{\n  a: 'b',\n}"],
  ['xml', '<?xml version="1.0"?>\n<a/>'],
  ['xml', '<config>\n  <Directory>x</Directory>\n</config>'],
  ['yaml', 'a: 1\nrun: |\n  [x]\n  b=1;\nc:\n  - d=e\n'],
  ['yaml', '- a\n- b\n'],
  ['yaml', 'a: 1'],
  ['toml', '[agent]\n  interval = "10s"\n  round = true\n[[inputs.cpu]]\n'],
  ['toml', 'title = "x"\ntext = """\nsome = words\n"""\nlist = [\n  "a",\n]\n'],
  ['ini', '[server]\nhost = shop.lan\nname = "x"\n'],
  ['ini', '[server]\nhost: a\nport: 80\n'],
  ['ini', '[{a.json,*.yml}]\nindent_size = 2\n'],
  ['json', '[[1]\n, [2]]'],
  ['ini', '[1]\na=1\n'],
  ['dotenv', 'A="b"\nexport C=1\nPATH=/bin\n'],
  ['mysql', '[mysqld]\nskip-networking\nport = 1\n'],
  ['php-ini', 'memory_limit = 1G\nxdebug.mode = debug\n'],
  ['systemd', '[Unit]\nDescription=x\n[Service]\nExecStart=/bin/x \\\n  --y\n'],
  ['gitconfig', '[core]\n\tbare = false\n[remote "origin"]\n\turl = x\n'],
  ['gitconfig', '[user]\n\tname = A\n\temail = a@b.c\n'],
  ['properties', 'server.port=80\napp.name=Shop\n'],
  ['keyvalue', 'net.ipv4.ip_forward = 1\nvm.swappiness = 10\n'],
  ['keyvalue', 'listener 1883\nallow_anonymous true\n'],
  ['postgresql', "listen_addresses = '*'\nshared_buffers = 128MB\n"],
  ['postgresql', "listen_addresses = '*'\nmax_connections = 100\n"],
  ['redis', 'port 6379\nappendonly yes\n'],
  ['ssh', 'Host web\n  User ann\n'],
  ['nginx', 'server {\n  listen 80;\n}\n'],
  ['nginx', 'gzip on;\n'],
  ['apache', '<VirtualHost *:80>\n  ServerName a\n</VirtualHost>\n'],
  ['apache', 'RewriteEngine On\n'],
  ['interfaces', 'auto lo\niface lo inet loopback\n'],
  ['hosts', '127.0.0.1 localhost\n::1 localhost\n'],
  ['fstab', 'UUID=1 / ext4 defaults 0 1\n'],
  ['crontab', 'SHELL=/bin/sh\nPATH=/bin\nHOME=/\n0 1 * * * a\n'],
  ['caddyfile', ':80 {\n\troot * /srv\n\tfile_server\n}\n'],
  ['dovecot', 'service a {\n  port = 1\n}\n'],
  ['bind', 'options {\n  listen-on { any; };\n};\n'],
  ['haproxy', 'global\n\tdaemon\n\tmaxconn 10\n\ndefaults\n\tmode http\n'],
  ['unbound', 'server:\n  do-ip6: no\n  interface: a\n  interface: b\n'],
  ['ucl', 'filters = "a,b";\nmax_urls = 1024;\n'],
  ['hocon', 'db {\n  hosts = [\n    "a"\n  ]\n}\n'],
  ['assignment-blocks', 'service echo\n{\n\tdisable = yes\n}\n'],
  ['directive-blocks', 'defaults {\n\tfriendly yes\n}\n'],
];

test.each(PASTED)('%s is known by the text %j', async (format, text) => {
  expect(await detectFormat('', text)).toBe(format);
  expect(await detectFormat('app.conf', text.replaceAll('\n', '\r\n'))).toBe(format);
});

test.each([
  ['hosts', '[web]\na.lan\nb.lan\n', 'ini'],
  ['redis.conf', '[program:redis]\ncommand=redis-server\n', 'ini'],
  ['ssh.service', '<?xml version="1.0"?>\n<service-group/>', 'xml'],
  ['settings.ini', '{ "a": 1 }', 'json'],
  ['custom.ini', 'upload_max_filesize = 1M\n', 'php-ini'],
  ['a.ini', '[s]\nname = "x"\nlist = [1]\n', 'ini'],
  ['a.yaml', '{ "a": 1 }', 'yaml'],
  ['a.json', '  "a": 1,\n  "b": 2\n}', 'json'],
  ['a.toml', 'a = oops\nb = oops\n', 'toml'],
  ['a.properties', 'A=1\nB=2\n', 'properties'],
  ['a.env', 'a.b=1\nc.d=2\n', 'dotenv'],
  ['site.conf.j2', '{% if a %}\nlisten {{ port }};\n{% endif %}\n', 'nginx'],
])('%s with the text %j is %s', async (name, text, format) => expect(await detectFormat(name, text)).toBe(format));

test.each([
  ['/etc/ssh/sshd_config.d/10-x.conf', 'Port 22\n', 'ssh', 'sshd'],
  ['C:\\work\\shop\\.git\\config', '[core]\n\tbare = false\n', 'gitconfig', 'git'],
  ['home/ann/.ssh/config', 'User ann\n', 'ssh', 'ssh'],
  ['/etc/sysctl.d/99-x.conf', 'dev.tty.x = 1\n', 'keyvalue', 'sysctl'],
  ['/etc/nginx/conf.d/redis.conf', 'server {\n  listen 1;\n}\n', 'nginx', 'nginx'],
  ['/etc/nginx/values.yaml', 'a: 1\n', 'yaml', undefined],
  ['/etc/systemd/system/a.service.d/override.conf', '[Service]\nNice=1\n', 'systemd', 'systemd'],
  ['/etc/cron.d/php', '# nothing yet\n', 'crontab', 'cron'],
  ['/etc/pam.d/crontab', '@include common-auth\n', 'pam', undefined],
  ['config.ini.php', '[db]\nhost = "a"\n', 'php-ini', undefined],
  ['smb.conf', '', 'ini', 'samba'],
  ['req.cnf', '[req]\nprompt = no\n', 'ini', 'openssl'],
  ['dhcpd.conf', 'authoritative;\n', 'nginx', 'dhcpd'],
  ['cupsd.conf', 'LogLevel warn\n<Location /admin>\nOrder allow,deny\n</Location>\n', 'apache', undefined],
  ['', 'PermitRootLogin no\nPasswordAuthentication no\nKexAlgorithms a\n', 'ssh', 'sshd'],
  ['', 'PasswordAuthentication no\n', 'ssh', 'openssh'],
  ['ap.conf', 'ssid=My net\nhw_mode=g\n', 'literal', 'hostapd'],
])('%s with the text %j is %s, read by %s', async (name, text, format, program) =>
  expect(await detect(name, text)).toEqual({ format, program, certain: format !== 'text' }),
);

test.each([
  ['a shell script', '#!/bin/sh\nset -e\nexec run --now\n'],
  ['a table', 'smtp  inet  n  -  y  smtpd\npickup  unix  n  -  y  pickup\n'],
  ['sentences', 'Files in this folder are read at start.\nPut your own here.\n'],
  ['comments that set nothing', '# List the folders to export here.\n'],
])('%s are text', async (_, text) =>
  expect(await detect('site.conf', text)).toEqual({ format: 'text', certain: false }),
);

test.each([
  ['sshd_config', 'Port 22\nPermitRootLogin: no\nUsePAM yes\n', 'ssh'],
  ['a.toml', 'a = \nb = 2\n', 'toml'],
  ['', '{\n  "a": 1\n  "b": 2\n}\n', 'json'],
  ['', '{"a" 1, "b": 2}', 'json'],
  ['', 'a: 1\nb:\n  c: 2\n d: 3\ne: 4\n', 'yaml'],
  ['', 'a: 1\nb 2\nc: 3\n', 'yaml'],
])('%s with one mistake in %j is still %s', async (name, text, format) =>
  expect(await detectFormat(name, text)).toBe(format),
);

test.each([
  ['app.ini', 'a = 1\n', true],
  ['', '{ "a": 1 }', true],
  ['', '---\na: 1\n', true],
  ['', 'appendonly yes\n', true],
  ['app.conf', 'a = 1\n', false],
  ['app.conf', 'A=1\n', false],
  ['app.conf', 'port 1\n', false],
  ['app.conf', '#A=1\n', false],
  ['', '', false],
])('for %j with the text %j, certain is %s', async (name, text, certain) =>
  expect((await detect(name, text)).certain).toBe(certain),
);
