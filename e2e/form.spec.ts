import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { button, downloadText, expect, expectAccessible, field, line, openFile, row, test, textPane } from './page.js';

const PHOTOS = readFileSync(new URL('../public/examples/photos.ini', import.meta.url), 'utf8');

async function act(page, path, command) {
  await row(page, ...path)
    .getByRole('button', { name: 'Actions for' })
    .click();
  await page.getByRole('menu').getByText(command).click();
}

test('comments are help, and banners are headings', async ({ page }) => {
  await openFile(page, 'photos.ini', PHOTOS);
  await row(page, 'server', 'gzip').getByRole('button', { name: 'more' }).click();
  await expect(row(page, 'server', 'gzip')).toContainText('a proxy that already compresses');
  await expect(row(page, 'server', 'gzip').getByRole('link')).toHaveAttribute('href', /^https:\/\/developer/);

  await openFile(page, '.env', 'A=1\n# --- Mail ---\nHOST=x\n');
  await expect(page.getByRole('navigation', { name: 'Outline' })).toContainText('Mail');
  await expect(page.getByRole('heading', { name: 'Mail' })).toBeVisible();
});

test('each control fits its value and writes in the file’s spelling', async ({ page }) => {
  await openFile(page, 'photos.ini', PHOTOS);
  await row(page, 'server', 'gzip').getByRole('switch').click();
  await field(page, 'server', 'max_body').fill('2');
  await page.getByLabel('Unit of max_body').selectOption('GB');
  await page.getByLabel('Remove localhost').click();
  await page.getByLabel('Suggestions for protocol').click();
  await page.getByRole('menuitemradio', { name: 'socket' }).click();
  await field(page, 'server', 'port').press('ArrowUp');
  await field(page, 'server', 'port').hover();
  await page.mouse.wheel(0, 40);
  await page.getByRole('navigation', { name: 'Outline' }).getByText('theme').click();
  await page.getByLabel('Pick a colour for accent').fill('#112233');
  await page.getByLabel('Add to formats').click();
  await page.keyboard.type('webp');
  const edits = [
    ['= Off\nall', '= On\nall'],
    ['64MB', '2GB'],
    ['localhost, ', ''],
    ['= https', '= socket'],
    ['8080', '8081'],
    ['#0f6b63', '#112233'],
    ['heic', 'heic, webp'],
  ];
  expect(await downloadText(page)).toBe(edits.reduce((text, [old, now]) => text.replace(old, now), PHOTOS));
});

test('big integers stay exact, text may have lines, and any control can become plain text', async ({ page }) => {
  await openFile(page, 'a.yaml', 'id: 9007199254740993\nmotd: |\n  Hello\ndebug: false\n');
  await field(page, 'id').press('ArrowUp');
  await field(page, 'motd').fill('Hello\nthere\n');
  await act(page, ['debug'], 'Edit as plain text');
  await field(page, 'debug').fill('verbose');
  expect(await downloadText(page)).toBe('id: 9007199254740994\nmotd: |\n  Hello\n  there\ndebug: verbose\n');
});

test('secrets are masked in both panes until shown, and can be generated', async ({ page }) => {
  await openFile(page, '.env', 'DB_PASSWORD=hunter2\nURL=pg://me:tiger9@db/x\n#OLD_TOKEN=abc123\n');
  await expect(textPane(page)).toContainText('pg://me:•');
  await expect(page.locator('body')).not.toContainText(/hunter2|tiger9|abc123/);
  await expect(field(page, 'URL')).toHaveAttribute('type', 'password');
  await button(row(page, 'DB_PASSWORD'), 'Show').click();
  await expect(field(page, 'DB_PASSWORD')).toHaveAttribute('type', 'text');
  await expect(textPane(page)).toContainText('hunter2');
  await page.getByLabel('Generate URL').click();
  expect(await downloadText(page)).toMatch(/URL=pg:\/\/me:\w{32}@db\/x/);
});

