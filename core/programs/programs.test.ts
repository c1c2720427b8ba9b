import { expect, test } from 'vitest';
import { formatWithId } from '../formats/index.js';
import { open } from '../index.js';
import { loadProgram, PROGRAMS } from './index.js';

test.each(PROGRAMS)('$id loads, and its format takes its dialect', async (listed) => {
  const { format, dialect } = await loadProgram(listed);
  const { syntax } = await formatWithId(format).load();
  expect(syntax(dialect).parse('').findings).toEqual([]);
});

const problemsOf = async (name, text) =>
  (await open(text, { name })).problems.map(({ code, line }) => `${code} ${line}`);

test.each([
  ['sysctl.conf', 'a.b = 1\na.b = 2\n', ['repeated-key 1']],
  ['sshd_config', 'Port 1\nPort 2\nUsePAM yes\nUsePAM no\n', ['repeated-key 4']],
  ['mosquitto.conf', 'log_type a\nlog_type b\ninclude_dir /d\n', ['include 3']],
  ['mosquitto.conf', 'listener 1\nprotocol a\nlistener 2\nprotocol b\n', []],
  ['.gitconfig', '[user]\n\temail = a\n[core]\n\temail = c\n[user]\n\temail = b\n', ['repeated-key 2']],
  ['php.ini', '[PHP]\na = 1\n[Date]\na = 2\n[PATH=/x]\na = 3\n', ['repeated-key 2']],
  ['www.conf', '[a]\npm = static\n[b]\npm = dynamic\n', []],
  ['site.ini', '[uwsgi]\nenv = A=1\nenv = B=2\n', []],
  ['dhcpd.conf', 'ddns-updates on;\nddns-updates off;\n', []],
  ['printers.conf', '<Limit All>\nOrder deny\nOrder allow\n</Limit>\n', []],
  ['app.conf', 'server = a\nserver = b\n', []],
  ['app.conf', 'A=1\nA=2\n', []],
])('%s with %j has the problems %j', async (name, text, problems) =>
  expect(await problemsOf(name, text)).toEqual(problems),
);

test('a warning names the program only where its data says so', async () => {
  const messageOf = async (name, text) => (await open(text, { name })).problems[0].message;
  expect(await messageOf('sshd_config', 'UsePAM yes\nUsePAM no\n')).toContain('sshd uses the first one');
  expect(await messageOf('a.ini', 'a = 1\na = 2\n')).toContain('Most readers of this format');
});

test('the program is looked for even when the format is given', async () => {
  const programOf = async (text, name) => (await open(text, { format: 'ini', name })).program;
  expect([
    await programOf('', 'smb.conf'),
    await programOf('[g]\nworkgroup = A\n'),
    await programOf('a = 1\n'),
  ]).toEqual(['samba', 'samba', undefined]);
});

test('hostapd gets no quotes, and keeps a "#"', async () => {
  const doc = await open('ssid=home\nhw_mode=g\n', { name: 'hostapd.conf' });
  expect(doc.apply({ op: 'set', path: ['ssid'], value: 'My # net' }).text).toBe('ssid=My # net\nhw_mode=g\n');
});
