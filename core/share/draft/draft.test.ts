import { describe, expect, test } from 'vitest';
import { openFile } from '../../document/open.js';
import { loadSchema } from '../../schema/sources/load.js';
import { printSetup, questionsOf } from '../setup/definition.js';
import { fillSetup } from '../setup/fill.js';
import { automaticAnswers, generated } from '../setup/generate.js';
import { cleanOriginals, originalsIn } from '../setup/publish.js';
import { openTemplates } from '../setup/template.js';
import { outputName } from '../setup/titles.js';
import { draftSteps } from './draft.js';
import { setupOf } from './from-templates.js';
import { refreshSteps } from './refresh.js';

const originalsOf = (files, guide) =>
  Promise.all(
    Object.entries(files).map(async ([name, text]) => ({
      name: outputName(name),
      output: outputName(name),
      file: await openFile(text, { name }),
      guide,
    })),
  );
const drafted = async (files, guide) => setupOf(await originalsOf(files, guide), { title: 'App' });
const questionsIn = async (env) => questionsOf(await drafted({ '.env.example': env }));
const outline = ({ steps }) => steps.map(({ title, questions }) => [title, ...questions.map(({ id }) => id)]);

async function finished(setup, answers = {}) {
  const typed = new Map([...automaticAnswers(setup), ...Object.entries(answers)]);
  const { files, faults } = fillSetup(setup, await openTemplates(setup), typed);
  expect([...faults]).toEqual([]);
  return files.map(({ file }) => file);
}

const ENV = `# --- Address ---
# Where people reach it.
PUBLIC_URL=https://photos.example.org
CALLBACK=https://photos.example.org/back
PORT=8080
BANNER=

# --- Database ---
DB_PASSWORD=hunter2
# DB_PASSWORD=0ldpass
# DB_URL=postgres://user:password@host
DB_NAME=<name>

# --- Search (optional) ---
SEARCH_ENABLED=true
SEARCH_HOST=search.example.org

# --- Mail ---
SMTP_HOST=
SMTP_PORT=587
SMTP_FROM=hello@example.org

# --- Keys ---
SECRET_KEY_BASE=
`;