test('settings are enabled and disabled, and inherited ones name their source', async ({ page }) => {
  const text = 'base: &base\n  tries: 2\njob:\n  <<: *base\n  # debug: true\n';
  await openFile(page, 'a.yaml', text);
  await expect(row(page, 'job', 'tries')).toContainText('Inherited from &base');
  await button(row(page, 'job', 'debug'), 'Enable').click();
  await expect(row(page, 'job', 'debug').getByRole('switch')).toBeChecked();
  await act(page, ['job', 'debug'], 'Disable');
  expect(await downloadText(page)).toBe(text);
});

test('entries are added, renamed, duplicated, moved, retyped and removed by mouse', async ({ page }) => {
  await openFile(page, 'a.yaml', 'a: 1\nb: two\nc: 3\nlist:\n  - x\n');
  await act(page, ['a'], 'Rename');
  await page.keyboard.type('first\n');
  await act(page, ['list', 0], 'Duplicate');
  await act(page, ['c'], 'Type: text');
  await row(page, 'c').locator('.actions').dragTo(row(page, 'first'));
  await act(page, ['b'], 'Remove');
  await button(page, 'Add to list').click();
  await page.keyboard.type('z\n');
  await button(page, '+ Add setting').click();
  await page.keyboard.type('empty');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  expect((await downloadText(page)).replaceAll('"', "'")).toBe(
    "c: '3'\nfirst: 1\nlist:\n  - x\n  - x\n  - z\nempty: ''\n",
  );
});

test('the same is done by keyboard', async ({ page }) => {
  await openFile(page, '.env', 'A=1\nB=2\nC=3\n');
  await field(page, 'A').focus();
  await page.keyboard.press('Alt+ArrowDown');
  await expect(field(page, 'A')).toBeFocused();
  await page.keyboard.press('Alt+d');
  await expect(field(page, 'A2')).toBeFocused();
  await page.keyboard.press('F2');
  await page.keyboard.type('D\n');
  await expect(field(page, 'D')).toBeFocused();
  await page.keyboard.press('Alt+Delete');
  await expect(field(page, 'C')).toBeFocused();
  await page.keyboard.press('Alt+/');
  expect(await downloadText(page)).toBe('B=2\nA=1\n#C=3\n');
});

test('short lists are chips, and hosts is a table', async ({ page }) => {
  await openFile(page, 'a.json', '{"lib": ["a", "b"]}');
  await page.getByLabel('Remove lib 1').click();
  await page.getByLabel('Add to lib').click();
  await page.keyboard.type('c\n');
  expect(await downloadText(page)).toBe('{"lib": ["b", "c"]}');

  await openFile(page, 'hosts', '127.0.0.1 localhost\n10.0.0.2  nas\n');
  await field(page, 1).fill('10.0.0.3');
  expect(await downloadText(page)).toBe('127.0.0.1 localhost\n10.0.0.3  nas\n');
  await expectAccessible(page);
});

test('search, filters and folding narrow the rows', async ({ page }) => {
  await openFile(page, 'photos.ini', PHOTOS);
  const settings = page.locator('.setting-row .key, .disabled-row .key');
  await page.keyboard.press('Control+k');
  for (const [query, keys] of [
    ['pool_s', ['pool_size']],
    ['nas.lan', ['allowed_hosts']],
    ['ORIGINALS', ['folder']],
    ['horse', []],
  ]) {
    await page.getByRole('searchbox').fill(query);
    await expect(settings).toHaveText(keys);
  }
  await page.getByRole('searchbox').fill('');
  await field(page, 'server', 'port').fill('1');
  await button(page, 'Changed 1').click();
  await expect(settings).toHaveText(['port']);
  await button(page, 'Not set 3').click();
  await expect(settings).toHaveText(['read_timeout', 'ssl_mode', 'strip_gps']);
  await button(page, 'All').click();
  await button(row(page, 'server'), 'server').click();
  await expect(settings.first()).toHaveText('url');
});

test('a deep file has a breadcrumb', async ({ page }) => {
  const inner = Object.fromEntries(Array.from({ length: 80 }, (_, i) => [`k${i}`, i]));
  await openFile(page, 'a.json', JSON.stringify({ outer: { inner } }, null, 2));
  await row(page, 'outer', 'inner', 'k3').hover();
  await page.mouse.wheel(0, 900);
  await expect(page.getByRole('navigation', { name: 'Breadcrumb' }).getByRole('button')).toHaveText(['outer', 'inner']);
});

