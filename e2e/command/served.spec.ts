// Real files, edited in the page and saved through the command.
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { pipeline } from 'node:stream';
import { button, expect, field, retype, row, test as base } from '../page.js';
import { expectStored, inStore } from '../stored.js';
import { box } from './command.js';

const test = base.extend({ box });

const expectOnDisk = (box, name, text) => expect.poll(() => box.read(name)).toBe(text);

test('Save writes back through a forwarded port, and asks first if the file changed @firefox', async ({
  page,
  box,
}) => {
  box.write({ 'app.ini': '; The port\r\nport = 1\r\n' });
  const { origin, token } = await box.serve(['app.ini']);
  const forwarder = createServer((socket) =>
    pipeline(socket, connect(new URL(origin).port, '127.0.0.1'), socket, () => {}),
  );
  await once(forwarder.listen(0, '127.0.0.1').unref(), 'listening');
  await page.goto(`http://127.0.0.1:${forwarder.address().port}/#files=${token}`);
  await retype(field(page, 'port'), '2');
  await button(page, 'Save').click();
  await expectOnDisk(box, 'app.ini', '; The port\r\nport = 2\r\n');
  expect(page.url()).not.toContain(token);

  box.write({ 'app.ini': 'port = elsewhere\n' });
  await retype(field(page, 'port'), '3');
  await button(page, 'Save').click();
  await expect(page.getByRole('dialog')).toContainText('changed on disk');
  expect(box.read('app.ini')).toBe('port = elsewhere\n');
  await button(page, 'Overwrite').click();
  await expectOnDisk(box, 'app.ini', '; The port\r\nport = 3\r\n');
  forwarder.close();
});

test('a served file leaves no draft unless asked, and a failed save says why', async ({ page, box }) => {
  box.write({ 'app.ini': 'a = 1\n' });
  const server = await box.serve(['app.ini'], { before: ['sh', '-c', 'ulimit -f 1; exec "$@"', 'sh'] });
  await page.goto(server.address);
  await field(page, 'a').fill('x'.repeat(2000));
  await button(page, 'Save').click();
  await expect(page.getByRole('alert')).toContainText('app.ini was not saved. It would be larger');
  expect(box.read('app.ini')).toBe('a = 1\n');

  const asked = [];
  page.on('dialog', (dialog) => asked.push(dialog.type()) && dialog.accept());
  await page.reload();
  await expect(field(page, 'a')).toHaveValue('1');
  expect([asked, await inStore(page, 'getAll')]).toEqual([['beforeunload'], []]);

  await field(page, 'a').fill('2');
  await page.getByRole('button', { name: 'No draft is kept' }).click();
  await page.getByLabel('Keep a draft of app.ini').check();
  await expectStored(page, ['a = 2\n']);
  await page.reload();
  await expect(field(page, 'a')).toHaveValue('2');
  await button(page, 'Save').click();
  await expectOnDisk(box, 'app.ini', 'a = 2\n');
  await expect(button(page, 'Close app.ini')).toHaveCount(1);

  await server.stop();
  await button(page, 'Save').click();
  await expect(page.getByRole('alert')).toContainText('does not answer');
});

test('an overruled row leads to the line that overrules it, and follows edits there @firefox', async ({
  page,
  box,
}) => {
  box.write({
    sshd_config: 'Include @/sshd_config.d/*.conf\nPasswordAuthentication no\n',
    'sshd_config.d/50-cloud.conf': 'UsePAM yes\nPasswordAuthentication yes\n',
  });
  await page.goto((await box.serve(['sshd_config'])).address);
  await expect(button(row(page, 'Include'), 'sshd_config.d/50-cloud.conf')).toBeVisible();
  await expect(row(page, 'PasswordAuthentication')).toContainText('overruled');
  await button(row(page, 'PasswordAuthentication'), 'sshd_config.d/50-cloud.conf:2').click();
  await expect(field(page, 'UsePAM')).toBeVisible();
  await expect(row(page, 'PasswordAuthentication').locator(':focus')).toHaveCount(1);

  await page.locator('.cm-line', { hasText: 'Password' }).click();
  await page.keyboard.press('Home');
  await page.keyboard.type('#');
  await button(page.getByRole('region', { name: 'Other files' }), 'sshd_config').click();
  await expect(button(row(page, 'Include'), 'sshd_config.d/50-cloud.conf')).toBeVisible();
  await expect(row(page, 'PasswordAuthentication')).not.toContainText('overruled');
});
