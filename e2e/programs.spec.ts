// A file of a known program, with no comments and no schema.
import { button, downloadText, expect, field, line, openFile, row, test, textPane } from './page.js';

const UNIT = '[Service]\nExecStart=/bin/true\nPrivateTmp=yes\nRestart=on-failur\nTimeoutStopSec=30s\nUsr=web\n';

test('the rows come first, and then get their controls, help and fixes', async ({ page }) => {
  let release;
  const held = new Promise((done) => (release = done));
  await page.route(/\/settings-[^/]+\.js$/, async (route) => {
    await held;
    await route.continue();
  });
  await openFile(page, 'web.service', UNIT.replace('Usr', 'Usre'));
  const restart = row(page, 'Service', 'Restart');
  await expect(field(page, 'Service', 'Restart')).toHaveValue('on-failur');
  await expect(restart).not.toContainText('started again');
  release();

  await expect(restart).toContainText('started again');
  await expect(restart.getByRole('link')).toHaveAttribute('href', /systemd\.service\.html#Restart=$/);
  await button(restart, 'Change to on-failure').click();
  await field(page, 'Service', 'Restart').selectOption('always');
  await row(page, 'Service', 'PrivateTmp').getByRole('switch').click();

  await page.locator('.cm-lintRange', { hasText: 'Usre' }).hover();
  await page.locator('.cm-tooltip').getByRole('button', { name: 'Change to User' }).click();
  expect(await downloadText(page)).toBe(
    UNIT.replace('on-failur', 'always').replace('yes', 'no').replace('Usr', 'User'),
  );
});

test('search finds what the file does not mention, and the text completes it', async ({ page }) => {
  await openFile(page, 'nginx.conf', 'events {}\nhttp {\n  sendfile on;\n}\n');
  await expect(row(page, 'http', 'sendfile')).toContainText('kernel');
  await page.getByRole('searchbox').fill('upload size');
  await button(row(page, 'http', 'client_max_body_size'), 'Add').click();
  await expect(textPane(page)).toContainText('client_max_body_size 1m;');

  await line(page, 'sendfile').click();
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  await page.keyboard.type('server_tok');
  await page.getByRole('option', { name: /^server_tokens/ }).click();
  await page.getByRole('option', { name: /^off/ }).click();
  await expect(line(page, 'server_tokens')).toHaveText(/^ {2}server_tokens off;$/);
});