test('a change shows its old value, is marked in the gutter, and reverts to the old bytes', async ({ page }) => {
  await openFile(page, '.env', 'A=one\nB=2\n');
  await field(page, 'A').fill('a # b');
  await expect(row(page, 'A')).toContainText('was one');
  await expect(page.locator('.line-changed')).toHaveCount(1);
  await button(page, 'Revert').click();
  await expect(page.locator('.line-changed')).toHaveCount(0);
  expect(await downloadText(page)).toBe('A=one\nB=2\n');
});

test('the changes are copied as a patch that git applies', async ({ page, context }, { outputDir }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const text = `\ufeff${PHOTOS.trimEnd().replaceAll('\n', '\r\n')}`;
  await openFile(page, 'my photos.ini', text);
  await field(page, 'server', 'protocol').fill('http');
  await page.getByRole('navigation', { name: 'Outline' }).getByText('mail').click();
  await row(page, 'mail', 'tls').getByRole('switch').click();
  const edited = await downloadText(page);
  await button(page, 'Changes 2').click();
  await expect(page.getByRole('dialog')).toContainText('+ tls  = Off');
  await expectAccessible(page);
  await button(page, 'Copy as patch').click();

  mkdirSync(outputDir, { recursive: true });
  writeFileSync(`${outputDir}/my photos.ini`, text);
  execFileSync('git', ['init', '-q'], { cwd: outputDir });
  execFileSync('git', ['apply', '--whitespace=nowarn'], {
    cwd: outputDir,
    input: await page.evaluate(() => navigator.clipboard.readText()),
  });
  expect(readFileSync(`${outputDir}/my photos.ini`, 'utf8')).toBe(edited);
});

test('a click on a problem goes to it in both panes', async ({ page }) => {
  await openFile(page, '.env', `${'# filler\n'.repeat(80)}A=1\nA=2\nnot a setting\n`);
  await button(page, '2 problems').click();
  await expectAccessible(page);
  await page.getByRole('dialog').getByRole('button', { name: 'set twice' }).click();
  await expect(field(page, 'A', 0)).toBeFocused();
  await expect(line(page, 'A=1')).toBeInViewport();
});

test('invisible characters are made visible in both panes', async ({ page }) => {
  await openFile(page, 'a.json', '{"user\u200b": "admin\u202e"}');
  await expect(page.locator('.cm-specialChar')).toHaveText(['U+200B', 'U+202E']);
  await expect(row(page, 'user\u200b')).toContainText(/user‹U\+200B›.*admin‹U\+202E›/);
});

test('no screen has an axe violation, and at phone width the panes are tabs', async ({ page }) => {
  await expect(button(page, 'Choose a file')).toBeVisible();
  await expectAccessible(page);
  await openFile(page, 'photos.ini', `${PHOTOS}broken line\n`);
  await field(page, 'server', 'port').fill('1 ');
  await field(page, 'server', 'protocol').fill('http');
  await expectAccessible(page);
  await row(page, 'server', 'port').getByRole('button', { name: 'Actions for' }).click();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await button(page, '+ Add section').click();
  await expectAccessible(page);
  await page.keyboard.press('Escape');

  await page.setViewportSize({ width: 375, height: 700 });
  await expect(textPane(page)).toBeHidden();
  await field(page, 'server', 'port').fill('99');
  await expectAccessible(page);
  expect((await page.locator('.rows').boundingBox()).height).toBeGreaterThan(700 * 0.7);
  await button(page, 'Sections').click();
  await page.getByRole('menu').getByText('mail').click();
  await expect(row(page, 'mail', 'tls')).toBeInViewport();
  await button(page, 'More').click();
  await expect(page.getByRole('menuitem', { name: 'Share' })).toBeVisible();
  await page.keyboard.press('Escape');
  await page.getByRole('tab', { name: 'Text' }).click();
  await expect(line(page, '[mail]')).toBeVisible();
  expect(await downloadText(page)).toContain('= 99');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
});
