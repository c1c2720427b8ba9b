import { writeFile } from 'node:fs/promises';
import { pathToFileURL } from 'node:url';
import { makeLink } from '../core/share/link/link.js';
import { linkIn, test } from './links.js';
import { button, download, downloadText, expect, expectAccessible, field, openFile, upload, retype } from './page.js';
import { expectStored } from './stored.js';

const TEMPLATE = `# Copy to .env and fill in.

# --- Address ---
PUBLIC_URL=https://photos.example.org
PORT=8080

# --- Database ---
# sqlite or postgres
DB_ENGINE=sqlite
# DB_HOST=localhost
DB_PASSWORD=hunter2
`;
const title = (page) => page.getByRole('heading', { level: 1 });
const answer = (page, name) => page.getByRole('main').getByLabel(name, { exact: true });
const next = (page) => button(page, 'Next').click();
const downloadOf = async (page, name) =>
  (await download(page, button(page.getByRole('group', { name, exact: true }), 'Download'))).toString();

async function startMaking(page) {
  await openFile(page, '.env.example', TEMPLATE);
  await button(page, 'Make setup link').click();
  await expect(button(page, 'Get link')).toBeVisible();
}

async function finishMaking(page) {
  await button(page, 'Get link').click();
  return linkIn(page);
}

test('the first draft gives a newcomer a finished file, through a reload @firefox', async ({ page, stranger }) => {
  await startMaking(page);
  const other = await stranger(await finishMaking(page));
  await expect(title(other)).toHaveText('Address');
  expect(await other.evaluate(() => location.hash)).toBe('');
  await expect(other.getByRole('alert')).toHaveCount(0);
  await next(other);
  await expect(other.getByRole('alert')).toHaveText('This needs an answer.');
  await expect(answer(other, 'Public URL')).toBeFocused();
  await retype(answer(other, 'Public URL'), 'https://pics.test');
  await expect(other.getByLabel('The file so far')).toContainText('PUBLIC_URL=https://pics.test');
  await next(other);

  await button(other, 'Generate').click();
  const password = await answer(other, 'DB password').inputValue();
  expect(password).toMatch(/^\w{32}$/);
  await expect(other.getByLabel('The file so far')).toContainText('DB_PASSWORD=••••');
  await other.reload();
  await expect(answer(other, 'DB password')).toHaveValue(password);
  const loaded = await other.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  const scripts = await Promise.all(loaded.map(async (url) => (await page.request.get(url)).text()));
  expect(scripts.map((code) => code.includes('cm-scroller'))).toEqual(loaded.map(() => false));
  await next(other);
  expect(await downloadOf(other, '.env')).toBe(
    TEMPLATE.replace('photos.example.org', 'pics.test').replace('hunter2', password),
  );
});

const COMPOSE = `services:
  app:
    image: example/photos
    env_file: .env
    environment:
      - DATABASE_URL=postgres://photos:changeme@db:5432/photos
  db:
    image: postgres:17
    environment:
      POSTGRES_PASSWORD: changeme
`;
const ENV = `SITE_URL=http://localhost:3000
DB_PASSWORD=changeme
# Generate with: openssl rand -hex 32
SECRET_KEY=

SMTP_ENABLED=false
SMTP_HOST=
SMTP_FROM=photos@example.com
`;

/** Presses "Save as web page", and gives the address of the file on disk. */
async function savedPage(page) {
  await linkIn(page);
  const path = test.info().outputPath('saved.html');
  await writeFile(path, await download(page, button(page, 'Save as web page')));
  return pathToFileURL(path).href;
}

test('a Compose file and its .env.example become a web page that writes both from disk', async ({ page, stranger }) => {
  await openFile(page, 'compose.yaml', COMPOSE);
  await openFile(page, '.env.example', ENV);
  await upload(page, 's.json', '{"properties": {"SMTP_HOST": {"type": "string", "maxLength": 9}}}', 'Open schema');
  await expect(page.getByText('s.json')).toBeVisible();
  await button(page, 'Make setup link').click();
  await button(page, 'Also write compose.yaml').click();
  await page.getByLabel('Next steps').fill('Then run:\n```\ndocker compose up -d\n```');
  await button(page, 'Get link').click();

  const other = await stranger(await savedPage(page), { offline: true });
  await answer(other, 'Site URL').fill('https://photos.test');
  await next(other);
  await other.getByRole('switch', { name: 'Send mail?' }).check();
  await next(other);
  await answer(other, 'SMTP host').fill('much.too.long');
  await answer(other, 'SMTP from').fill('nobody');
  await answer(other, 'SMTP host').focus();
  await expect(other.getByRole('alert')).toHaveText([/9/, /e-mail address/]);
  await answer(other, 'SMTP host').fill('mx.test');
  await answer(other, 'SMTP from').fill('me@photos.test');
  await next(other);
  await expect(other.locator('pre')).toHaveText('docker compose up -d');
  await other.getByText('2 secrets were generated for you').click();
  await answer(other, 'DB password').fill('p@ss$1');
  const key = await answer(other, 'Secret key').inputValue();
  expect(key).toMatch(/^[\da-f]{64}$/);
  await expectAccessible(other);

  await other.reload();
  expect(await downloadOf(other, '.env')).toBe(`SITE_URL=https://photos.test
DB_PASSWORD='p@ss$1'
# Generate with: openssl rand -hex 32
SECRET_KEY=${key}

SMTP_ENABLED=true
SMTP_HOST=mx.test
SMTP_FROM=me@photos.test
`);
  expect(await downloadOf(other, 'compose.yaml')).toBe(
    COMPOSE.replace('changeme', 'p%40ss%241').replace('changeme', () => '"p@ss$$1"'),
  );
  expect(String(await download(other, button(other, 'Save as ZIP')))).toContain('.envSITE_URL=https://photos.test');
  await expect(other.locator('meta[http-equiv="Content-Security-Policy"]')).toHaveAttribute(
    'content',
    /^default-src 'none'; connect-src 'none';/,
  );
});

