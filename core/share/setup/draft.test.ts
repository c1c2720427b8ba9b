import { expect, test } from 'vitest';
import { openFile } from '../../document/open.js';
import { loadSchema } from '../../schema/sources/load.js';
import { candidatesIn } from './candidates.js';
import { printSetup, questionsOf } from './definition.js';
import { draftSteps } from './draft.js';
import { cleanOriginals, publish } from './publish.js';
import { outputName } from './titles.js';

async function drafted(name, text, { guide, edit = (question) => question } = {}) {
  const originals = [{ name, output: outputName(name), file: await openFile(text, { name }), guide }];
  const first = draftSteps(cleanOriginals(originals).flatMap(candidatesIn));
  const steps = first.map((step) => ({ ...step, questions: step.questions.map(edit) }));
  const secrets = questionsOf({ steps }).flatMap(({ secret, writes }) => (secret ? writes : []));
  return publish({ title: 'App', steps }, cleanOriginals(originals, secrets));
}
const outline = ({ steps }) => steps.map(({ title, questions }) => [title, ...questions.map(({ id }) => id)]);

const ENV = `# --- Address ---
# Where people reach it.
PUBLIC_URL=https://photos.example.org
PORT=8080

# --- Database ---
DB_PASSWORD=hunter2
# DB_PASSWORD=0ldpass
# DB_URL=postgres://user:password@host
DB_NAME=<name>

# --- Mail (optional) ---
SMTP_PORT=
`;

test('steps come from banners, and questions from placeholders, secrets and empty values', async () => {
  const setup = await drafted('.env.example', ENV);
  expect(outline(setup)).toEqual([
    ['Address', 'PUBLIC_URL'],
    ['Database', 'DB_PASSWORD', 'DB_NAME'],
    ['Mail (optional)', 'SMTP_PORT'],
  ]);
  expect(questionsOf(setup)).toMatchObject([
    {
      title: 'Public URL',
      help: 'Where people reach it.',
      required: true,
      default: '',
      example: 'https://photos.example.org',
    },
    { secret: true, required: true, writes: [{ file: '.env', path: ['DB_PASSWORD'] }] },
    { example: '<name>' },
    { type: 'integer', maximum: 65535 },
  ]);
});

test("the maintainer's secrets stay out, and the examples in comments stay in", async () => {
  const setup = await drafted('.env', ENV);
  expect(setup.files[0].template).toBe(ENV.replace('hunter2', '').replace('0ldpass', ''));
  expect(printSetup(setup)).not.toMatch(/hunter2|0ldpass/);
});

test('marking a question secret takes its value out of the template, the help and the example', async () => {
  const setup = await drafted('.env', '# Ours is z9y8x7.\nCODE=z9y8x7\n', {
    edit: (question) => ({ ...question, secret: true }),
  });
  expect(questionsOf(setup)).toHaveLength(1);
  expect(printSetup(setup)).not.toContain('z9y8x7');
});

test('steps come from sections, and questions from what a schema requires', async () => {
  const db = {
    required: ['engine', 'pool'],
    properties: { engine: { enum: ['a', 'b'] }, pool: { type: 'integer', minimum: 1 } },
  };
  const guide = await loadSchema(JSON.stringify({ properties: { db } }));
  const setup = await drafted('config.sample.yaml', 'web:\n  host:\n  port: 80\ndb:\n  engine: a\n', { guide });
  expect(outline(setup)).toEqual([
    ['Web', 'web.host'],
    ['DB', 'db.engine', 'db.pool'],
  ]);
  expect(setup.steps[1].questions).toMatchObject([
    { type: 'choice', choices: ['a', 'b'] },
    { type: 'integer', minimum: 1, required: true },
  ]);
});

test('a long flat file is grouped by how its names begin', async () => {
  const keys = ['TZ', ...['DB', 'MAIL'].flatMap((prefix) => ['A', 'B', 'C', 'D'].map((rest) => `${prefix}_${rest}`))];
  const { steps } = await drafted('.env', keys.map((key) => `${key}=\n`).join(''));
  expect(steps.map(({ title }) => title)).toEqual(['General', 'DB', 'Mail']);
});

test.each([
  ['.env.example', '.env'],
  ['sample.env', '.env'],
  ['config.sample.yaml', 'config.yaml'],
  ['example-config.toml', 'config.toml'],
  ['database.yml.sample', 'database.yml'],
  ['default.conf', 'default.conf'],
])('%s is meant to become %s', (name, output) => {
  expect(outputName(name)).toBe(output);
});

test('a password of "null" is asked for, and stays in the template', async () => {
  const setup = await drafted('.env.example', 'MAIL_PASSWORD=null\n');
  expect([outline(setup), setup.files[0].template]).toEqual([[['Settings', 'MAIL_PASSWORD']], 'MAIL_PASSWORD=null\n']);
});
