// A row says what its value is, and writes what was typed or nothing.
import { button, downloadText, expect, expectAccessible, field, openFile, retype, row, test, upload } from './page.js';

test('a file mode is shown and written with its zero', async ({ page }) => {
  await openFile(page, 'a.yaml', 'mode: 0644\n');
  await expect(field(page, 'mode')).toHaveValue('0644');
  await retype(field(page, 'mode'), '0755');
  expect(await downloadText(page)).toBe('mode: 0755\n');
});

for (const [name, text, key, typed] of [
  ['a.json', '{"mode": 420}', 'mode', '0755'],
  ['a.toml', 'port = 80\n', 'port', '8080x'],
  ['a.ini', Buffer.from('; \xe9\npassword = old\n', 'latin1'), 'password', 'abcя'],
]) {
  test(`${name}: text that is refused leaves none of its first letters`, async ({ page }) => {
    await openFile(page, name, text);
    await retype(field(page, key), typed);
    await expect(row(page, key).getByRole('alert')).toContainText('Not written');
    await expect(field(page, key)).toHaveValue(typed);
    expect(await downloadText(page)).toBe(text.toString());
  });
}

test('a string that looks like a boolean or a number says that it is one', async ({ page }) => {
  await openFile(page, 'a.json', '{"a": "true", "b": true, "c": "80", "d": 80, "e": ["1", 2]}');
  for (const path of [['a'], ['c'], ['e', 0]]) await expect(row(page, ...path)).toContainText('string');
  for (const path of [['b'], ['d'], ['e', 1]]) await expect(row(page, ...path)).not.toContainText('string');
});

test('a change of kind guesses no key, and says first what it drops', async ({ page }) => {
  const text = { type: 'string' };
  const list = { type: 'array', items: text };
  const map = (...keys) => ({ type: 'object', properties: Object.fromEntries(keys.map((key) => [key, {}])) });
  const properties = {
    on: { oneOf: [list, map('workflow_call', 'push', 'pull_request')] },
    command: { oneOf: [text, list] },
    port: { oneOf: [text, map('name', 'target')] },
  };
  const before = '{"on": ["push", "pull_request"], "command": ["npm", "run", "dev"], "port": "8080:80"}';
  await openFile(page, 'a.json', before);
  await upload(page, 'my.schema.json', JSON.stringify({ properties }), 'Open schema');
  async function chooseOther(key) {
    await page.getByRole('button', { name: `Kind of ${key}` }).click();
    await page.getByRole('menuitemradio', { checked: false }).click();
  }

  await chooseOther('command');
  await expect(page.getByRole('dialog').locator('.dropped')).toHaveText(['npm', 'run', 'dev']);
  await expectAccessible(page);
  await button(page, 'Cancel').click();
  expect(await downloadText(page)).toBe(before);

  await chooseOther('on');
  await chooseOther('port');
  await expect(page.getByRole('dialog').locator('.dropped')).toHaveText(['8080:80']);
  await button(page, 'Drop and change').click();
  expect(JSON.parse(await downloadText(page))).toEqual({
    on: { push: null, pull_request: null },
    command: ['npm', 'run', 'dev'],
    port: {},
  });
});

test('a row shows its tag and how its $ is read, and one click changes either', async ({ page }) => {
  await openFile(page, 'a.yaml', 'name: !input owner\n');
  await expect(row(page, 'name')).toContainText('!input');
  await page.getByLabel('Remove the tag').click();
  expect(await downloadText(page)).toBe('name: owner\n');

  await openFile(page, '.env', 'DIR=$HOME/x\nDB_PASSWORD=pa$word1\n');
  await expect(row(page, 'DB_PASSWORD')).not.toContainText('word1');
  await button(row(page, 'DIR'), 'Keep $ as text').click();
  await expect(button(row(page, 'DIR'), 'Make it a reference')).toBeVisible();
  await expectAccessible(page);
  expect(await downloadText(page)).toBe("DIR='$HOME/x'\nDB_PASSWORD=pa$word1\n");
});
