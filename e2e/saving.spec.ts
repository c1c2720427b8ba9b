// Save, against a real file in the browser's private file system.
import { button, expect, field, test, textPane } from './page.js';

test.beforeEach(async ({ page }) => {
  await page.evaluate(async () => {
    const folder = await navigator.storage.getDirectory();
    const own = await folder.getFileHandle('app.ini', { create: true });
    window.picked = await folder.getFileHandle('app.ini');
    window.showOpenFilePicker = async () => [window.picked];
    window.read = async () => (await own.getFile()).text();
    window.write = async (text) => {
      const stream = await own.createWritable();
      await stream.write(text);
      await stream.close();
    };
    await window.write('a = 1\n');
  });
  await button(page, 'Choose a file').click();
  await field(page, 'a').fill('2');
});

/** A read that meets a write throws, and `expect.poll` would give up at that. */
const expectOnDisk = (page, text) =>
  expect(async () => expect(await page.evaluate(() => window.read())).toBe(text)).toPass({ timeout: 15_000 });

/** Makes the next write wait, as on a slow disk. Gives the function that lets it go on, or fail with a message. */
async function holdNextWrite(page) {
  await page.evaluate(() => {
    const held = new Promise((done) => (window.letGo = done));
    window.picked.createWritable = async () => {
      delete window.picked.createWritable;
      const failure = await held;
      if (failure) throw new Error(failure);
      return window.picked.createWritable();
    };
  });
  return (failure) => page.evaluate((failure) => window.letGo(failure), failure);
}

async function saveTwice(page) {
  await page.keyboard.press('Control+s');
  await field(page, 'a').fill('3');
  await page.keyboard.press('Control+s');
}

test('Save writes back to the opened file, and asks first if that changed on disk', async ({ page }) => {
  await page.keyboard.press('Control+s');
  await expect(page.getByText('Saved app.ini')).toBeVisible();
  await expectOnDisk(page, 'a = 2\n');

  await page.evaluate(() => window.write('a = elsewhere\n'));
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog')).toContainText('changed on disk');
  await expectOnDisk(page, 'a = elsewhere\n');
  await button(page, 'Overwrite').click();
  await expectOnDisk(page, 'a = 2\n');
});

test('a save waits for the one before it, and lands even if its tab is closed meanwhile', async ({ page }) => {
  const letGo = await holdNextWrite(page);
  await saveTwice(page);
  await button(page, 'Close app.ini').click();
  await expect(button(page, 'Choose a file')).toBeVisible();
  await expectOnDisk(page, 'a = 1\n');
  await letGo();
  await expectOnDisk(page, 'a = 3\n');
  await expect(page.getByRole('dialog')).toHaveCount(0);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a draft that was closed during its save does not take that save for another’s change', async ({ page }) => {
  const letGo = await holdNextWrite(page);
  await page.keyboard.press('Control+s');
  await button(page, 'Close app.ini').click();
  await expect(button(page, 'Choose a file')).toBeVisible();
  await letGo();
  await expectOnDisk(page, 'a = 2\n');
  await button(page, 'app.ini').click();
  await field(page, 'a').fill('3');
  await button(page, 'Save').click();
  await expectOnDisk(page, 'a = 3\n');
});

test('Save asks first when the text has a new error', async ({ page }) => {
  await textPane(page).press('ControlOrMeta+End');
  await page.keyboard.type('[open');
  await page.keyboard.press('Control+s');
  await expect(page.getByRole('dialog')).toContainText('app.ini has a new error');
  await expectOnDisk(page, 'a = 1\n');
  await button(page, 'Save anyway').click();
  await expectOnDisk(page, 'a = 2\n[open');
});

test('a failed save says why, and does not hold up the next', async ({ page }) => {
  const letGo = await holdNextWrite(page);
  await saveTwice(page);
  await letGo('The disk is full.');
  await expect(page.getByRole('alert')).toContainText('app.ini was not saved. The disk is full.');
  await expectOnDisk(page, 'a = 3\n');
});
