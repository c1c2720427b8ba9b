// Holds what we know of settings against the programs themselves. Each is only asked to read a file, and serves nothing.
// It tries the settings that have help, or with ALL_SETTINGS=1 every one.
import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { modulesOf } from '../../app/build/facts/apache.js';
import { Install } from '../../app/build/facts/install.js';
import { open } from '../../core/index.js';
import { loadSettings, wordsOf } from '../../core/programs/index.js';

const NONSENSE = 'zzqq';

/** What the program says against a file. Empty if it takes it. */
const refusal = ({ ok, said }) => (ok ? '' : said || 'failed');
const saying = (pattern, { said }) => said.match(pattern)?.[0] ?? '';

const NGINX_PLACES = {
  main: (line) => `${line}\nevents {}`,
  events: (line) => `events { ${line} }`,
  http: (line) => `events {} http { ${line} }`,
  server: (line) => `events {} http { server { ${line} } }`,
  location: (line) => `events {} http { server { location / { ${line} } } }`,
  upstream: (line) => `events {} http { upstream a { ${line} } }`,
  'if in server': (line) => `events {} http { server { if ($a) { ${line} } } }`,
  'if in location': (line) => `events {} http { server { location / { if ($a) { ${line} } } } }`,
  limit_except: (line) => `events {} http { server { location / { limit_except GET { ${line} } } } }`,
};
const APACHE_PLACES = {
  server: (line) => `${line}\n`,
  host: (line) => `<VirtualHost *:80>\n${line}\n</VirtualHost>\n`,
  directory: (line) => `<Directory />\n${line}\n</Directory>\n`,
};
const sectionsOf = (names) => Object.fromEntries(names.map((name) => [name, (line) => `[${name}]\n${line}\n`]));

/**
 * For each program: how a line stands in each of its `places`, or else in the `file`; `reader`, which gives a function
 * from a file to the complaint; and the complaints that are about this `build` and not about the value.
 */
