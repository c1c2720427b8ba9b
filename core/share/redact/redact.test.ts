import { expect, test } from 'vitest';
import { openFile } from '../../document/open.js';
import { findSecrets } from './find.js';
import { redact, stillSpelled } from './redact.js';
import { suspectsIn } from './suspects.js';

async function cleaned(format, text, known) {
  const file = await openFile(text, { format });
  return redact(file, findSecrets([{ file, known }])[0]).text;
}

test.each([
  ['dotenv', 'A=1\r\nDB_PASSWORD="h4x z" # keep\r\nB=2', 'A=1\r\nDB_PASSWORD="" # keep\r\nB=2'],
  ['dotenv', "# API_KEY=k1\n#TOKEN='k2'\nAPI_KEY=k3\n", "# API_KEY=\n#TOKEN=''\nAPI_KEY=\n"],
  ['dotenv', 'SECRET=one\nSECRET=two\n', 'SECRET=\nSECRET=\n'],
  ['dotenv', 'URL=pg://me:p@ss@db/app\n# URL=pg://me:old@db\n', 'URL=pg://me:@db/app\n# URL=pg://me:@db\n'],
  [
    'dotenv',
    '# see https://me:pw@wiki/x\nA=1 # old password: abc\n',
    '# see https://me:@wiki/x\nA=1 # old password: \n',
  ],
  ['dotenv', '# was hunter2\nPASS=hunter2\nRUN="sql -phunter2"\n', '# was CHANGE_ME\nPASS=\nRUN="sql -pCHANGE_ME"\n'],
  ['dotenv', 'PASS=a/b+cde\nX=h?q=a%2Fb%2Bcde\n', 'PASS=\nX=h?q=\n'],
  ['dotenv', 'A=1\nPASSWORD="never closed\n', 'A=1\nPASSWORD=\n'],
  ['ini', '[db]\npassword = abc\n;[old]\n;password = def\n', '[db]\npassword = \n;[old]\n;password = \n'],
  ['json', '{"token": "a1", "token": "b2", "n": 1}', '{"token": "", "token": "", "n": 1}'],
  ['json', '{"db": {"pass": "a1"}, "db": {"pass": 1234}}', '{"db": {"pass": ""}, "db": {"pass": ""}}'],
  ['json', '{\n  // "token": "a1",\n  "n": 1 /* secret: b2 */\n}', '{\n  // "token": "",\n  "n": 1 /* secret:  */\n}'],
  ['json', '["Server=a;Password=b2;Port=1"]', '["Server=a;Password=;Port=1"]'],
  ['yaml', 'a: &x "abc"\npassword: *x\n', 'a: &x ""\npassword: *x\n'],
  ['yaml', 'a: 1\n# mail:\n#   password: abc\n#   port: 25\n', 'a: 1\n# mail:\n#   password: ""\n#   port: 25\n'],
  ['yaml', 'env:\n  - DB_PASSWORD=abc\n  - A=1\n', 'env:\n  - DB_PASSWORD=\n  - A=1\n'],
  ['toml', "[a]\ntoken = 'abc'\n# secret = 1234\n", '[a]\ntoken = \'\'\n# secret = ""\n'],
  ['xml', '<a pass="x">\n<!-- <token>abc</token> -->\n</a>', '<a pass="">\n<!-- <token></token> -->\n</a>'],
  ['gitconfig', '[url "https://me:abc@h/"]\n\tinsteadOf = h:\n', '[url "https://me:@h/"]\n\tinsteadOf = h:\n'],
  ['redis', 'requirepass abc\n# masterauth def\n', 'requirepass ""\n# masterauth ""\n'],
])('%s: %j', async (format, before, after) => {
  expect(await cleaned(format, before)).toBe(after);
});

