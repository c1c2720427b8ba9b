// A folder in the page: by the plain input, by drop, by picker and from the command.
import { box } from './command/command.js';
import { button, expect, expectAccessible, field, row, test as base } from './page.js';

const test = base.extend({ box });

const FILES = {
  'db/my.cnf': '[mysqld]\nport = 3306\n!includedir /etc/mysql/conf.d/\n',
  'db/conf.d/local.cnf': '[mysqld]\nport = 3307\n',
  'db/app/.env': 'DB_PORT=3307\nDB_PASSWORD=hunter2-of-port\n',
  'db/.git/config': '[core]\nbare = false\n',
  'db/node_modules/a/package.json': '{"port": 1}',
  'db/data.ini': Buffer.from([1, 0, 2, 0, 0, 3]),
};

const list = (page) => page.getByRole('navigation', { name: 'Folder' });
const expectListed = (page, names = ['my.cnf', 'app/.env', 'conf.d/local.cnf']) =>
  expect(list(page).locator('.folder-file')).toHaveText(names);

test('a folder’s configs are listed and searched, and an absolute include is found in the copy', async ({
  page,
  box,
}) => {
  box.write(FILES);
  await page.getByLabel('Open folder').setInputFiles(box.path('db'));
  await expectListed(page);
  await button(list(page), 'my.cnf').click();
  await expect(row(page, 'mysqld', 'port')).toContainText(/overruled by\s*conf\.d\/local\.cnf:2/);
  await expect(button(page.getByRole('region', { name: 'Other files' }), 'conf.d/local.cnf')).toBeVisible();

  await page.getByLabel('Search all files').fill('db_');
  await expectListed(page, ['app/.env']);
  await expect(list(page).locator('.folder-line')).toHaveText(['1 DB_PORT=3307', /^2 DB_PASSWORD=•+$/]);
  await expectAccessible(page);
  await button(list(page), '1 DB_PORT=3307').click();
  await expect(field(page, 'DB_PORT')).toBeFocused();
});

for (const handles of [true, false])
  test(`a folder can be dropped, ${handles ? 'with' : 'without'} handles`, async ({ page, context, box }) => {
    box.write(FILES);
    await expect(button(page, 'Choose a folder')).toBeVisible();
    if (!handles) await page.evaluate(() => delete DataTransferItem.prototype.getAsFileSystemHandle);
    const session = await context.newCDPSession(page);
    const data = { items: [], files: [box.path('db')], dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'])
      await session.send('Input.dispatchDragEvent', { type, x: 400, y: 300, data });
    await expectListed(page);
  });

test('a picked folder’s files are saved in place, and one past the limit is refused', async ({ page }) => {
  await page.evaluate(async () => {
    const folder = await (await navigator.storage.getDirectory()).getDirectoryHandle('etc', { create: true });
    const file = await folder.getFileHandle('a.ini', { create: true });
    await new Blob(['a = 1\n']).stream().pipeTo(await file.createWritable());
    const huge = { kind: 'directory', name: 'huge', values: () => Array(10_001).fill(file) };
    const answers = [huge, folder];
    window.showDirectoryPicker = async () => answers.shift();
    window.read = async () => (await file.getFile()).text();
  });
  await button(page, 'Choose a folder').click();
  await expect(page.getByRole('alert')).toContainText(
    'huge was not opened. It has more than the limit of 10,000 files',
  );
  await button(page, 'Choose a folder').click();
  await button(list(page), 'a.ini').click();
  await field(page, 'a').fill('2');
  await button(page, 'Save').click();
  await expect(page.getByText('Saved a.ini')).toBeVisible();
  expect(await page.evaluate(() => window.read())).toBe('a = 2\n');
});

test('the command lists the same files of a folder, and saves them @firefox', async ({ page, box }) => {
  box.write({ ...FILES, 'db/my.cnf': FILES['db/my.cnf'].replace('/etc/mysql', '@/db') });
  await page.goto((await box.serve(['db'])).address);
  await expectListed(page);
  await button(list(page), 'conf.d/local.cnf').click();
  await field(page, 'mysqld', 'port').press('End');
  await page.keyboard.type('0');
  await button(page, 'Save').click();
  await expect.poll(() => box.read('db/conf.d/local.cnf')).toBe('[mysqld]\nport = 33070\n');
});
