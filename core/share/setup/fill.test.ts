import { describe, expect, test } from 'vitest';
import { checkSetup } from './definition.js';
import { fillSetup } from './fill.js';
import { openTemplates } from './template.js';

const ask = (id, more = {}, path = [id]) => ({ id, title: id, type: 'text', writes: [{ file: 'f', path }], ...more });

async function filled(file, questions, answers) {
  const files = [{ name: 'f', ...file }];
  const setup = checkSetup({ confweave: 'setup', version: 1, title: '', steps: [{ title: '', questions }], files });
  const result = fillSetup(setup, await openTemplates(setup), new Map(Object.entries(answers)));
  const [{ file: written, marks }] = result.files;
  return { text: written.text, bytes: written.bytes(), marks, faults: Object.fromEntries(result.faults) };
}
const env = (template) => ({ format: 'dotenv', template });
const yaml = (template) => ({ format: 'yaml', template });

describe('answers', () => {
  test('change their values and nothing else, and never become syntax', async () => {
    const { text } = await filled(env('# hi\r\nA=1 # one\r\nB=\r\nC=3'), [ask('A'), ask('B'), ask('C')], { B: 'x #y' });
    expect(text).toBe("# hi\r\nA=1 # one\r\nB='x #y'\r\nC=3");
  });

  test('enable a commented-out setting, which otherwise stays as it is', async () => {
    const { text, marks } = await filled(env('# A=1\n# B=2\n# C=3\n'), [ask('A'), ask('B'), ask('C')], {
      A: '100',
      C: '3',
    });
    expect(text).toBe('A=100\n# B=2\nC=3\n');
    expect(marks.map(({ from, to, changed }) => [text.slice(from, to), changed])).toEqual([
      ['100', true],
      ['2', false],
      ['3', true],
    ]);
  });

  test('enable a commented-out block once', async () => {
    const questions = [ask('h', {}, ['mail', 'host']), ask('p', { type: 'integer' }, ['mail', 'port'])];
    const { text } = await filled(yaml('a: 1\n# mail:\n#   host: x\n#   port: 25\n'), questions, { h: 'mx', p: '587' });
    expect(text).toBe('a: 1\nmail:\n  host: mx\n  port: 587\n');
  });

  test('take the type and the spelling that the template has', async () => {
    const questions = [
      ask('a', { type: 'boolean' }),
      ask('b', { type: 'boolean' }),
      ask('c', { type: 'number' }),
      ask('d'),
      ask('e', { type: 'list' }),
    ];
    const answers = { a: 'true', b: 'true', c: '1.5', d: '80', e: 'x\n\ny' };
    const { text } = await filled(
      { format: 'json', template: '{"a": false, "b": "no", "c": null, "d": "", "e": ["z"]}' },
      questions,
      answers,
    );
    expect(text).toBe('{"a": true, "b": "yes", "c": 1.5, "d": "80", "e": ["x", "y"]}');
  });

  test('go to every target, and add a key that is missing', async () => {
    const writes = [
      { file: 'f', path: ['HOST'] },
      { file: 'f', path: ['URL'], as: 'https://{}/' },
    ];
    expect((await filled(env('HOST=\n'), [ask('h', { writes })], { h: 'a.org' })).text).toBe(
      'HOST=a.org\nURL=https://a.org/\n',
    );
  });

  test('that are untouched change nothing, even a value of blanks', async () => {
    expect((await filled(env('A=" "\n'), [ask('A')], {})).text).toBe('A=" "\n');
  });

  test('keep the encoding and the byte order mark', async () => {
    const { bytes } = await filled({ ...env('\ufeffA=\n'), encoding: 'utf-16le' }, [ask('A')], { A: 'é' });
    expect(Buffer.from(bytes)).toEqual(Buffer.from('\ufeffA=é\n', 'utf16le'));
  });
});

test('a question that does not apply leaves the template alone, and so do those that depend on it', async () => {
  const questions = [
    ask('DB', { type: 'choice', choices: ['lite', 'pg'] }),
    ask('HOST', { when: { question: 'DB', is: ['pg'] }, required: true }),
    ask('PORT', { when: { question: 'HOST' } }),
  ];
  const template = 'DB=lite\n# HOST=db\nPORT="1"\n';
  expect((await filled(env(template), questions, { DB: 'pg', HOST: 'h', PORT: '2' })).text).toBe(
    'DB=pg\nHOST=h\nPORT="2"\n',
  );
  expect(await filled(env(template), questions, { DB: 'lite', HOST: 'h', PORT: '2' })).toMatchObject({
    text: template,
  });
  expect((await filled(env(template), questions, {})).faults).toEqual({});
});

test.each([
  [{ required: true }, ' ', /needs an answer/],
  [{ type: 'url' }, 'example.org', /whole address/],
  [{ type: 'host' }, 'https://example.org', /host name only/],
  [{ type: 'email' }, 'me.example.org', /e-mail address/],
  [{ pattern: '[a-z]+', expected: 'small letters' }, 'a1', /^Enter small letters\.$/],
  [{ pattern: '(a+)+' }, `${'a'.repeat(60)}!`, /matches/],
  [{ type: 'integer' }, '1.5', /whole number/],
  [{ type: 'number' }, '0x10', /a number/],
  [{ type: 'number', maximum: 9 }, '10', /9 or less/],
  [{ type: 'choice', choices: [1] }, '2', /one of the choices/],
  [{}, 'Ж', /windows-1252/i],
])('a bad answer is named and not written: %j', async (more, answer, fault) => {
  const result = await filled({ ...env('# A=1\n'), encoding: 'windows-1252' }, [ask('A', more)], { A: answer });
  expect(result).toMatchObject({ text: '# A=1\n', faults: { A: expect.stringMatching(fault) } });
});

test.each([
  [[ask('A', { requierd: true })], /questions\[0\]\.requierd/],
  [[ask('A'), ask('A')], /same id/],
  [[ask('A', { when: { question: 'A' } })], /earlier question/],
  [[ask('A', { pattern: '(' })], /regular expression/],
  [[ask('A', { automatic: true })], /needs "generate"/],
  [[ask('A', { type: 'choice' })], /needs choices/],
  [[ask('A', { writes: [{ file: 'other', path: ['A'] }] })], /does not have/],
])('a faulty setup is refused with the place of the fault (%#)', async (questions, message) => {
  await expect(filled(env(''), questions, {})).rejects.toMatchObject({
    code: 'link-invalid',
    message: expect.stringMatching(message),
  });
});
