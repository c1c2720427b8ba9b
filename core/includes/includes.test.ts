// The programs that e2e/readers/in-force.test.ts cannot ask, and the notes.
import { expect, test } from 'vitest';
import { wildcard } from '../programs/include-rules.js';
import { around } from './testing/memory-files.js';

/** Each note of the first file, as its line, its code and its links. */
async function notesOf(texts, extent) {
  const { notes } = await around(texts, Object.keys(texts)[0], extent);
  return notes.map(({ line, code, links }) => [line, code, ...links.map(({ label }) => label)].join(' '));
}

test.each([
  [
    'nginx refuses a repeat within one block, and a snippet may serve several',
    {
      '/n/snippet': 'root /a;\ngzip on;\n',
      '/n/nginx.conf': 'http {\nserver { include snippet; }\nserver { include snippet; gzip off; }\n}\n',
    },
    ['2 repeated-key /n/nginx.conf:3'],
  ],
  [
    'Apache takes the last, from its server root and with its variables',
    {
      '/a/conf/httpd.conf':
        'ServerRoot "/a"\nDefine D conf.d\nTimeout 1\nInclude ${D}\nIncludeOptional no.conf\nInclude ${X}/a\n',
      '/a/conf.d/sub/b.conf': 'Timeout 2\n<VirtualHost *>\nTimeout 3\n</VirtualHost>\n',
    },
    ['3 overruled /a/conf.d/sub/b.conf:1', '4 include /a/conf.d/sub/b.conf', '5 include', '6 include'],
  ],
  [
    'systemd’s drop-ins replace, add and reset',
    {
      '/lib/systemd/system/a-b.service': '[Unit]\nAfter=x\n[Service]\nUser=a\nExecStart=/a\nEnvironment=A=1\n',
      '/etc/systemd/system/a-b.service.d/9.conf':
        '[Unit]\nAfter=\n[Service]\nExecStart=\nExecStart=/b\nEnvironment=B=1\n',
      '/run/systemd/system/a-.service.d/1.conf': '[Service]\nUser=b\n',
    },
    ['4 overruled /run/systemd/system/a-.service.d/1.conf:2', '5 overruled /etc/systemd/system/a-b.service.d/9.conf:4'],
  ],
  [
    'each route of a network stands alone',
    {
      '/etc/systemd/network/a.network': '[Route]\nMetric=1\n',
      '/etc/systemd/network/a.network.d/b.conf': '[Route]\nMetric=2\n',
    },
    [],
  ],
  [
    'a drop-in hides one of its name in a weaker folder',
    { '/usr/lib/sysctl.d/10-a.conf': 'vm.swappiness = 1\n', '/etc/sysctl.d/10-a.conf': '' },
    ['1 overruled-file /etc/sysctl.d/10-a.conf'],
  ],
  [
    'sysctl goes by name across its folders',
    { '/etc/sysctl.d/10-a.conf': 'vm.swappiness = 1\n', '/usr/lib/sysctl.d/20-b.conf': '-vm/swappiness = 2\n' },
    ['1 overruled /usr/lib/sysctl.d/20-b.conf:1'],
  ],
  [
    'PHP’s sections are headings, but for those of a path',
    {
      '/p/php.ini': '[PHP]\nmemory_limit = 1M\nextension = a\nprecision = 1\n',
      '/p/conf.d/a.ini': 'memory_limit = 2M\nextension = b\n[PATH=/x]\nprecision = 2\n',
    },
    ['2 overruled /p/conf.d/a.ini:1'],
  ],
  [
    'Redis takes the last, under either name',
    { '/r/redis.conf': 'slave-read-only no\ninclude /r/more\nport 1\n', '/r/more': 'replica-read-only yes\nport 2\n' },
    ['1 overruled /r/more:1', '2 include /r/more'],
  ],
  [
    'a conditional include overrules nothing for certain',
    {
      '/home/me/.gitconfig': '[user]\nname = a\n[includeIf "gitdir:x"]\npath = ~/w\n',
      '/home/me/w': '[user]\nname = b\n',
    },
    ['2 include /home/me/w:2', '4 include /home/me/w'],
  ],
  [
    'circles and missing files get a note',
    { '/p/postgresql.conf': "include 'postgresql.conf'\ninclude 'no'\ninclude_if_exists 'no'\n" },
    ['1 include-circle', '2 include-missing', '3 include'],
  ],
])('%s', async (_, texts, notes) => expect(await notesOf(texts)).toEqual(notes));

test('in a copy, an absolute path is found by its end, and no file counts as missing', async () => {
  const texts = {
    '/x/sshd_config': 'Include /etc/ssh/sshd_config.d/*.conf /etc/other.d/*.conf /etc/no\n',
    '/x/sshd_config.d/a.conf': '',
    '/x/beside.conf': '',
  };
  expect(await notesOf(texts, 'copy')).toEqual(['1 include /x/sshd_config.d/a.conf', '1 include', '1 include']);
});

test('a file that shows no format is read as its includer is', async () => {
  const { identity, value } = await around({ '/r/redis.conf': 'include x\n', '/r/x': 'hz 1\n' }, '/r/x');
  expect([identity.program, value.hz]).toEqual(['redis', '1']);
});

test('files that include each other many times over come to an end', async () => {
  const texts = { '/nginx.conf': 'include 0;\n' };
  for (let i = 0; i < 40; i++) texts[`/${i}`] = `include ${i + 1};\n`.repeat(2);
  expect(await notesOf(texts)).toContain('1 include-unreadable');
});

test('wildcards match as a shell’s do', () => {
  const fits = ['*.conf a.conf', '[0-9]?* 1ab', '[!a]b cb', 'a[ a[', '*a*b aXab'];
  const misses = ['*.conf a.conf~', '[0-9]* a', '[^a]b ab', `${'*a'.repeat(30)}b ${'a'.repeat(200)}`];
  const result = (line) => wildcard(line.split(' ')[0])(line.split(' ')[1]);
  expect([...fits, ...misses].filter(result)).toEqual(fits);
});
