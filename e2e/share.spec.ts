import { makeLink, readLink } from '../core/share/link/link.js';
import { forge } from '../core/share/testing/forge.js';
import { linkIn, test } from './links.js';
import { button, download, downloadText, expect, expectAccessible, field, openFile, row, upload } from './page.js';

const SECRETS = 'HOST=db\nPASSWORD=hunter2\n# TOKEN=0ldt0ken\nURL=pg://me:s3same@db/app\n';
const heading = (page, name) => page.getByRole('heading', { level: 1, name, exact: true });
const linkTo = (name, text) => makeLink({ files: [{ name, bytes: Buffer.from(text) }] });

async function share(page) {
  await button(page, 'Share').click();
  return linkIn(page);
}

test('a link carries the exact bytes, the name and the format to a fresh profile @firefox', async ({
  page,
  stranger,
}) => {
  const bytes = Buffer.from('\ufeff; café\r\n[web]\nport = 80 \r\nhost=a', 'utf16le');
  await openFile(page, 'web.ini', bytes);
  const other = await stranger(await share(page));
  await expect(heading(other, 'web.ini')).toBeAttached();
  await expect(field(other, 'web', 'port')).toHaveValue('80');
  expect(await download(other)).toEqual(bytes);
  expect(await other.evaluate(() => location.hash)).toBe('');
});

test('all open files travel, with their schema and the selected setting', async ({ page, stranger }) => {
  const long = `${Array.from({ length: 200 }, (_, i) => `key${i}: ${i}\n`).join('')}port: 99\n`;
  await openFile(page, 'a.env', 'A=1\n');
  await openFile(page, 'b.yaml', long);
  const schema = { properties: { port: { maximum: 10 }, far: { $ref: 'https://json.schemastore.org/other.json' } } };
  await upload(page, 'b.schema.json', JSON.stringify(schema), 'Open schema');
  await page.getByRole('searchbox').fill('port');
  await expect(field(page, 'port')).toHaveAttribute('aria-invalid', 'true');
  await field(page, 'port').click();
  await share(page);
  await page.getByLabel('All 2 open files').check();

  const other = await stranger(await linkIn(page));
  await expect(row(other, 'port')).toBeInViewport();
  await expect(field(other, 'port')).toHaveAttribute('aria-invalid', 'true');
  expect(await downloadText(other)).toBe(long);
  await button(other, 'a.env').click();
  expect(await downloadText(other)).toBe('A=1\n');
});

test('secrets are left out unless they are unticked, and the receiver is told what to fill in', async ({
  page,
  stranger,
}) => {
  await openFile(page, '.env', SECRETS);
  const link = await share(page);
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('is a guess');
  await expect(dialog).toContainText('leads to your own machine');
  await expect(dialog).toContainText(`${link.length} characters`);
  await expect(dialog.getByLabel('Text that will be sent')).toContainText('pg://me:@db/app');
  await expectAccessible(page);

  const other = await stranger(link);
  await expect(other.getByRole('status').filter({ hasText: 'PASSWORD' })).toContainText('URL');
  expect(await downloadText(other)).toBe('HOST=db\nPASSWORD=\n# TOKEN=\nURL=pg://me:@db/app\n');

  await dialog.getByRole('checkbox', { name: 'PASSWORD' }).uncheck();
  await dialog.getByRole('combobox').selectOption({ label: 'HOST' });
  const [file] = (await readLink(await linkIn(page))).files;
  expect(Buffer.from(file.bytes).toString()).toBe('HOST=\nPASSWORD=hunter2\n# TOKEN=\nURL=pg://me:@db/app\n');
  await button(dialog, 'Done').click();
  expect(await downloadText(page)).toBe(SECRETS);
});

test('a file that does not parse is only shared once that is confirmed', async ({ page, stranger }) => {
  const text = 'name = "abc\n[';
  await openFile(page, 'a.toml', text);
  await button(page, 'Share').click();
  await expect(page.getByRole('dialog')).toContainText('cannot be cleaned');
  await expect(button(page, 'Copy link')).toBeDisabled();
  await page.getByLabel('Share it all the same').check();
  expect(await downloadText(await stranger(await linkIn(page)))).toBe(text);
});