describe('a first draft', () => {
  test('asks what matters, puts each feature behind a switch, and generates what only the app needs', async () => {
    const setup = await drafted({ '.env.example': ENV });
    expect(outline(setup).slice(0, 5)).toEqual([
      ['Address', 'PUBLIC_URL'],
      ['Database', 'DB_PASSWORD', 'DB_NAME'],
      ['Options', 'SEARCH_ENABLED', 'send-mail'],
      ['Search', 'SEARCH_HOST'],
      ['Mail', 'SMTP_HOST', 'SMTP_PORT', 'SMTP_FROM'],
    ]);
    const answers = { PUBLIC_URL: 'https://a.test/', DB_PASSWORD: 'pw', DB_NAME: 'db' };
    const [{ value }] = await finished(setup, answers);
    expect(value).toEqual({
      ...answers,
      CALLBACK: 'https://a.test/back',
      PORT: '8080',
      BANNER: '',
      SEARCH_ENABLED: 'false',
      SMTP_HOST: '',
      SMTP_PORT: '587',
      SECRET_KEY_BASE: expect.stringMatching(/^\w{64}$/),
    });
    const [on] = await finished(setup, { ...answers, SEARCH_ENABLED: 'true', SEARCH_HOST: 's.test' });
    expect(on.value).toMatchObject({ SEARCH_ENABLED: 'true', SEARCH_HOST: 's.test' });
  });

  test("keeps the maintainer's secrets out, and the examples in comments in", async () => {
    const setup = await drafted({ '.env': ENV });
    expect(setup.files[0].template).toBe(ENV.replace('hunter2', '').replace('0ldpass', ''));
    expect(printSetup(setup)).not.toMatch(/hunter2|0ldpass/);
  });

  test.each([
    ['# DOMAIN=https://app.domain.tld\n# WORKERS=4\n', { id: 'DOMAIN', type: 'url' }],
    ['SITE_URL=http://localhost:3000\nLOG=\n', { id: 'SITE_URL', type: 'url' }],
    ['ADMIN_EMAIL=admin@example.com\nA=1\n', { type: 'email', required: true, default: '' }],
    ['A=1\n\n# @required @type=enum(a, b)\nMODE=\n', { type: 'choice', choices: ['a', 'b'], required: true }],
    ['A=1\n\n# @sensitive\nCODE=z9y8x7\n', { id: 'CODE', secret: true }],
    ['# At least 12 characters.\nADMIN_PASSWORD=\n', { pattern: '.{12,}', generate: { length: 32 } }],
  ])('of %j has one question', async (env, question) => {
    expect(await questionsIn(env)).toMatchObject([question]);
  });

  test('asks for what a schema requires', async () => {
    const db = {
      required: ['engine', 'pool'],
      properties: { engine: { enum: ['a', 'b'] }, pool: { type: 'integer', minimum: 1 } },
    };
    const guide = await loadSchema(JSON.stringify({ properties: { db } }));
    const setup = await drafted({ 'config.sample.yaml': 'web:\n  port: 80\ndb:\n  engine: a\n' }, guide);
    expect(outline(setup)).toEqual([['DB', 'db.engine', 'db.pool']]);
    expect(questionsOf(setup)).toMatchObject([
      { type: 'choice', choices: ['a', 'b'] },
      { type: 'integer', minimum: 1, required: true },
    ]);
  });

  test('tells settings of one name apart', async () => {
    const text =
      'access:\n  rules:\n    - { domain: a.example.com, policy: open }\n    - { domain: b.example.com, policy: shut }\n';
    const titles = questionsOf(await drafted({ 'a.yaml': text })).map(({ title }) => title);
    expect(titles).toEqual(['Rules domain (policy: open)', 'Rules domain (policy: shut)']);
  });
});

describe('a secret', () => {
  test.each([
    ['# Make one with `openssl rand -hex 32`\nSECRET_KEY=', /^[\da-f]{64}$/],
    ['# openssl rand -base64 32\nAUTH_SECRET=', /^[\w+/]{43}=$/],
    ['# python -c "import secrets; print(secrets.token_urlsafe(50))"\nSECRET_KEY=', /^[\w-]{67}$/],
    ["# tr -dc 'a-z0-9' </dev/urandom | head -c 20\nSALT=", /^\w{20}$/],
    ['# Exactly 16 characters\nENCRYPTION_KEY=', /^\w{16}$/],
    ['# Use uuidgen\nSESSION_SECRET=', /^[\da-f-]{36}$/],
    ['APP_KEY=base64:2mWq0cVt8rXy1LkPz7uJd4hGf6sAe9oNb3iKx5TQwE0=', /^base64:[\w+/]{43}=$/],
    ['# Generate both with openssl rand -hex 8\nFIRST_SECRET=\nSECOND_SECRET=', /^[\da-f]{16}$/],
  ])('is generated as %j says', async (env, form) => {
    const question = (await questionsIn(`${env}\n`)).at(-1);
    expect([question.automatic, generated(question.generate)]).toEqual([true, expect.stringMatching(form)]);
  });

  test.each([
    'PAYCO_SECRET_KEY=',
    'CHATBOT_API_KEY=your-key-here',
    '# Generate a token in your settings\nFORGE_TOKEN=',
    'SMTP_PASSWORD=changeme',
    'AWS_SECRET_ACCESS_KEY=',
    'OIDC_CLIENT_SECRET=',
    '# Generate with `make keys`\nPUSH_PRIVATE_KEY=',
  ])('that comes from elsewhere is asked, and never generated: %j', async (env) => {
    const secrets = (await questionsIn(`${env}\n`)).filter(({ secret }) => secret);
    expect(secrets.map(({ generate }) => generate)).toEqual([undefined]);
  });

  test('that the maintainer marks leaves the template, the help and the example', async () => {
    const originals = await originalsOf({ '.env': '# Ours is z9y8x7.\nCODE=z9y8x7\n' });
    const steps = draftSteps(cleanOriginals(originals)).map((step) => ({
      ...step,
      questions: step.questions.map((each) => ({ ...each, secret: true })),
    }));
    const setup = setupOf(originals, { title: 'App', steps });
    expect(questionsOf(setup)).toHaveLength(1);
    expect(printSetup(setup)).not.toContain('z9y8x7');
  });
});

