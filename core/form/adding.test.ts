import { expect, test } from 'vitest';
import { openFile } from '../document/open.js';
import { addAnswer } from './adding.js';
import { namesFor, offerFor, offersOfMore, promptFor } from './offers.js';
import { Form } from './rows.js';
import { scheduleFault } from './schedule.js';
import { pasteInto } from './snippet.js';

/** Each entry is what is typed before one Enter, with a tab between the fields. */
async function added(name, text, path, ...entries) {
  let file = await openFile(text, { name });
  let offer = offerFor(file, file.tree.find(path));
  for (const entry of entries) {
    const prompt = promptFor(file, undefined, offer);
    const texts = entry.split('\t');
    const name = prompt.named ? texts.shift() : '';
    const cells = Object.fromEntries(prompt.fields?.map(({ key }, i) => [key, texts[i] ?? '']) ?? []);
    ({ file, next: offer } = addAnswer(file, undefined, offer, prompt, { name, text: texts[0], cells }));
  }
  return file.text.slice(text.length).trim();
}

test.each([
  ['a.yaml', 'a: x\n', [], ['b\ttrue', 'c\t8080', 'd\t1.10'], 'b: true\nc: 8080\nd: 1.10'],
  ['a.yaml', 'a: x\n', [], ['tls', 'port\t443'], 'tls:\n  port: 443'],
  ['a.yaml', 'a: x\n', [], ['hosts', 'one', 'two'], 'hosts:\n  - one\n  - two'],
  ['a.yaml', 'tags:\n  - "a"\n', ['tags'], ['b', '1'], '- "b"\n  - "1"'],
  ['a.yaml', 'a: x\n', [], ['ports\t8000:8000', '81:81'], 'ports:\n  - 8000:8000\n  - 81:81'],
  ['a.yaml', 'a: x\n', [], ['retries\t3', 'docs\thttp://a'], 'retries: 3\ndocs: http://a'],
  ['a.yaml', 'needs:\n  a: ^1.0\n', ['needs'], ['b\t1.3'], 'b: "1.3"'],
  ['a.yaml', 'networks:\n  a:\n', ['networks'], ['b'], 'b:'],
  ['.env', 'A=1\n', [], ['B=two'], 'B=two'],
  ['a.ini', '[a]\nx = 1\n', [], ['mail', 'host\tb'], '[mail]\nhost = b'],
  ['.gitconfig', '[remote "a"]\n\turl = x\n', [], ['remote b', 'url\ty'], '[remote "b"]\n\turl = y'],
  ['crontab', '0 1 * * * a\n', [], ['@daily\tb -c'], '@daily b -c'],
  ['hosts', '127.0.0.1 a\n', [], ['10.0.0.1 b c'], '10.0.0.1 b c'],
])('%s with %j, at %j, takes %j', async (name, text, path, entries, expected) => {
  expect((await added(name, text, path, ...entries)).replace(/^(10\S+) +/, '$1 ')).toBe(expected);
});

test('a line that lacks fields is refused with their names', async () => {
  await expect(added('fstab', '/dev/a / ext4 defaults 0 1\n', [], '/dev/b')).rejects.toThrow(/mountpoint, type/);
});

test('names come from the siblings and the comments, and blocks offer one more of their kind', async () => {
  const yaml = await openFile('jobs:\n  a:\n    x: 1\n    y: 2\n  b:\n    x: 1\n    # z: 3\n', { format: 'yaml' });
  expect(namesFor(yaml, undefined, ['jobs', 'b'])).toEqual(['y', 'z']);
  const nginx = await openFile('server {\n  location / {\n    root /a;\n  }\n}\n', { format: 'nginx' });
  expect(offersOfMore(nginx, nginx.tree.find(['server'])).map(({ label }) => label)).toEqual(['Add location']);
});

test.each([
  ['yaml', 'a:\n  x: 1\nb: 2\n', ['a'], 'a:\n    # Why\n    y: 2\n', 'a:\n  x: 1\n  # Why\n  y: 2\nb: 2\n'],
  ['yaml', 'a:\n  - x\n', ['a'], '- y # Why\n- z\n', 'a:\n  - x\n  - y # Why\n  - z\n'],
  ['ini', '[a]\r\nx = 1\r\n[b]\r\n', ['a'], '; Why\ny = 2\n', '[a]\r\nx = 1\r\n; Why\r\ny = 2\r\n[b]\r\n'],
  ['json', '{\n  "x": 1\n}\n', [], '"y": 2,\n"z": 3,\n', '{\n  "x": 1,\n  "y": 2,\n  "z": 3\n}\n'],
])('a %s snippet is pasted into %j at %j', async (format, text, path, snippet, expected) => {
  expect(pasteInto(await openFile(text, { format }), path, snippet).file.text).toBe(expected);
});

test.each(['x: 2\ny: 3\n', 'y: [\nz: 3\n', '# only\n# words\n'])('the snippet %j is refused', async (snippet) => {
  const file = await openFile('a:\n  x: 1\n', { format: 'yaml' });
  expect(() => pasteInto(file, ['a'], snippet)).toThrow(expect.objectContaining({ name: 'EditError' }));
});

test.each([
  [
    'nginx',
    'server {\n  include a;\n  server_name b.org;\n}\n',
    ['section server · b.org', 'setting include', 'setting server_name'],
  ],
  ['yaml', 'rules:\n  - when:\n      a: 1\n', ['section rules', 'section when', 'setting a']],
  ['yaml', 'a: []\nb: {}\n', ['empty a', 'empty b']],
  ['yaml', 'env:\n  - name: A\n    value: b\n', ['section env', 'columns ', 'record 1']],
])('the rows of the %s %j', async (format, text, expected) => {
  const { rows } = new Form(await openFile(text, { format }));
  expect(rows.filter(({ kind }) => kind !== 'add').map(({ kind, label }) => `${kind} ${label}`)).toEqual(expected);
});

test.each([
  ['*/5 0-23 1,15 jan-mar mon-sun', undefined],
  ['60 * * * *', 0],
  ['0 5-3 * * *', 1],
  ['0 0 30 2 *', 2],
  ['0 0 * */0 *', 3],
])('the schedule %j is wrong in field %s', (schedule, field) => expect(scheduleFault(schedule)?.field).toBe(field));
