// Files whose format is unknown, or only guessed.
import { button, downloadText, expect, expectAccessible, field, openFile, row, test, textPane } from './page.js';

const MOTD = 'Welcome to this machine.\n\nPlease log out when you are done.\n';

test('a file in no known format is a plain editor, with its changes and its download', async ({ page }) => {
  await openFile(page, 'motd', MOTD);
  await expect(page.getByText('There is no form, because')).toBeVisible();
  await expect(page.locator('[data-path]')).toHaveCount(0);
  await expectAccessible(page);
  await textPane(page).click();
  await page.keyboard.press('ControlOrMeta+End');
  await page.keyboard.type('# mine');
  await page.getByRole('button', { name: /^Changes/ }).click();
  await expect(page.getByRole('dialog')).toContainText('# mine');
  await page.keyboard.press('Escape');
  expect(await downloadText(page)).toBe(`${MOTD}# mine`);
});

test('plain text is shared without the secrets that can be found in it', async ({ page }) => {
  await openFile(page, 'settings.c', 'DEBUG = False\nDB_PASSWORD = "hunter2-hunter2"\n');
  await button(page, 'Share').click();
  const link = page.getByLabel('Link', { exact: true });
  await expect(link).toHaveValue(/#cw/);
  await page.goto(await link.inputValue());
  await expect(page.getByRole('button', { name: 'Close settings.c' })).toHaveCount(2);
  expect(await downloadText(page)).toBe('DEBUG = False\nDB_PASSWORD = "CHANGE_ME"\n');
});

test('a format can be chosen for plain text, and given up again', async ({ page }) => {
  await openFile(page, 'rules.c', 'CC = gcc\n');
  await page.getByLabel('Read it as').selectOption('ini');
  await expect(field(page, 'CC')).toHaveValue('gcc');
  await page.getByLabel('Format', { exact: true }).selectOption('text');
  await expect(page.getByText('this file is read as plain text')).toBeVisible();
});

test('a guess says so, and asks once before lines are added or removed', async ({ page }) => {
  const remove = async (key) => {
    await field(page, key).focus();
    await page.keyboard.press('Alt+Delete');
  };
  await openFile(page, 'app.conf', 'a = x\nb = y\nc = z\n');
  await expect(page.getByText('The format is a guess')).toBeVisible();
  await field(page, 'c').fill('w');
  await remove('a');
  await expectAccessible(page);
  await button(page.getByRole('dialog'), 'Cancel').click();
  expect(await downloadText(page)).toBe('a = x\nb = y\nc = w\n');
  await remove('a');
  await button(page, 'Yes, make the edit').click();
  await expect(row(page, 'a')).toHaveCount(0);
  await remove('b');
  expect(await downloadText(page)).toBe('c = w\n');
});

test('the bar between the panes moves by pointer and by keys', async ({ page }) => {
  await openFile(page, 'a.ini', 'a = 1\n');
  const bar = page.getByRole('separator', { name: 'Width of the form' });
  await bar.hover();
  await page.mouse.down();
  await page.mouse.move(720, 400);
  await page.mouse.up();
  await bar.press('ArrowLeft');
  await expect(bar).toHaveAttribute('aria-valuenow', '45');
  expect(Math.round((await bar.boundingBox()).x)).toBe(648);
});
