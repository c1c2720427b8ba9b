import { expect, test as base } from '@playwright/test';
import { readLink } from '../../core/share/link/link.js';
import { box } from './command.js';

const test = base.extend({ box });
const runner = (box) => (args, env) =>
  box.run(args, { env: { XDG_CONFIG_HOME: box.path('config'), ...env }, maxBuffer: 2e7 });
const textIn = async (link, options) => String(Buffer.from((await readLink(link, options)).files[0].bytes));

test('link leaves secrets out, says so, and leads to the address that was set', async ({ box }) => {
  box.write({ '.env': 'A=1\nDB_PASSWORD=hunter2\n', 'bad.toml': 'a = "\n' });
  const run = runner(box);
  const local = run('link .env');
  expect(await textIn(local.stdout)).toBe('A=1\nDB_PASSWORD=\n');
  expect(local.stderr).toMatch(/^\.env:2: left out DB_PASSWORD\nThis link leads to this machine/);

  expect(run('link --set-address example.org/conf/').status).toBe(0);
  const hosted = run('link .env --keep-secrets', { CONFWEAVE_PASSPHRASE: 'pw' });
  expect([hosted.stdout.split('#')[0], hosted.stderr]).toEqual(['https://example.org/conf/', '']);
  expect(await textIn(hosted.stdout, { passphrase: 'pw' })).toContain('hunter2');
  expect(await textIn(/#cw1-[\w-]+/.exec(run('link .env --html').stdout)[0])).toBe('A=1\nDB_PASSWORD=\n');
  for (const refused of ['link', 'link bad.toml', 'link .env --address ftp://a'])
    expect(run(refused)).toMatchObject({ status: 2, stdout: '' });
});

test('setup prints a draft, leaves it alone while the template stays, and carries it over to a newer one', async ({
  box,
}) => {
  const env = 'SITE_URL=https://example.com\nSECRET_KEY=changeme\n';
  box.write({ '.env.example': env });
  const run = runner(box);
  const edited = run('setup .env.example --title Photos').stdout.replace('"Site URL"', '"Where it lives"');
  box.write({ 'app.setup.json': edited });
  expect(run('setup app.setup.json .env.example')).toEqual({ status: 0, stdout: edited, stderr: '' });

  box.write({ '.env.example': `${env}ADMIN_EMAIL=\n` });
  const { stdout, stderr } = run('setup app.setup.json .env.example --link --address example.org');
  const { setup } = await readLink(stdout);
  expect([setup.title, stderr]).toEqual(['Photos', 'added: Admin email\n']);
  expect(setup.steps.flatMap(({ questions }) => questions.map(({ title }) => title))).toEqual([
    'Where it lives',
    'Secret key',
    'Admin email',
  ]);
});
