// The ways to a schema. Every request to another origin is answered here, and none reaches the network.
import { box } from './command/command.js';
import { button, expect, expectAccessible, field, openFile, row, test as base, upload } from './page.js';
import { expectStored, inStore } from './stored.js';

const test = base.extend({ box });

const STORE = 'https://www.schemastore.org';
const GITHUB = 'https://raw.githubusercontent.com';
const CATALOG = `${STORE}/api/json/catalog.json`;
const titled = (title) => ({ properties: { port: { title, type: 'integer' } } });
const naming = (address) => `# yaml-language-server: $schema=${address}\nport: 80\n`;

/** Serves `files` by address, and gives the list of what was asked for. A null is a network failure. */
async function serve(page, files) {
  const asked = [];
  await page.context().route(
    (url) => url.hostname !== '127.0.0.1',
    (route) => {
      const request = route.request();
      const json = files[request.url()];
      asked.push(request.url());
      expect([request.method(), request.headers().referer || undefined]).toEqual(['GET', undefined]);
      if (json === null) return route.abort();
      return route.fulfill({
        status: json ? 200 : 404,
        json: json ?? {},
        headers: { 'access-control-allow-origin': '*' },
      });
    },
  );
  return asked;
}

test('a pasted schema can be mended, outlives a reload, and can be detached', async ({ page }) => {
  await openFile(page, 'a.ini', 'port = x\n');
  await button(page, 'No schema').click();
  await button(page, 'Paste a schema').click();
  await page.getByLabel('Schema, as JSON or YAML').fill('properties: [');
  await button(page, 'Use this schema').click();
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('not valid YAML');
  await expectAccessible(page);
  await page.getByLabel('Schema, as JSON or YAML').fill('properties:\n  port: { type: integer }');
  await button(page, 'Use this schema').click();
  await expect(field(page, 'port')).toHaveAttribute('aria-invalid', 'true');

  await expect.poll(() => inStore(page, 'getAll')).toMatchObject([{ schema: { name: 'pasted' } }]);
  await page.reload();
  await expect(field(page, 'port')).toHaveAttribute('aria-invalid', 'true');
  await button(page, 'Schema: pasted').click();
  await button(page, 'Detach').click();
  await page.keyboard.press('Escape');
  await expect(field(page, 'port')).not.toHaveAttribute('aria-invalid');
});

test('a schema may come before its file, and a broken one does not replace it', async ({ page }) => {
  await upload(page, 'good.json', JSON.stringify(titled('Good')), 'Open schema');
  await expect(page.getByText('the next file that you open')).toBeVisible();
  await openFile(page, 'a.yaml', 'port: 80\n');
  await expect(row(page, 'port')).toContainText('Good');
  await upload(page, 'bad.json', '{"type": }', 'Open schema');
  await expect(page.getByRole('alert')).toContainText('Line 1');
  await expect(row(page, 'port')).toContainText('Good');
});

test('each host is asked only after a click that names it', async ({ page }) => {
  const asked = await serve(page, {
    [`${STORE}/a.json`]: {
      allOf: [{ $ref: 'b.json' }, { $ref: `${GITHUB}/o/r/c.json` }, { $ref: 'https://example.com/d.json' }],
    },
    [`${STORE}/b.json`]: titled('From the store'),
    [`${GITHUB}/o/r/c.json`]: { properties: { port: { description: 'From GitHub' } } },
  });
  await openFile(page, 'a.yaml', naming(`${STORE}/a.json?mine=1`));
  await expect(button(page, 'Load schema from www.schemastore.org')).toBeVisible();
  expect(asked).toEqual([]);
  await button(page, 'Load schema from www.schemastore.org').click();
  await expect(row(page, 'port')).toContainText('From the store');
  await expect(page.getByRole('alert')).toContainText('example.com');
  expect(asked).toEqual([`${STORE}/a.json`, `${STORE}/b.json`]);
  await button(page, 'Load the rest from raw.githubusercontent.com').click();
  await expect(row(page, 'port')).toContainText('From GitHub');
  expect(asked.slice(2)).toEqual([`${GITHUB}/o/r/c.json`]);
});

test('the offer goes by content, and "always" holds until it is withdrawn', async ({ page }) => {
  const definitions = `${GITHUB}/yannh/kubernetes-json-schema/master/v1.34.1-standalone-strict/_definitions.json`;
  const ofKind = (kind) => ({
    ...titled(`Of a ${kind}`),
    'x-kubernetes-group-version-kind': [{ version: 'v1', kind }],
  });
  const object = (kind, apiVersion = 'v1') => `apiVersion: ${apiVersion}\nkind: ${kind}\nmetadata: {}\nport: 80\n`;
  const workflow = 'port: 80\non: push\njobs:\n  a:\n    runs-on: x\n';
  const asked = await serve(page, {
    [definitions]: { definitions: { a: ofKind('Pod'), b: ofKind('Service') } },
    [`${STORE}/github-workflow.json`]: titled('Of a workflow'),
  });
  const offer = page.getByRole('region', { name: 'Schema offer' });
  await openFile(page, 'ci.yaml', `${object('Pod')}---\n${object('Service')}`);
  await expect(offer).toContainText('Kubernetes');
  await offer.getByLabel('Always do this').check();
  await expectAccessible(page);
  expect(asked).toEqual([]);
  await button(page, 'Load schema from raw.githubusercontent.com').click();
  await expect(row(page, 0, 'port')).toContainText('Of a Pod');
  await page.getByRole('searchbox').fill('port');
  await expect(row(page, 1, 'port')).toContainText('Of a Service');

  // What is typed gets into no request without a click.
  await page.locator('.cm-content').fill(object('Thing', 'corp.example/v1'));
  await expect(offer).toContainText('names the kinds');
  await button(page, 'Dismiss the offer').click();
  await expect(offer).toBeHidden();

  await page.reload();
  await expect(button(page, 'Schema: Kubernetes 1.34')).toBeVisible();
  await openFile(page, 'deployment.yaml', workflow);
  await expect(row(page, 'port')).toContainText('Of a workflow');
  await button(page, 'Schema: GitHub workflow').click();
  await button(page, 'Detach').click();
  await page.getByLabel('without asking').uncheck();
  await page.keyboard.press('Escape');
  await openFile(page, 'other.yaml', workflow);
  await expect(offer).toContainText('GitHub workflow');
  expect(asked).toEqual([definitions, `${STORE}/github-workflow.json`]);
});

