// The ways in which a file comes in, and the question before it leaves with new errors.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { button, download, downloadText, expect, field, line, openFile, test, textPane } from './page.js';

test('a file can be dropped on a page that is no secure context', async ({ context, baseURL }) => {
  // The name is never looked up: each request is answered from the tests' own server.
  await context.route('http://plain.test/**', async (route) =>
    route.fulfill({
      response: await route.fetch({ url: new URL(new URL(route.request().url()).pathname, baseURL).href }),
    }),
  );
  const page = await context.newPage();
  await page.goto('http://plain.test/');
  await expect(button(page, 'Choose a file')).toBeVisible();
  expect(await page.evaluate(() => isSecureContext)).toBe(false);

  const folder = mkdtempSync(join(tmpdir(), 'confweave-'));
  try {
    writeFileSync(join(folder, 'app.ini'), 'a = 1\n');
    const session = await context.newCDPSession(page);
    const data = { items: [], files: [join(folder, 'app.ini')], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await session.send('Input.dispatchDragEvent', { type, x: 400, y: 300, data });
    await expect(field(page, 'a')).toHaveValue('1');
  } finally {
    rmSync(folder, { recursive: true });
  }
});

async function choose(page, control) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), control.click()]);
  await chooser.setFiles({ name: 'app.ini', mimeType: 'text/plain', buffer: Buffer.from('a = 1\n') });
  await expect(field(page, 'a')).toHaveValue('1');
}

for (const name of ['AbortError', 'SecurityError'])
  test(`after the picker’s ${name}, the plain file input is offered`, async ({ page }) => {
    await page.evaluate((name) => {
      window.showOpenFilePicker = () => Promise.reject(new DOMException('Refused.', name));
    }, name);
    await button(page, 'Choose a file').click();
    await choose(page, button(page, 'Use the plain chooser'));
  });

test('the start page always has a way to the plain file input', ({ page }) =>
  choose(page, button(page, 'use the plain chooser')));

test('Download asks first about new errors, and not about those that the file came with', async ({ page }) => {
  await openFile(page, 'app.ini', 'a = 1\n[old\n');
  await textPane(page).press('ControlOrMeta+Home');
  await page.keyboard.type('b = 2\n');
  expect(await downloadText(page)).toBe('b = 2\na = 1\n[old\n');

  // One error mended and another made: the count is the same.
  await line(page, '[old').click();
  await page.keyboard.press('End');
  await page.keyboard.type(']\n[new');
  await button(page, 'Download').click();
  await expect(page.getByRole('dialog')).toContainText(/app\.ini has a new error.*Line 4/);
  expect(String(await download(page, button(page, 'Download anyway')))).toBe('b = 2\na = 1\n[old]\n[new\n');
});