const PROGRAMS = {
  sshd: {
    name: 'sshd_config',
    line: (name, value) => `${name} ${value}`,
    places: { global: (line) => `${line}\n`, match: (line) => `Match User a\n${line}\n` },
    misplaced: /not allowed within a Match/,
    build: /Unsupported option KerberosGetAFS/,
    reader(install) {
      install.output('ssh-keygen', ['-q', '-N', '', '-t', 'ed25519', '-f', 'key']);
      return (text) =>
        install.run('/usr/sbin/sshd', ['-t', '-h', `${install.folder}/key`, '-f', install.write('a', text)]).said;
    },
  },
  ssh: {
    name: 'ssh_config',
    line: (name, value) => `${name} ${value}`,
    build: /without a command/,
    reader: (install) => (text) =>
      saying(/.*line \d.*/, install.run('ssh', ['-G', '-F', install.write('a', text), 'a.invalid'])),
  },
  nginx: {
    name: 'nginx.conf',
    line: (name, value) => `${name} ${value};`,
    places: NGINX_PLACES,
    misplaced: /not allowed here|no opening "\{"/,
    build: /unknown directive|invalid event type|unsupported on this platform/,
    // The last word is no directive, so nginx stops before it opens anything.
    reader: (install) => (text) =>
      saying(
        new RegExp(`\\[emerg\\](?!.*directive "end").*`),
        install.run('nginx', ['-t', '-e', 'stderr', '-c', install.write('a', `${text}\nend;`)]),
      ),
  },
  apache: {
    name: 'apache2.conf',
    line: (name, value) => `${name} ${value}`,
    places: APACHE_PLACES,
    misplaced: /not allowed|cannot occur within|only valid|context/i,
    reader(install) {
      const modules = modulesOf(install);
      return (text) => refusal(install.run('apache2', ['-t', '-f', install.write('a', modules + text)]));
    },
    build: /Invalid command|version of OpenSSL|Missing suexec/,
  },
  systemd: {
    name: 'a.service',
    line: (name, value) => `${name}=${value}`,
    places: sectionsOf(['Unit', 'Service', 'Install']),
    misplaced: /Unknown key|removed/,
    reader: (install) => (text) =>
      saying(
        /a\.service:2: .*/,
        install.run('systemd-analyze', ['verify', '--man=no', install.write('a.service', text)]),
      ),
  },
  postgresql: {
    name: 'postgresql.conf',
    line: (name, value) => `${name} = '${value}'`,
    build: /not supported by this build|cannot enable/i,
    reader(install) {
      const postgres = `/usr/lib/postgresql/${readdirSync('/usr/lib/postgresql')[0]}/bin/postgres`;
      return (text) =>
        refusal(install.run(postgres, ['-C', 'port', '-D', dirname(install.write('postgresql.conf', text))]));
    },
  },
  php: {
    name: 'php.ini',
    line: (name, value) => `${name} = ${value}`,
    // PHP takes any word for a switch, and reads it as Off.
    lenient: true,
    reader: (install) => (text) =>
      saying(/(?:Warning|Fatal error):.*/, install.run('php', ['-n', '-c', install.write('a.ini', text), '-r', ''])),
  },
  mysql: {
    name: 'my.cnf',
    line: (name, value) => `${name} = ${value}`,
    places: { server: (line) => `[mysqld]\n${line}\n` },
    reader: (install) => (text) =>
      saying(
        /.*(?:Error while setting|unknown (?:variable|option|suffix)|wasn't recognized|invalid value).*/i,
        install.run('mariadbd', [
          `--defaults-file=${install.write('a', text)}`,
          `--datadir=${install.folder}`,
          '--help',
          '--verbose',
        ]),
      ),
    // Starting it is slow, and it takes any word for a switch.
    only: ({ choices, several }) => choices !== undefined && !several,
  },
  redis: {
    name: 'redis.conf',
    line: (name, value) => `${name} ${value}`,
    build: /requires a Redis server compiled/,
    // The last line is no directive, so the server never starts.
    reader: (install) => (text) => saying(/at line 1\n.*\n.*/, install.run('redis-server', ['-'], `${text}end a b\n`)),
  },
  git: {
    name: '.gitconfig',
    line: (name, value) => `${name} = ${value}`,
    places: sectionsOf(
      'core user push pull fetch merge rebase diff commit tag gpg color status log grep branch'.split(' '),
    ),
    // Each command reads only the settings that it needs.
    lenient: true,
    reader(install) {
      install.output('git', ['init', '-q']);
      return (text) => {
        install.write('.gitconfig', text);
        const said = ['status', 'diff', 'log', 'branch'].map((command) => install.run('git', [command]).said).join('');
        return saying(/.*(?:bad|malformed|unknown|invalid).*/i, { said });
      };
    },
  },
  samba: {
    name: 'smb.conf',
    line: (name, value) => `${name} = ${value}`,
    places: sectionsOf(['global', 'share']),
    misplaced: /found in service section/,
    reader: (install) => (text) =>
      saying(
        /.*(?:invalid value|not boolean|Unknown parameter|found in service section).*/,
        install.run('testparm', ['-s', install.write('a', text)]),
      ),
  },
};

describe.each(Object.entries(PROGRAMS))(
  '%s',
  (id, { name, line, places = { any: (text) => `${text}\n` }, ...program }) => {
    const check = (title, body) =>
      test(title, async ({ onTestFinished }) => {
        const install = new Install('/usr');
        onTestFinished(() => install.remove());
        const settings = await loadSettings(id);
        const homeOf = ({ contexts }) =>
          contexts ? wordsOf(contexts).find((each) => each in places) : Object.keys(places)[0];
        // One with a note is not the same in all versions.
        const common = settings.all.filter(
          (each) =>
            each.type !== 'block' &&
            !each.note &&
            homeOf(each) &&
            (each.help || process.env.ALL_SETTINGS) &&
            (program.only?.(each) ?? true),
        );
        const read = program.reader(install);
        const wrong = [];
        let tried = 0;
        async function judge(setting, value, place = homeOf(setting)) {
          const text = places[place](line(setting.name, value));
          const [theirs, { problems }] = [read(text), await open(text, { name })];
          tried++;
          return {
            text,
            theirs,
            ours: problems.find(({ code }) => code !== 'include'),
            skip: program.build?.test(theirs),
          };
        }
        await body({ settings, common, judge, wrong });
        expect(wrong).toEqual([]);
        expect(tried).toBeGreaterThan(5);
      });

    check(
      'takes each choice that we offer, and refuses a word that we warn of',
      async ({ settings, common, judge, wrong }) => {
        for (const setting of common.filter(({ type, removed }) => type !== 'text' && removed === undefined)) {
          const words = settings.rules.types[setting.type]?.words ?? [];
          const choices = [...words, ...wordsOf(setting.choices)];
          for (const choice of choices) {
            const { text, theirs, ours, skip } = await judge(setting, choice);
            if (!skip && (theirs || ours)) wrong.push(`${text}: ${theirs || ours.message}`);
          }
          if (choices.length === 0 || setting.several || program.lenient) continue;
          const { text, theirs, ours } = await judge(setting, NONSENSE);
          if (!theirs || !ours) wrong.push(`${text}: ${theirs ? 'we take it' : 'it is taken'}`);
        }
      },
    );

    if (program.misplaced) {
      check('refuses a setting where we say that it does not belong', async ({ common, judge, wrong }) => {
        for (const setting of common.filter(({ contexts }) => contexts)) {
          for (const place of Object.keys(places).filter((each) => !wordsOf(setting.contexts).includes(each))) {
            const { text, theirs, ours, skip } = await judge(setting, setting.default ?? '1', place);
            if (ours?.code === 'wrong-context' && !skip && !program.misplaced.test(theirs))
              wrong.push(`${text}: ${theirs}`);
          }
        }
      });
    }
  },
);