test('a config is saved as a web page, and a reload of that keeps the edit', async ({ page, stranger }) => {
  await openFile(page, 'app.toml', 'port = 80\npassword = "hunter2"\n');
  await button(page, 'Share').click();
  const other = await stranger(await savedPage(page), { offline: true });
  await retype(field(other, 'port'), '81');
  await expectStored(other, ['port = 81\npassword = ""\n']);
  await other.reload();
  await expect(field(other, 'port')).toHaveValue('81');
  await expect(button(other, 'Close app.toml')).toHaveCount(1);
});

test('a saved setup opens in the maker again, and takes a newer template', async ({ page, stranger }) => {
  await startMaking(page);
  await page.getByRole('button', { name: /^Public URL/ }).click();
  await answer(page, 'Title').fill('Where it lives');
  await finishMaking(page);
  const saved = await download(page, button(page, 'Save as file'));

  const other = await stranger('./');
  await upload(other, 'app.setup.json', saved);
  await button(other, 'Edit this setup').click();
  await expect(button(other, 'Take a newer template…')).toBeVisible();
  await upload(other, '.env.example', TEMPLATE.replace('DB_PASSWORD', 'ADMIN_PASSWORD'), 'Open newer template');
  await expect(other.getByText('New questions: Admin password. Dropped: DB password.')).toBeVisible();
  await finishMaking(other);
  const { steps, files } = JSON.parse(await download(other, button(other, 'Save as file')));
  expect(steps.flatMap(({ questions }) => questions.map(({ title }) => title))).toEqual([
    'Where it lives',
    'Admin password',
  ]);
  expect(files).toMatchObject([{ name: '.env', template: expect.arrayContaining(['ADMIN_PASSWORD=']) }]);
});

test('a maintainer picks, orders, edits and previews questions, and makes one depend on another', async ({
  page,
  stranger,
}) => {
  await startMaking(page);
  await button(page, 'Remove step Address').click();
  await page.getByRole('checkbox', { name: 'DB_ENGINE' }).check();
  await page.getByRole('checkbox', { name: 'DB_HOST' }).check();
  await button(page, 'Move DB engine up').click();
  await page.getByLabel('Save .env.example as').fill('photos.env');
  await page.getByRole('button', { name: /^DB engine/ }).click();
  await answer(page, 'Choices').fill('sqlite\npostgres\nmysql');
  await page.getByRole('button', { name: /^DB host/ }).click();
  await answer(page, 'Title').fill('Server');
  await answer(page, 'Required').check();
  await answer(page, 'Depends on').selectOption({ label: 'DB engine' });
  await answer(page, 'postgres').check();
  await answer(page, 'sqlite').uncheck();
  await expectAccessible(page);
  await button(page, 'Preview').click();
  await expect(page.getByRole('radio')).toHaveCount(3);
  await button(page, 'End the preview').click();

  const other = await stranger(await finishMaking(page));
  await answer(other, 'DB password').fill('a b');
  await expect(answer(other, 'Server')).toHaveCount(0);
  await answer(other, 'postgres').check();
  await answer(other, 'Server').fill('db.lan');
  await expectAccessible(other);
  await next(other);
  const filled = TEMPLATE.replace('hunter2', "'a b'");
  expect(await downloadOf(other, 'photos.env')).toBe(
    filled.replace('=sqlite\n# DB_HOST=localhost', '=postgres\nDB_HOST=db.lan'),
  );
  await expectAccessible(other);

  await button(other, 'Back').click();
  await answer(other, 'sqlite').check();
  await button(other, 'Open in the full editor').click();
  await expect(field(other, 'DB_ENGINE')).toHaveValue('sqlite');
  expect(await downloadText(other)).toBe(filled);
});

