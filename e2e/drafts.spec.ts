import { button, download, downloadText, expect, field, openFile, test } from './page.js';
import { expectStored, inStore } from './stored.js';

test('a reload reopens every tab with its changes, and undo still leads to the opened file', async ({ page }) => {
  await openFile(page, 'a.ini', 'a = 1\r\n');
  await field(page, 'a').fill('2');
  await openFile(page, 'b.json', '{"b": 1}');
  await page.getByRole('button', { name: /^a\.ini/ }).click();
  await expectStored(page, ['a = 2\r\n', '{"b": 1}']);
  await page.reload();
  await expect(field(page, 'a')).toHaveValue('2');
  await expect(button(page, 'b.json')).toBeVisible();
  await button(page, 'Undo').click();
  expect(await downloadText(page)).toBe('a = 1\r\n');
});

test('what a closed browser tab had open comes back in the next one', async ({ page, context }) => {
  await openFile(page, 'a.ini', 'a = 1\n');
  await field(page, 'a').fill('2');
  await expectStored(page, ['a = 2\n']);
  await page.close();
  const next = await context.newPage();
  await next.goto('./');
  await expect(field(next, 'a')).toHaveValue('2');
});

test('the last keystroke before a reload is in the draft, though its timer never ran', async ({ page }) => {
  await openFile(page, 'a.ini', 'a = 1\n');
  await expectStored(page, ['a = 1\n']);
  await page.evaluate(() => void (window.setTimeout = () => 1));
  await field(page, 'a').fill('2');
  await expectStored(page, ['a = 1\n']);
  await page.reload();
  await expect(field(page, 'a')).toHaveValue('2');
});

test('two browser tabs do not overwrite each other’s drafts', async ({ page, context }) => {
  await openFile(page, 'a.ini', 'a = 1\n');
  await expectStored(page, ['a = 1\n']);
  const other = await context.newPage();
  await other.goto('./');
  await button(other, 'a.ini').click();
  await field(other, 'a').fill('other');
  await field(page, 'a').fill('first');
  await expectStored(page, ['a = first\n', 'a = other\n']);
  await Promise.all([page.reload(), other.reload()]);
  await expect(field(page, 'a')).toHaveValue('first');
  await expect(field(other, 'a')).toHaveValue('other');
});

test('a closed file lives on as a draft until it is forgotten, and drafts can be turned off', async ({ page }) => {
  await openFile(page, 'a.ini', 'a = 1\n');
  await field(page, 'a').fill('2');
  await button(page, 'Close a.ini').click();
  await button(page, 'Forget a.ini').click();
  await button(page.getByRole('dialog'), 'Forget').click();
  await expectStored(page, []);

  await openFile(page, 'b.ini', 'b = 1\n');
  await expectStored(page, ['b = 1\n']);
  await page.getByRole('button', { name: 'Draft kept' }).click();
  await page.getByLabel('Keep drafts').uncheck();
  await page.keyboard.press('Escape');
  await field(page, 'b').fill('2');
  await button(page, 'Close b.ini').click();
  await expect(page.getByRole('dialog')).toContainText('no draft is kept');
  await expectStored(page, []);
});

test('full storage is reported, and editing goes on', async ({ page }) => {
  await page.evaluate(() => {
    IDBObjectStore.prototype.put = () => {
      throw new DOMException('', 'QuotaExceededError');
    };
  });
  await openFile(page, 'a.ini', 'a = 1\n');
  await expect(page.getByRole('alert')).toContainText('storage is full');
  await field(page, 'a').fill('2');
  expect(await downloadText(page)).toBe('a = 2\n');
});

// This record is what version 1 stored. It must open in every release: never change it.
const VERSION_1 = {
  version: 1,
  id: 'fixture',
  name: 'old.ini',
  format: 'ini',
  encoding: { name: 'utf-16le', mark: [255, 254], guessed: false },
  original: '[s]\r\nport = 1\r\n',
  text: '[s]\r\nport = é\r\n',
  saved: false,
  open: false,
  updated: 1797850000000,
  schema: { name: 's.json', text: '{"properties":{"s":{"properties":{"port":{"type":"integer"}}}}}' },
  blanks: [],
};

test('a draft of version 1 opens whole, and one of a later version is left alone', async ({ page }) => {
  await expect(page.getByLabel('Keep drafts')).toBeVisible();
  await inStore(page, 'put', VERSION_1, VERSION_1.id);
  await inStore(page, 'put', { ...VERSION_1, version: 2, id: 'later', name: 'later.ini' }, 'later');
  await page.reload();
  await button(page, 'later.ini').click();
  await expect(page.getByRole('alert')).toContainText('newer version');
  await button(page, 'old.ini').click();
  await expect(field(page, 's', 'port')).toHaveAttribute('aria-invalid', 'true');
  expect(await download(page)).toEqual(Buffer.from(`\ufeff${VERSION_1.text}`, 'utf16le'));
  expect(await inStore(page, 'get', 'later')).toMatchObject({ version: 2 });
});

test('an error while drawing leaves the text downloadable', async ({ page }) => {
  await openFile(page, 'a.ini', 'a = 1\n');
  await field(page, 'a').fill('2');
  await page.evaluate(() => {
    HTMLDialogElement.prototype.showModal = () => {
      throw new Error('planted');
    };
  });
  await page.getByRole('button', { name: 'Changes' }).click();
  await expect(page.getByRole('alert')).toContainText('planted');
  expect((await download(page, button(page, 'Download a.ini'))).toString()).toBe('a = 2\n');
});

test('Escape closes a dialog whose code is still on its way', async ({ page }) => {
  await openFile(page, 'a.ini', 'a = 1\n');
  const asked = new Promise((done) => page.route('**/drafts-dialog-*', done));
  await page.getByRole('button', { name: 'Draft kept' }).click();
  const route = await asked;
  await page.keyboard.press('Escape');
  await route.continue();
  await page.evaluate((url) => import(url).then(() => new Promise(requestAnimationFrame)), route.request().url());
  await expect(page.getByRole('dialog')).toHaveCount(0);
});