const COMPOSE = `services:
  app:
    environment:
      - DATABASE_URL=postgres://app:changeme@db:5432/app
      - JWT_SECRET=changeme
      - ADMIN_EMAIL=\${ADMIN_EMAIL:?}
  db:
    image: postgres:17
    environment:
      POSTGRES_PASSWORD: changeme
  cache:
    image: redis
    command: redis-server --requirepass changeme
`;

test('one database has one password, in every file and form, and other secrets have their own', async () => {
  const setup = await drafted({ '.env.example': 'DB_PASSWORD=\n', 'compose.yaml': COMPOSE });
  const [env, compose] = await finished(setup, { DB_PASSWORD: 'p@ss/$x', ADMIN_EMAIL: 'me@a.test' });
  const { app, db, cache } = compose.value.services;
  expect(env.value).toEqual({ DB_PASSWORD: 'p@ss/$x', ADMIN_EMAIL: 'me@a.test' });
  expect(db.environment.POSTGRES_PASSWORD).toBe('p@ss/$$x');
  expect(app.environment.slice(0, 2)).toEqual([
    'DATABASE_URL=postgres://app:p%40ss%2F%24x@db:5432/app',
    expect.stringMatching(/^JWT_SECRET=\w{32}$/),
  ]);
  expect(cache.command).toMatch(/^redis-server --requirepass \w{32}$/);
  expect(cache.command).not.toContain(app.environment[1].slice(-32));
});

test('the parts of a URL to a server of the newcomer are asked one by one', async () => {
  const setup = await drafted({ '.env': 'DATABASE_URL=mysql://user:<password>@localhost:3306/app?ssl=1\n' });
  const answers = Object.fromEntries(questionsOf(setup).map(({ id }, i) => [id, ['db.test', 'me', 'a:b', 'shop'][i]]));
  expect((await finished(setup, answers))[0].value.DATABASE_URL).toBe('mysql://me:a%3Ab@db.test:3306/shop?ssl=1');
});

test("a newer template keeps the maintainer's edits, follows items that moved, and adds and drops questions", async () => {
  const compose = (...items) => ({
    'compose.yaml': `services:\n  app:\n    environment:\n${items.map((item) => `      - ${item}\n`).join('')}`,
  });
  const setup = await drafted(compose('SITE_URL=https://example.com', 'OWNER=changeme'));
  const edited = setup.steps.map((step) => ({
    ...step,
    questions: step.questions.map((each) => ({ ...each, title: `My ${each.title}` })),
  }));
  const newer = await originalsOf(compose('ADMIN_PASSWORD=', 'DEBUG=0', 'SITE_URL=https://example.com'));
  const { steps, added, dropped } = refreshSteps(edited, await originalsIn(setup), cleanOriginals(newer));
  expect([added, dropped]).toEqual([['Admin password'], ['My Owner']]);
  const next = setupOf(newer, { title: 'App', steps });
  expect(questionsOf(next).map(({ title }) => title)).toEqual(['My Site URL', 'Admin password']);
  const [file] = await finished(next, { SITE_URL: 'https://a.test', ADMIN_PASSWORD: 'pw' });
  expect(file.value.services.app.environment).toEqual(['ADMIN_PASSWORD=pw', 'DEBUG=0', 'SITE_URL=https://a.test']);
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