test('a locked link opens with its passphrase only, also after a reload', async ({ page, stranger }) => {
  await openFile(page, 'a.env', 'A=1\n');
  await share(page);
  await page.getByLabel('Passphrase').fill('open sesame');
  const other = await stranger(await linkIn(page));
  await other.getByLabel('Passphrase').fill('open barley');
  await other.keyboard.press('Enter');
  await expect(other.getByRole('alert')).toContainText('does not unlock');
  await expectAccessible(other);
  await other.reload();
  await other.getByLabel('Passphrase').fill('open sesame');
  await button(other, 'Unlock').click();
  expect(await downloadText(other)).toBe('A=1\n');
});

test('the address that links lead to is set once, and a link that mail has encoded still opens', async ({ page }) => {
  await openFile(page, 'a.env', '# @sensitive\nCODE=plain\n');
  await expect(page.locator('.cm-content')).toContainText('CODE=••••');
  await share(page);
  await button(page, 'Change the address').click();
  await page.getByLabel('Address of a hosted Confweave').fill('tools.example.org/conf/');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('dialog')).not.toContainText('your own machine');

  await page.goto(`./?from=mail${(await linkIn(page)).replace(/.*#/, '%23').replaceAll('-', '%2D')}`);
  await expect(field(page, 'CODE')).toHaveValue('');
  expect(page.url()).not.toContain('cw1');
  expect(await share(page)).toMatch(/^https:\/\/tools\.example\.org\/conf\/#cw1-/);
});

test('a long link comes with a warning, and can travel as a file', async ({ page, stranger }) => {
  const text = Array.from({ length: 400 }, (_, i) => `K${i}=${Math.sin(i)}\n`).join('');
  await openFile(page, 'long.env', text);
  await share(page);
  await expect(page.getByRole('dialog')).toContainText('cut links');
  const saved = await download(page, button(page, 'Save as file'));
  const other = await stranger('./');
  await upload(other, 'long.env.confweave', saved);
  await expect(heading(other, 'long.env')).toBeAttached();
  expect(await downloadText(other)).toBe(text);
});

test('a link that arrives while a file is being edited opens beside it', async ({ page }) => {
  await openFile(page, 'a.env', 'A=mine\n');
  await field(page, 'A').fill('edited');
  await page.goto(`./${await linkTo('a.env', 'A=theirs\n')}`);
  await expect(field(page, 'A')).toHaveValue('theirs');
  expect(page.url()).not.toContain('#');
  await page
    .getByRole('navigation', { name: 'Files' })
    .getByRole('button', { name: /^a\.env/ })
    .first()
    .click();
  expect(await downloadText(page)).toBe('A=edited\n');
});

test('each kind of bad link gets its own message, and opens nothing', async ({ page }) => {
  const good = await linkTo('a.env', 'A=1\n');
  const cases = [
    [good.slice(0, -9), 'cut short'],
    [good.slice(0, -1) + (good.endsWith('a') ? 'b' : 'a'), 'was changed'],
    [good.replace('cw1', 'cw2'), 'newer version'],
    [forge(new Uint8Array(20_000_000)), '5 MB'],
    [forge('{"files":[{"name":"a.env","size":9}]}\nA=1'), 'do not add up'],
  ];
  for (const [link, message] of cases) {
    await page.goto(`./${link}`);
    await expect(page.getByRole('alert')).toContainText(message);
  }
  await expect(page.getByRole('navigation', { name: 'Files' })).toHaveCount(0);
});

test('a random string that stays is pointed out, and any other text can be left out', async ({ page }) => {
  await openFile(page, 'a.env', '# Ask Annabel.\nTENANT=x7Kq2mfaB1x7Kq2mfaB1zz\n');
  await share(page);
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('A secret may have been missed');
  await button(dialog, 'Leave out the text on line 2').click();
  await dialog
    .getByLabel('Text that will be sent')
    .getByText('Ask Annabel')
    .dblclick({ position: { x: 70, y: 8 } });
  await expect(dialog.getByLabel('Other text to leave out')).toHaveValue('Annabel');
  await button(dialog, 'Leave out').click();
  const [file] = (await readLink(await linkIn(page))).files;
  expect(Buffer.from(file.bytes).toString()).toBe('# Ask CHANGE_ME.\nTENANT=\n');
});
