import { workload } from './bench/workload.js';
import { button, downloadText, expect, field, line, openFile, test, upload } from './page.js';

const search = (page) => page.getByRole('searchbox');

for (const format of ['ini', 'yaml'])
  test(`a ${format} file that a worker parses is listed, searched and edited to its end`, async ({ page }) => {
    const { text } = workload(60_000, format);
    await openFile(page, `long.${format}`, text);
    await search(page).fill('option_59997');
    await field(page, 'section_2999', 'option_59997').fill('last');
    await expect(page.getByRole('button', { name: 'Changed 1' })).toBeVisible();
    expect((await downloadText(page)) === text.replace('value-59997', 'last')).toBe(true);
  });

test('opening a large file can be cancelled, and leaves no tab and no failure', async ({ page }) => {
  // The worker never gets its code, so the file is still being opened when the button is pressed.
  await page.context().route('**/parse-worker-*', () => undefined);
  await upload(page, 'long.ini', workload(60_000, 'ini').text);
  await button(page.getByRole('status').filter({ hasText: 'Opening long.ini' }), 'Cancel').click();
  await expect(page.getByRole('progressbar')).toHaveCount(0);
  await openFile(page, 'short.ini', 'a = 1\n');
  await expect(page.getByRole('button', { name: /^Close / })).toHaveCount(1);
  await expect(page.getByRole('alert')).toHaveCount(0);
});

test('a cursor that the browser has just moved stays there when the pane is updated', async ({ page }) => {
  await openFile(page, 'a.ini', '[a]\npassword = hunter22\nname = x\n');
  await line(page, '[a]').click();
  await line(page, 'name').evaluate((last) => {
    getSelection().collapse(last, last.childNodes.length);
    document.querySelector('button[aria-label*="secrets"]').click();
  });
  await page.keyboard.type('y');
  await expect(field(page, 'a', 'name')).toHaveValue('xy');
});
