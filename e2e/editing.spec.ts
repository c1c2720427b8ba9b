import { button, download, downloadText, expect, field, line, openFile, row, test, textPane, upload } from './page.js';

const CRLF = '; Shop settings\r\n[server]\r\nhost = shop.lan ; inside only\r\nport = 80\r\n\r\n[mail]\r\ntls = On';

test('a CRLF file is edited from both sides, and undone to its first bytes @firefox', async ({ page }) => {
  await openFile(page, 'shop.ini', CRLF);
  await expect(button(page, 'Undo')).toBeDisabled();

  await field(page, 'server', 'port').click();
  await page.keyboard.press('End');
  await page.keyboard.type('80');
  await expect(line(page, 'port')).toHaveText('port = 8080');
  await page.getByRole('switch').click();

  await line(page, 'port').click();
  await page.keyboard.press('End');
  await page.keyboard.press('Enter');
  await page.keyboard.type('name=Café');
  await expect(field(page, 'server', 'name')).toHaveValue('Café');
  expect(await downloadText(page)).toBe(CRLF.replace('80\r\n', '8080\r\nname=Café\r\n').replace('On', 'Off'));

  while (await button(page, 'Undo').isEnabled()) await button(page, 'Undo').click();
  expect(await downloadText(page)).toBe(CRLF);
  await button(page, 'Redo').click();
  await expect(field(page, 'server', 'port')).toHaveValue('8080');
});

test('each line keeps its own line end when lines are joined, split, moved and pasted', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await openFile(page, '.env', 'A=1\r\nB=2\nC=3\r\nD=4\r\n');
  await line(page, 'A=1').click();
  for (const key of ['End', 'Delete', 'Control+z', 'ArrowRight', 'Backspace', 'Control+z'])
    await page.keyboard.press(key);
  expect(await downloadText(page)).toBe('A=1\r\nB=2\nC=3\r\nD=4\r\n');

  await line(page, 'D=4').click();
  await page.keyboard.press('Alt+ArrowUp');
  await page.keyboard.press('End');
  await page.evaluate(() => navigator.clipboard.writeText('\nE=5\nF=6'));
  await page.keyboard.press('Control+v');
  await page.keyboard.press('Delete');
  expect(await downloadText(page)).toBe('A=1\r\nB=2\nD=4\r\nE=5\r\nF=6C=3\r\n');
});

test('the encoding and the name come back as they came', async ({ page }) => {
  const save = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
  await openFile(page, 'app.ini', save('name = Müller\r\n'));
  await field(page, 'name').fill('Šmíd');
  const [file, bytes] = await Promise.all([page.waitForEvent('download'), download(page)]);
  expect([file.suggestedFilename(), bytes]).toEqual(['app.ini', save('name = Šmíd\r\n')]);
});

test('half-typed values stay as typed, and those that cannot be written leave the file alone', async ({ page }) => {
  await openFile(page, 'a.json', '{"n": 5, "s": "x"}');
  const number = field(page, 'n');
  for (const text of ['', '-', '0.']) {
    await number.fill(text);
    await expect(number).toHaveValue(text);
    await expect(number).toHaveAttribute('aria-invalid', 'true');
    await expect(row(page, 'n').getByRole('alert')).toContainText('number');
    await expect(textPane(page)).toHaveText('{"n": 5, "s": "x"}');
  }
  await number.fill('');
  await page.keyboard.type('3.10');
  await expect(number).toHaveValue('3.10');
  await field(page, 's').fill('x ');
  await expect(textPane(page)).toHaveText('{"n": 3.10, "s": "x "}');
});

test('typing keeps the focus and the caret, and passing states leave no quotes behind', async ({ page }) => {
  await openFile(page, 'a.yaml', 'name: ad\n');
  await field(page, 'name').click();
  for (const key of ['End', 'ArrowLeft', 'b', 'c']) await page.keyboard.press(key);
  await expect(textPane(page)).toHaveText('name: abcd');
  await page.keyboard.press('Control+a');
  await page.keyboard.press('Delete');
  await page.keyboard.type('north');
  await expect(field(page, 'name')).toBeFocused();
  expect(await downloadText(page)).toBe('name: north\n');
});

test('an input method composes in a field', async ({ page, context }) => {
  await openFile(page, '.env', 'CITY=\n');
  await field(page, 'CITY').focus();
  const session = await context.newCDPSession(page);
  for (const text of ['t', 'と', 'とう'])
    await session.send('Input.imeSetComposition', { text, selectionStart: text.length, selectionEnd: text.length });
  await session.send('Input.insertText', { text: '東京' });
  await expect(field(page, 'CITY')).toHaveValue('東京');
  expect(await downloadText(page)).toBe('CITY=東京\n');
});

test('a typed word is one undo step, by key and wherever the focus is', async ({ page }) => {
  await openFile(page, 'a.json', '{"title": ""}');
  await field(page, 'title').pressSequentially('hello world');
  await page.keyboard.press('Control+z');
  await expect(field(page, 'title')).toHaveValue('hello');
  await page.getByRole('searchbox').focus();
  await page.keyboard.press('Control+z');
  await expect(button(page, 'Undo')).toBeDisabled();
  await textPane(page).focus();
  await page.keyboard.press('Control+Shift+z');
  await expect(field(page, 'title')).toHaveValue('hello');
});