test('a private key goes, also from comments', async () => {
  const key = (pad) =>
    ['-----BEGIN PRIVATE KEY-----', 'MIIEvQ', 'IBADAN', '-----END PRIVATE KEY-----']
      .map((line) => pad + line)
      .join('\n');
  const text = await cleaned('yaml', `${key('# ')}\npem: |\n${key('  ')}\nport: 1\n`);
  expect(text).not.toMatch(/MIIEvQ|IBADAN/);
  expect((await openFile(text, { format: 'yaml' })).value.port).toBe(1);
});

test.each([
  '<a>\n  <!-- <b password="s3same"/> -->\n</a>',
  '<a><token>s3same</token><b>text <!-- was s3same --></b></a>',
  '<a><token>s3same</token><b><!-- was s3same --></b></a>',
  '<password>new<!-- pass=s3same -->er</password>',
])('a comment inside the text of an element is cleaned: %s', async (before) => {
  const text = await cleaned('xml', before);
  expect(text).not.toContain('s3same');
  expect((await openFile(text, { format: 'xml' })).problems).toEqual([]);
});

test('prose, references and flags stay', async () => {
  const text = '# Password: the one you chose\nPASSWORD=${FROM_VAULT}\nUSE_TOKEN=true\nSECRET=\n';
  expect(await cleaned('dotenv', text)).toBe(text);
});

test('a setting that is known to be secret goes, whatever its name', async () => {
  expect(await cleaned('dotenv', 'A=x\n# A=y\nB=z\n', ([key]) => key === 'A')).toBe('A=\n# A=\nB=z\n');
});

test('a secret of one file is taken out of the others', async () => {
  const files = [await openFile('PASS=s3same\n', { format: 'dotenv' }), await openFile('{"run": "login s3same"}')];
  const found = findSecrets(files.map((file) => ({ file })));
  expect(redact(files[1], found[1]).text).toBe('{"run": "login CHANGE_ME"}');
});

test('a password that is also an ordinary word is not hunted down, but is reported', async () => {
  const file = await openFile('USER=shop\nPASS=shop\nDIR=/srv/shop\n', { format: 'dotenv' });
  const [found] = findSecrets([{ file }]);
  const { text } = redact(file, found);
  expect(text).toBe('USER=shop\nPASS=\nDIR=/srv/shop\n');
  expect(stillSpelled(text, found)).toMatchObject([{ path: ['PASS'], line: 2, where: 'live' }]);
});

test('only the chosen secrets go', async () => {
  const file = await openFile('PASS=a\nTOKEN=b\n', { format: 'dotenv' });
  expect(redact(file, findSecrets([{ file }])[0].slice(1)).text).toBe('PASS=a\nTOKEN=\n');
});

test('a marked text goes wherever it stands, and other values keep the words that they share with a secret', async () => {
  const file = await openFile('# ask Ann\nPASS=write-all\nRUN=fmt --write-all\nOWNER="Ann B"\n', { format: 'dotenv' });
  const { text } = redact(file, findSecrets([{ file }], ['Ann'])[0]);
  expect(text).toBe('# ask CHANGE_ME\nPASS=\nRUN=fmt --write-all\nOWNER=" B"\n');
});

test('a copy of a secret stays in a key', async () => {
  expect(await cleaned('yaml', 'token: x7Kq2mfaB1\na_x7Kq2mfaB1: 1\n')).toBe('token: ""\na_x7Kq2mfaB1: 1\n');
});

test('plain text gets a stand-in that can be searched for', async () => {
  expect(await cleaned('text', "define('DB_PASSWORD', 'word');\n")).toBe("define('DB_PASSWORD', 'CHANGE_ME');\n");
});

test('long random strings are pointed out, but no digest, path or name', () => {
  const text = `a: x7Kq2mfaB1x7Kq2mfaB1zz\nb: app@sha256:${'9f'.repeat(32)}\nc: /usr/share/applications/some-long-name-2024\n`;
  expect(suspectsIn(text)).toEqual([{ text: 'x7Kq2mfaB1x7Kq2mfaB1zz', line: 1 }]);
});
