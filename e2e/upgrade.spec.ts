// Upgrade, Compare, and the merge with a file that changed on disk.
import { readFileSync } from 'node:fs';
import { box } from './command/command.js';
import { button, downloadText, expect, expectAccessible, field, openFile, row, textPane, upload } from './page.js';
import { test as base } from './page.js';

const test = base.extend({ box });

const example = (name) => readFileSync(new URL(`../public/examples/upgrade/${name}`, import.meta.url), 'utf8');
const [MINE, OLD, NEW] = ['wiki.ini', 'wiki-1.0.ini', 'wiki-2.0.ini'].map(example);

const option = (page, path, label) => row(page, ...path).getByRole('button', { name: new RegExp(`^${label} `) });
const headings = (page) => page.getByRole('heading', { level: 2 });

test('Upgrade takes a file through a conflict, a rename and a new default, as one undo step', async ({ page }) => {
  await page.setViewportSize({ width: 1440, height: 1200 });
  await openFile(page, 'wiki.ini', MINE);
  await button(page, 'Upgrade').click();
  await expect(button(page, 'Apply')).toBeDisabled();
  await upload(page, 'other.json', '{"a": 1}', 'Open new template');
  await expect(page.getByRole('alert')).toContainText('json');
  await expect(button(page, 'Apply')).toBeDisabled();

  await upload(page, 'download', NEW, 'Open new template');
  await expect(option(page, ['database', 'engine'], 'Mine')).toHaveAttribute('aria-pressed', 'true');
  await upload(page, 'old.ini', OLD, 'Open old template');
  await expect(headings(page)).toHaveText([/^Needs a decision 2/, /^Changed defaults 1/, /^New 1/, /^Your changes/]);
  await expect(row(page, 'server', 'workers')).toContainText('With auto, there is one for each core.');
  await expect(option(page, ['database', 'engine'], 'Theirs')).toHaveAttribute('aria-pressed', 'true');
  await expect(option(page, ['cache', 'cache_driver'], 'Theirs')).toContainText('cache_store: memory');
  await expect(option(page, ['server', 'max_upload'], 'Theirs')).toContainText('commented out: 10');
  await expect(textPane(page)).toContainText('workers = 8');
  await expect(page.locator('body')).not.toContainText('change-me');
  await expectAccessible(page);

  await option(page, ['server', 'workers'], 'Theirs').click();
  await expect(textPane(page)).toContainText('workers = auto');
  await option(page, ['cache', 'cache_driver'], 'New name').click();
  await option(page, ['database', 'engine'], 'Mine').click();
  await button(page, 'Reveal all secrets').click();
  await expect(row(page, 'database', 'password')).toContainText('change-me');
  await expect(textPane(page)).toContainText('change-me');
  await button(page, 'Apply').click();

  const result = await downloadText(page);
  expect(result).toContain('; The machine has eight cores.\n');
  expect(result.replace('; The machine has eight cores.\n', '')).toBe(
    NEW.replace('http://localhost:3000', 'https://wiki.example.org')
      .replace(';max_upload = 10', 'max_upload = 50')
      .replace('engine = sqlite', 'engine = mysql')
      .replace('password =', 'password = change-me-7Hq2')
      .replace('cache_store = memory', 'cache_store = redis'),
  );
  await button(page, 'Undo').click();
  expect(await downloadText(page)).toBe(MINE);
  await expect(button(page, 'Undo')).toBeDisabled();
});

test('the start page has an example, and Cancel leaves its file as it was', async ({ page }) => {
  await page.getByRole('button', { name: /^See an example/ }).click();
  await option(page, ['cache', 'cache_driver'], 'New name').click();
  await button(page, 'Cancel').click();
  expect(await downloadText(page)).toBe(MINE);
});

test('Compare ignores order and quoting, masks secrets, and copies a setting across', async ({ page }) => {
  await openFile(page, 'production.env', 'DB_PASSWORD=pr0duction-pw\nNAME=shop\nPOOL=20\nCDN=on\n');
  await openFile(page, 'staging.env', '# Staging\nNAME="shop"\nPOOL=5 # small\nDB_PASSWORD=stag1ng-pw\n');
  await button(page, 'Compare').click();
  await button(page, 'Open tab ▾').click();
  await page.getByRole('menuitem', { name: 'production.env' }).click();
  await expect(headings(page)).toHaveText(['Different values 2', 'Only in the other file 1']);
  await expect(page.locator('body')).not.toContainText('-pw');
  await option(page, ['POOL'], 'Other file').click();
  await button(page, 'Apply').click();
  expect(await downloadText(page)).toBe('# Staging\nNAME="shop"\nPOOL=20 # small\nDB_PASSWORD=stag1ng-pw\n');
});

test('a folder offers the template beside a config, and a change on disk is merged', async ({ page, box }) => {
  box.write({ 'app.ini': 'a = 2\nb = 1\n', 'app.ini.dpkg-dist': '; New\na = 1\nb = 1\nc = 1\n', 'own.ini': 'a = 1\n' });
  await page.goto((await box.serve(['.'])).address);
  await expect(page.getByRole('region', { name: 'Templates' }).getByRole('button')).toHaveText(['Upgrade app.ini']);
  await button(page, 'Upgrade app.ini').click();
  await button(page, 'Apply').click();
  await button(page, 'Save').click();
  await expect.poll(() => box.read('app.ini')).toBe('; New\na = 2\nb = 1\nc = 1\n');

  // The base is what was last saved: neither what was opened, nor what was downloaded since.
  await field(page, 'a').fill('3');
  await downloadText(page);
  box.write({ 'app.ini': '; New\na = 2\n; Theirs\nb = 9\nc = 1\n' });
  await button(page, 'Save').click();
  await button(page, 'Merge').click();
  await expect(headings(page)).toHaveText(['Changed on disk 1', 'Your changes, carried over 1']);
  await button(page, 'Apply').click();
  await button(page, 'Save now').click();
  await expect.poll(() => box.read('app.ini')).toBe('; New\na = 3\n; Theirs\nb = 9\nc = 1\n');
});
