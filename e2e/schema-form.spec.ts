// What a schema does to the form and the text.
import {
  button,
  download,
  downloadText,
  expect,
  expectAccessible,
  field,
  line,
  openFile,
  retype,
  row,
  test,
  textPane,
  upload,
} from './page.js';

const object = (properties, more = {}) => ({ type: 'object', properties, ...more });
const port = { type: 'integer', title: 'Port to listen on', description: 'Below 1024 needs root.', minimum: 1 };
const SERVER = object(
  {
    port,
    level: { enum: ['debug', 'info', 'warn'] },
    tls: { type: 'boolean' },
    word: { type: 'string', writeOnly: true },
    old: { deprecated: true },
    workers: { type: 'integer', default: 4 },
  },
  { additionalProperties: false },
);

async function openWith(page, name, text, schema) {
  await openFile(page, name, text);
  await upload(page, 'my.schema.json', JSON.stringify(schema), 'Open schema');
  await expect(button(page, 'Schema: my.schema.json')).toBeVisible();
}

const underlined = (page) => page.locator('.cm-lintRange-error');

for (const [name, parent, text, changed] of [
  [
    'a.yaml',
    [],
    'port: 80 # mine\nlevel: info\ntls: true\nword: sesame\n',
    'port: 80 # mine\nlevel: warn\ntls: false\nword: sesame\nworkers: 4\n',
  ],
  [
    'a.ini',
    ['s'],
    '[s]\r\nport = 80\r\nlevel = info\r\ntls = On\r\nword = sesame\r\n',
    '[s]\r\nport = 80\r\nlevel = warn\r\ntls = Off\r\nword = sesame\r\nworkers = 4\r\n',
  ],
  ['.env', [], 'port=80\nlevel=info\ntls=yes\nword=sesame\n', 'port=80\nlevel=warn\ntls=no\nword=sesame\nworkers=4\n'],
]) {
  const schema = parent.length > 0 ? object({ s: SERVER }) : SERVER;

  test(`${name}: gives help, choices, secrets and defaults, and changes no byte until asked`, async ({ page }) => {
    await openWith(page, name, text, schema);
    await expect(row(page, ...parent, 'port')).toContainText('Port to listen on');
    await expect(row(page, ...parent, 'port')).toContainText('Below 1024 needs root.');
    await expect(field(page, ...parent, 'workers')).toHaveValue('4');
    await expect(field(page, ...parent, 'word')).toHaveAttribute('type', 'password');
    await expect(textPane(page)).not.toContainText('sesame');
    expect(await downloadText(page)).toBe(text);

    await field(page, ...parent, 'level').selectOption({ label: 'warn' });
    await row(page, ...parent, 'tls')
      .getByRole('switch')
      .click();
    await button(row(page, ...parent, 'workers'), 'Add').click();
    expect(await downloadText(page)).toBe(changed);
  });

  test(`${name}: shows a mistake in both panes, and still downloads @firefox`, async ({ page }) => {
    await openWith(page, name, text, schema);
    await retype(field(page, ...parent, 'port'), '0');
    await expect(row(page, ...parent, 'port')).toContainText('"port" must be at least 1.');
    await expect(field(page, ...parent, 'port')).toHaveAttribute('aria-invalid', 'true');
    await expect(underlined(page)).toHaveText(['0']);
    expect(await downloadText(page)).toBe(text.replace('80', '0'));
    await retype(field(page, ...parent, 'port'), '81');
    await expect(underlined(page)).toHaveCount(0);
  });

  test(`${name}: completes a key and then its value`, async ({ page }) => {
    const without = text.replace(/level.*\r?\n/, '');
    await openWith(page, name, without, schema);
    await expect(row(page, ...parent, 'level')).toBeVisible();
    await line(page, 'port').click();
    await page.keyboard.press('End');
    await page.keyboard.press('Enter');
    await page.keyboard.type('lev', { delay: 100 });
    await page.locator('.cm-tooltip-autocomplete').getByRole('option', { name: 'level' }).click();
    await page.locator('.cm-tooltip-autocomplete').getByRole('option', { name: 'info' }).click();
    expect(await downloadText(page)).toBe(text);
  });
}