test('a schema among the open files attaches by itself, and follows its edits', async ({ page, box }) => {
  const asked = await serve(page, {});
  const show = (name) => page.getByRole('navigation').getByText(name, { exact: true }).click();
  await openFile(page, 'values.schema.json', JSON.stringify(titled('Charted')));
  await openFile(page, 'values.yaml', 'port: 80\n');
  await expect(row(page, 'port')).toContainText('Charted');
  await show('values.schema.json');
  await field(page, 'properties', 'port', 'title').fill('Edited');
  await show('values.yaml');
  await expect(row(page, 'port')).toContainText('Edited');

  box.write({
    'charts/a/values.schema.json': JSON.stringify(titled('Of a')),
    'charts/b/values.schema.json': JSON.stringify(titled('Of b')),
    'charts/b/values.yaml': 'port: 80\n',
  });
  await page.getByLabel('Open folder').setInputFiles(box.path('charts'));
  await button(page.getByRole('navigation', { name: 'Folder' }), 'b/values.yaml').click();
  await expect(row(page, 'port')).toContainText('Of b');
  expect(asked).toEqual([]);
});

test('a schema on another host is not fetched, and the file picker is offered', async ({ page }) => {
  const asked = await serve(page, {});
  await openFile(page, 'a.json', '{"$schema": "https://example.com/s.json", "port": 80}');
  await expect(page.getByRole('link', { name: 'Download it from example.com' })).toBeVisible();
  const [picker] = await Promise.all([page.waitForEvent('filechooser'), button(page, 'Choose the schema').click()]);
  await picker.setFiles({
    name: 's.json',
    mimeType: 'text/plain',
    buffer: Buffer.from(JSON.stringify(titled('Mine'))),
  });
  await expect(row(page, 'port')).toContainText('Mine');
  expect(asked).toEqual([]);
});

test('a failure says why; once fetched, a schema is there offline', async ({ page }) => {
  const [address, files] = [`${GITHUB}/o/r/s.json`, {}];
  const load = button(page, 'Load schema from raw.githubusercontent.com');
  await serve(page, files);
  await openFile(page, 'a.yaml', naming(address));
  await load.click();
  await expect(page.getByRole('alert')).toContainText('404');
  await expect(button(page, 'Open a schema file')).toBeVisible();

  files[address] = titled('Kept');
  await load.click();
  await expect(row(page, 'port')).toContainText('Kept');
  await expect(page.getByRole('alert')).toHaveCount(0);

  files[address] = null;
  await openFile(page, 'b.yaml', naming(address));
  await load.click();
  await expect(row(page, 'port')).toContainText('Kept');
  await expect(page.getByText('the copy kept in this browser')).toBeVisible();
});

for (const control of ['Forget all', 'Keep drafts in this browser']) {
  test(`“${control}” removes the copies of fetched schemas`, async ({ page }) => {
    const address = `${GITHUB}/o/r/s.json`;
    const files = { [address]: titled('Kept') };
    const load = button(page, 'Load schema from raw.githubusercontent.com');
    await serve(page, files);
    await openFile(page, 'a.yaml', naming(address));
    await load.click();
    await expect(row(page, 'port')).toContainText('Kept');
    await expectStored(page, [naming(address)]);
    await page.getByRole('button', { name: 'Draft kept' }).click();
    await page.getByRole('dialog').getByText(control).click();
    await expectStored(page, []);
    await page.keyboard.press('Escape');

    files[address] = null;
    await openFile(page, 'b.yaml', naming(address));
    await load.click();
    await expect(page.getByRole('alert')).toContainText('raw.githubusercontent.com');
    await expect(row(page, 'port')).not.toContainText('Kept');
  });
}

test('the catalog is matched and searched in the browser', async ({ page }) => {
  const schemas = [
    { name: 'Stack', description: 'Stacks', fileMatch: ['**/stack.*.yaml'], url: `${STORE}/stack.json` },
    { name: 'Heap', description: '<b>Piles</b>', url: `${GITHUB}/o/r/heap.json` },
    { name: 'Far', description: 'Piles elsewhere', url: 'https://example.com/far.json' },
  ];
  const asked = await serve(page, { [CATALOG]: { schemas }, [`${GITHUB}/o/r/heap.json`]: titled('Heaped') });
  await openFile(page, 'stack.private.yaml', 'port: 80\n');
  await button(page, 'No schema').click();
  await expect(page.getByRole('dialog')).toBeVisible();
  expect(asked).toEqual([]);
  await button(page, 'Look up on www.schemastore.org').click();
  const results = page.getByRole('dialog').getByRole('listitem');
  await expect(results).toHaveText([/^Stack/]);
  await page.getByLabel('Search the catalog').fill('piles');
  await expect(results).toHaveText([/<b>Piles<\/b>/, /Download it from example\.com/]);
  await expectAccessible(page);
  await button(page, 'Load from raw.githubusercontent.com: Heap').click();
  await expect(row(page, 'port')).toContainText('Heaped');
  expect(asked).toEqual([CATALOG, `${GITHUB}/o/r/heap.json`]);
});