test('a setup of two files is saved as JSON without secrets, and its schema checks the answers', async ({
  page,
  stranger,
}) => {
  await openFile(page, 'config.sample.yaml', '# Who runs it. Required.\nowner:\nrun: login hunter2\n');
  await upload(
    page,
    's.json',
    '{"properties": {"owner": {"title": "Keeper", "type": "string", "minLength": 3}}}',
    'Open schema',
  );
  await expect(field(page, 'owner')).toHaveAttribute('aria-invalid', 'true');
  await startMaking(page);
  await button(page, 'Also write config.sample.yaml').click();
  await finishMaking(page);
  const saved = await download(page, button(page, 'Save as file'));
  expect(saved.toString()).not.toContain('hunter2');

  const other = await stranger('./');
  await upload(other, 'app.setup.json', saved);
  await answer(other, 'Public URL').fill('https://a.test');
  await next(other);
  await answer(other, 'DB password').fill('pw');
  await next(other);
  await answer(other, 'Keeper').fill('x');
  await expect(answer(other, 'Keeper')).toHaveAttribute('aria-invalid', 'true');
  await answer(other, 'Keeper').fill('ops');
  await next(other);
  expect(await downloadOf(other, 'config.yaml')).toBe('# Who runs it. Required.\nowner: ops\nrun: login pw\n');
  expect(await downloadOf(other, '.env')).toContain('DB_PASSWORD=pw\n');
});

test('the feed reader can be set up on a phone, by keyboard', async ({ stranger }) => {
  const page = await stranger('./#setup=setups/miniflux.setup.json', { viewport: { width: 375, height: 700 } });
  async function keys(step, ...presses) {
    await expect(title(page)).toHaveText(step);
    await expect(title(page)).toBeFocused();
    for (const key of presses) await page.keyboard.press(key);
  }
  await expect(page.getByText('Step 1 of 4')).toBeInViewport();
  await keys('Address', 'Tab', 'Tab', '9', '0', 'Enter');
  await expectAccessible(page);
  await keys('Accounts', 'Tab', 'Tab', 'Tab', 'Tab', 'Space', 'Tab', 'x', 'Enter');
  await keys('Single sign-on', 'Tab', 'Enter');
  expect(await downloadOf(page, 'compose.yaml')).toContain('- "127.0.0.1:90:8080"\n');
  expect(await downloadOf(page, '.env')).toMatch(/^ADMIN_PASSWORD=\w{32}\n.*\nDB_PASSWORD=x\n[^]*^# OAUTH2_PROVIDER/m);
  expect(await page.evaluate(() => document.querySelector('main').scrollWidth)).toBeLessThanOrEqual(375);
});

test('the start page leads to the SSH server, which is made from a spec, and to the proxy', async ({ page }) => {
  await page.getByRole('link', { name: 'A hardened SSH server' }).click();
  await answer(page, 'Allowed group').fill('ops');
  await page.getByRole('button', { name: 'Review and download' }).click();
  expect(await downloadOf(page, 'sshd_config')).toMatch(
    /^# Open a new port.*\nPort 22\n[^]*^AllowGroups ops\n[^]*^PasswordAuthentication no\n/m,
  );

  await page.goBack();
  await page.getByRole('link', { name: 'An nginx reverse proxy' }).click();
  await page.getByRole('button', { name: 'Review and download' }).click();
  await expect(button(page, 'Download')).toBeDisabled();
  await button(page, 'Change Site').click();
  await answer(page, 'Domain name').fill('a.test');
  await next(page);
  await next(page);
  await page.getByRole('switch').check();
  await next(page);
  const text = await downloadOf(page, 'proxy.conf');
  expect(text).not.toContain('example.org');
  expect(text).toMatch(
    /^ +proxy_set_header Upgrade \$http_upgrade;\n +proxy_set_header Connection \$http_connection;$/m,
  );
});

test("a stranger's text stays text, and a link cannot have another site asked", async ({ stranger }) => {
  const markup = '<img src="//other.example/x"> javascript:alert(1) https://example.org/docs';
  const question = { id: 'a', title: markup, help: markup, type: 'choice', choices: [markup], writes: [] };
  const files = [{ name: '<b>.env', format: 'dotenv', template: '' }];
  const setup = {
    confweave: 'setup',
    version: 1,
    title: markup,
    steps: [{ title: markup, questions: [question] }],
    files,
  };
  const page = await stranger(`./${await makeLink({ setup })}`);
  await expect(title(page)).toHaveText(markup);
  await expect(page.locator('#root img')).toHaveCount(0);
  await expect(page.getByRole('link')).toHaveAttribute('href', 'https://example.org/docs');

  await page.goto('./#setup=//other.example/a.json');
  await expect(page.getByRole('alert')).toContainText('nothing was fetched');
  await page.goto('./#setup=missing.json');
  await expect(page.getByRole('alert')).toContainText('404');
});