test('the focused row and the text cursor follow each other', async ({ page }) => {
  await openFile(page, '.env', Array.from({ length: 300 }, (_, i) => `K${i}=v${i}\n`).join(''));
  await field(page, 'K3').focus();
  await expect(page.locator('.cm-activeLine')).toHaveText('K3=v3');
  await textPane(page).focus();
  await page.keyboard.press('Control+End');
  await page.keyboard.press('ArrowUp');
  await expect(row(page, 'K299')).toHaveAttribute('data-selected');
  await expect(row(page, 'K299')).toBeInViewport();
  expect(await page.locator('[data-path]').count()).toBeLessThan(60);
});

test('broken text shows its line and column in both panes, and the form stays', async ({ page }) => {
  await openFile(page, 'a.json', '{\n  "a": 1,\n  "b": 2\n}\n');
  await line(page, '"a"').click();
  await page.keyboard.press('End');
  await page.keyboard.press('Backspace');
  await expect(page.getByRole('alert')).toContainText('Line 3, column 3');
  await page.locator('.cm-lintRange-error').hover();
  await expect(page.locator('.cm-diagnostic')).toContainText('line 3, column 3');
  await expect(field(page, 'a')).toHaveValue('1');

  await textPane(page).fill('nonsense');
  await expect(page.getByRole('alert')).toContainText('last version that could be read');
  await expect(field(page, 'b')).toHaveValue('2');
  await expect(field(page, 'b')).toBeDisabled();
});

test('a form edit meets the keystrokes that a large file has not parsed yet', async ({ page }) => {
  const text = JSON.stringify(Object.fromEntries(Array.from({ length: 2000 }, (_, i) => [`k${i}`, `v${i}`])), null, 1);
  await openFile(page, 'big.json', text);
  await textPane(page).focus();
  await page.keyboard.press('Control+Home');
  await page.keyboard.type('/* note */');
  await field(page, 'k1').fill('new');
  expect(await downloadText(page)).toBe(`/* note */${text.replace('"v1"', '"new"')}`);
});

test('a binary or oversized file is refused, and the open one is left alone', async ({ page }) => {
  await openFile(page, '.env', 'A=1\n');
  await upload(
    page,
    'logo.png',
    [0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13, 0x49, 0x48, 0x44, 0x52, 0, 0, 1, 0, 8, 6],
  );
  await expect(page.getByRole('alert')).toContainText('binary');
  await upload(page, 'huge.ini', Buffer.alloc(6_000_000, 'a'));
  await expect(page.getByRole('alert')).toContainText('5 MB');
  await expect(field(page, 'A')).toHaveValue('1');
});

test('a file comes in by drop, by paste, as an example and as a new one', async ({ page }) => {
  const another = () => button(page, 'Another file').click();
  await page.evaluate(() => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['DROPPED=1\n'], '.env'));
    document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true }));
  });
  await expect(field(page, 'DROPPED')).toHaveValue('1');

  await another();
  await page.evaluate(() => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'web:\n  port: 80\n');
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  });
  await expect(page.getByLabel('Format')).toHaveValue('yaml');

  for (const name of ['photos.ini', '.env The', 'compose.yaml', 'tsconfig.json']) {
    await another();
    await page
      .locator('.card')
      .filter({ has: page.locator('code') })
      .and(page.getByRole('button', { name }))
      .first()
      .click();
    await expect(page.locator('[data-path]').first()).toBeVisible();
    await expect(page.getByRole('contentinfo')).not.toContainText('problem');
  }

  await another();
  await page.getByRole('button', { name: 'New file' }).click();
  await page.getByRole('menuitem', { name: 'TOML' }).click();
  await button(page, '+ Add setting').click();
  await page.keyboard.type('title');
  await page.keyboard.press('Tab');
  await page.keyboard.type('demo\n');
  expect(await downloadText(page)).toBe('title = "demo"\n');
});

test('the format and the encoding can be overridden', async ({ page }) => {
  await openFile(page, 'a.ini', Buffer.from('name="\xe0"\n', 'latin1'));
  await expect(field(page, 'name')).toHaveValue('"à"');
  await page.getByLabel('Format').selectOption('dotenv');
  await expect(field(page, 'name')).toHaveValue('à');
  await page.getByLabel('Encoding').selectOption('windows-1251');
  await expect(field(page, 'name')).toHaveValue('а');
  await field(page, 'name').fill('é');
  await expect(row(page, 'name').getByRole('alert')).toContainText('windows-1251');
  await field(page, 'name').fill('я');
  expect(await download(page)).toEqual(Buffer.from('name="\xff"\n', 'latin1'));
});

test('a large file is read in a worker, with progress, and is then edited as any other', async ({ page }) => {
  const text = Array.from({ length: 15_000 }, (_, i) => `setting_number_${i}: value-${i}\n`).join('');
  // The worker's script is held back until the progress has been seen, however fast the machine.
  let letGo;
  const held = new Promise((done) => (letGo = done));
  await page.context().route('**/parse-worker*', (route) => held.then(() => route.continue()));
  const [worker] = await Promise.all([
    page.waitForEvent('worker'),
    expect(page.getByRole('progressbar')).toBeVisible().finally(letGo),
    upload(page, 'large.yaml', text),
  ]);
  expect(worker.url()).toMatch(/^blob:|parse-worker/);
  await field(page, 'setting_number_1').fill('new');
  expect(await downloadText(page)).toBe(text.replace('value-1\n', 'new\n'));
});