test('an unknown key stays editable, with what was meant; a deprecated one is a warning', async ({ page }) => {
  await openWith(page, 'a.yaml', 'prot: 80\nold: x\n', SERVER);
  await expect(row(page, 'prot')).toContainText('did you mean "port"?');
  await expect(row(page, 'old')).toContainText('"old" is deprecated.');
  await expect(field(page, 'old')).not.toHaveAttribute('aria-invalid');
  await expectAccessible(page);
  await field(page, 'prot').fill('81');
  expect(await downloadText(page)).toBe('prot: 81\nold: x\n');
});

test('switching a branch keeps what fits, and is one undo step', async ({ page }) => {
  const kind = (name, key) =>
    object({ kind: { const: name }, [key]: { type: 'string', default: 'x' }, port }, { required: [key] });
  const text = 'store:\n  kind: file\n  path: /a\n  port: 1 # stays\n';
  await openWith(page, 'a.yaml', text, object({ store: { oneOf: [kind('file', 'path'), kind('sql', 'host')] } }));
  await button(page, 'Kind of store: file').click();
  await page.getByRole('menu').getByText('sql').click();
  await expect(page.getByRole('dialog')).toContainText('path: /a');
  await button(page, 'Drop and change').click();
  expect(await downloadText(page)).toBe('store:\n  kind: sql\n  port: 1 # stays\n  host: x\n');
  await button(page, 'Undo').click();
  expect(await downloadText(page)).toBe(text);
  await expect(button(page, 'Undo')).toBeDisabled();
});

test('a condition changes what is offered', async ({ page }) => {
  const schema = object(
    { tls: { type: 'boolean' } },
    { if: object({ tls: { const: true } }), then: object({ cert: {} }, { required: ['cert'] }) },
  );
  await openWith(page, '.env', 'tls=false\n', schema);
  await expect(row(page, 'cert')).toHaveCount(0);
  await row(page, 'tls').getByRole('switch').click();
  await expect(row(page, 'cert')).toContainText('required');
  await expect(row(page, 'cert')).toContainText('The file needs "cert".');
});

test('schema text is text, on the row and on hover', async ({ page }) => {
  const description = '<img src=x onerror=alert(1)><b>bold</b>';
  await openWith(page, 'a.yaml', 'port: 80\n', object({ port: { ...port, description } }));
  await expect(row(page, 'port')).toContainText(description);
  await expect(async () => {
    await page.mouse.move(0, 0);
    await textPane(page).getByText('port').hover();
    await expect(page.getByRole('tooltip')).toContainText(description, { timeout: 2000 });
  }).toPass();
  await expect(page.locator('img[src=x], b')).toHaveCount(0);
  await expectAccessible(page);
});

test('a loop is named, a slow pattern gives up, and the page goes on working', async ({ page }) => {
  const schema = object({ loop: { $ref: '#/properties/loop' }, slow: { pattern: '^(a+)+\\1$' }, port });
  await openWith(page, 'a.yaml', `loop: 1\nslow: ${'a'.repeat(50)}!\nport: 80\n`, schema);
  await expect(page.getByRole('alert')).toContainText('endless loop');
  await expect(row(page, 'slow')).toContainText('takes too long');
  await field(page, 'port').fill('0');
  await expect(row(page, 'port')).toContainText('must be at least 1');
});

test('exports a starting schema without the secrets', async ({ page }) => {
  await openFile(page, 'app.ini', '; Where to listen.\nport = 80\npassword = sesame\n');
  await button(page, 'No schema').click();
  const schema = JSON.parse(await download(page, button(page, 'Export a starting schema')));
  expect(schema.properties).toEqual({
    port: { description: 'Where to listen.', type: 'integer', default: 80 },
    password: { type: 'string', writeOnly: true },
  });
});
