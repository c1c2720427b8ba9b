// Whole jobs done by the form alone. A step is one click or one filled field.
import { button, downloadText, expect, expectAccessible, field, openFile, row, test } from './page.js';

const adder = (page, ...path) => page.locator(`[data-add=${JSON.stringify(JSON.stringify(path))}]`);

/** A step is a control to click, or text to type that ends with the Tab or the Enter that leaves its field. */
async function takeSteps(page, most, steps) {
  expect(steps.length).toBeLessThanOrEqual(most);
  for (const step of steps) {
    if (typeof step !== 'string') await step.click();
    else {
      await page.keyboard.type(step.slice(0, -1));
      await page.keyboard.press(step.endsWith('\t') ? 'Tab' : 'Enter');
    }
  }
}

async function paste(page, text) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.press('Control+v');
}

const COMPOSE = `services:
  web:
    image: nginx
    ports:
      - "80:80"
    environment:
      - MODE=live

  db:
    image: postgres

volumes:
  data:
`;

test('a Compose service with an image, two ports and two variables', async ({ page }) => {
  await openFile(page, 'compose.yaml', COMPOSE);
  await takeSteps(page, 12, [
    ...[adder(page, 'services'), 'cache\t', 'redis:7\n'],
    ...['ports\t', '6379:6379\n', '8001:8001\n'],
    ...[adder(page, 'services', 'cache'), 'environment\t', 'A=1\n', 'B=two\n'],
  ]);
  await expectAccessible(page);
  const service = `  cache:
    image: redis:7
    ports:
      - "6379:6379"
      - "8001:8001"
    environment:
      - A=1
      - B=two
`;
  expect(await downloadText(page)).toBe(COMPOSE.replace('volumes:', `${service}\nvolumes:`));
});

test('a Maven dependency', async ({ page }) => {
  const dependency = (group, artifact, version) => `    <dependency>
      <groupId>${group}</groupId>
      <artifactId>${artifact}</artifactId>
      <version>${version}</version>
    </dependency>\n`;
  const pom = (...all) => `<project>\n  <dependencies>\n${all.join('')}  </dependencies>\n</project>\n`;
  const junit = dependency('junit', 'junit', '4.13');
  await openFile(page, 'pom.xml', pom(junit));
  await takeSteps(page, 5, [button(page, '+ Add dependency'), 'org.slf4j\t', 'slf4j-api\t', '2.0\n']);
  expect(await downloadText(page)).toBe(pom(junit, dependency('org.slf4j', 'slf4j-api', '2.0')));
});

test('a Kubernetes variable, in a table under a titled document', async ({ page }) => {
  const text = `kind: Service
metadata:
  name: app
---
kind: Deployment
metadata:
  name: app
spec:
  containers:
    - name: main
      env:
        - name: DB_PASSWORD
          value: hunter2
`;
  const env = [1, 'spec', 'containers', 0, 'env'];
  await openFile(page, 'app.yaml', text);
  await expect(page.getByRole('navigation', { name: 'Outline' })).toContainText('Deployment app');
  await expect(field(page, ...env, 0, 'value')).toHaveAttribute('type', 'password');
  await takeSteps(page, 4, [adder(page, ...env), 'PORT\t', '8080\n']);
  expect(await downloadText(page)).toBe(`${text}        - name: PORT\n          value: "8080"\n`);
});

test('password login off, and a Match block with two settings', async ({ page }) => {
  await openFile(page, 'sshd_config', 'Port 22\n#PasswordAuthentication yes\nUsePAM yes\n');
  await takeSteps(page, 9, [
    row(page, 'PasswordAuthentication').getByRole('switch'),
    ...[adder(page), 'Match Group sftp\n'],
    ...['ChrootDirectory\t', '/srv/%u\n', 'ForceCommand\t', 'internal-sftp\n'],
  ]);
  expect(await downloadText(page)).toMatch(
    /^Port 22\nPasswordAuthentication no\nUsePAM yes\n\nMatch Group sftp\n(\s+)ChrootDirectory \/srv\/%u\n\1ForceCommand internal-sftp\n$/,
  );
});

test('a nightly job, in words, with its user and its range checked', async ({ page }) => {
  const text = 'SHELL=/bin/sh\n17 * * * * root run-parts /etc/cron.hourly\n';
  await openFile(page, 'crontab', text);
  await takeSteps(page, 5, [adder(page), page.getByRole('option', { name: 'Every night' }), 'backup\t', 'dump -q\n']);
  await expect(row(page, 2)).toContainText('At 03:00, every day');
  await page.getByLabel('user of line 2').fill('www-data');
  expect(await downloadText(page)).toBe(`${text.replace('root', 'www-data')}0 3 * * * backup dump -q\n`);
  await field(page, 2, 'hour').fill('25');
  await expect(row(page, 2)).toContainText(/0 to 23/);
  await expectAccessible(page);
  await page.getByLabel('Presets for line 3').click();
  await page.getByRole('menu').getByText('Every 5 minutes').click();
  expect(await downloadText(page)).toContain('\n*/5 * * * * backup dump -q\n');
});

test('types are inferred, Enter starts the next item, and Escape ends', async ({ page }) => {
  await openFile(page, 'a.yaml', 'ports:\n  - 80:80\n  - 90:90\nnone: []\n');
  await field(page, 'ports', 0).press('Enter');
  await page.keyboard.type('443:443\n');
  await takeSteps(page, 11, [adder(page, 'none'), 'x\n', adder(page), 'on_air\t', 'true\n', 'port\t', '8080\n']);
  await takeSteps(page, 2, ['port\t', '1\n']);
  await expect(page.getByRole('alert')).toContainText('already');
  await page.keyboard.press('Escape');
  await expect(adder(page)).toBeFocused();
  expect((await downloadText(page)).replaceAll('"', '')).toBe(
    'ports:\n  - 80:80\n  - 443:443\n  - 90:90\nnone:\n  - x\non_air: true\nport: 8080\n',
  );
});

test('an empty XML file is started, and its elements take children and attributes', async ({ page }) => {
  await openFile(page, 'a.xml', '');
  await takeSteps(page, 6, [adder(page), 'config\n', '@id\t', 'a\n', 'port\t', '80\n']);
  expect(await downloadText(page)).toBe('<config id="a">\n  <port>80</port>\n</config>\n');
});

test('a snippet is pasted onto a group with its comments, at the indent of its place', async ({ page }) => {
  await openFile(page, 'compose.yaml', COMPOSE);
  await row(page, 'services', 'db').click({ position: { x: 300, y: 10 } });
  await paste(page, '# Comes back by itself\nrestart: always\nexpose:\n  - 5432 # inside only\n');
  await expect(field(page, 'services', 'db', 'restart')).toBeFocused();
  const lines = '    # Comes back by itself\n    restart: always\n    expose:\n      - 5432 # inside only\n';
  expect(await downloadText(page)).toBe(COMPOSE.replace('postgres\n', `postgres\n${lines}`));
});

test('typing into a commented-out setting enables it in one undo step, and switches off its rival', async ({
  page,
}) => {
  const text = 'A=1\n#A=old\n#B=2\n';
  await openFile(page, '.env', text);
  await field(page, 'B').press('End');
  await page.keyboard.type('34');
  expect(await downloadText(page)).toBe('A=1\n#A=old\nB=234\n');
  await button(page, 'Undo').click();
  await expect(button(page, 'Undo')).toBeDisabled();
  await row(page, 'A').last().locator('input').press('End');
  await page.keyboard.type('er');
  expect(await downloadText(page)).toBe('#A=1\nA=older\n#B=2\n');
});

test('one key of a section is enabled alone, a placeholder asks, and refused text enables nothing', async ({
  page,
}) => {
  await openFile(page, 'app.ini', '[a]\nx = 1\n\n;[mailer]\n;ENABLED = false\n;HOST = mail\n');
  await row(page, 'mailer', 'ENABLED').getByRole('switch').click();
  expect(await downloadText(page)).toBe('[a]\nx = 1\n\n[mailer]\nENABLED = true\n;HOST = mail\n');

  await openFile(page, 'redis.conf', 'port 6379\n# maxmemory <bytes>\n');
  await button(row(page, 'maxmemory'), 'Enable').click();
  await page.keyboard.type('100mb');
  expect(await downloadText(page)).toBe('port 6379\nmaxmemory 100mb\n');

  await openFile(page, 'hosts', '127.0.0.1 localhost\n#10.0.0.2 nas\n');
  await field(page, 1).press('End');
  await page.keyboard.type('00');
  expect(await downloadText(page)).toBe('127.0.0.1 localhost\n10.0.0.200 nas\n');

  await openFile(page, 'b.yaml', 'env:\n  - name: A\n    value: x\n  # - name: B\n  #   value: z\n# tags: [a, b]\n');
  for (const path of [['env', 1, 'name'], ['tags']]) {
    await field(page, ...path).press('End');
    await page.keyboard.type('CD');
  }
  expect(await downloadText(page)).toMatch(/\n {2}- name: BCD\n.*\ntags: \[aCD, b\]\n$/);

  await openFile(page, 'a.toml', 'a = 1\n# port = 80\n');
  await field(page, 'port').press('End');
  await page.keyboard.type('8xy');
  await expect(field(page, 'port')).toHaveValue('808xy');
  expect(await downloadText(page)).toBe('a = 1\n# port = 80\n');
});

test('file modes, port mappings and mount options have their controls', async ({ page }) => {
  await openFile(page, 'a.yaml', 'mode: "0644"\nports:\n  - "8080:80"\n');
  await expect(row(page, 'mode')).toContainText('rw-r--r--');
  await page.getByRole('button', { name: 'Rights of mode' }).click();
  await page.getByLabel('Others may read').uncheck();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(row(page, 'ports', 0)).toContainText('host 8080 → container 80');
  await page.getByRole('button', { name: 'Parts of port mapping' }).click();
  await page.getByLabel('Host port').fill('81');
  await page.getByLabel('Only this machine').check();
  expect(await downloadText(page)).toBe('mode: "0640"\nports:\n  - "127.0.0.1:81:80"\n');

  await openFile(page, 'fstab', '/dev/sdb1 /data ext4 rw,relatime 0 2\n');
  await page.getByRole('button', { name: 'Choose options' }).click();
  await page.getByLabel('noatime').check();
  expect(await downloadText(page)).toBe('/dev/sdb1 /data ext4 rw,noatime 0 2\n');
});

test('search ranks keys first, marks matches, goes there on Enter, and keeps the place', async ({ page }) => {
  const filler = (name) => Array.from({ length: 80 }, (_, i) => `${name}${i}=x\n`).join('');
  await openFile(
    page,
    '.env',
    `# Which zone is used.\nFIRST=1\nSECOND=zone\n${filler('A')}TIME_ZONE=x\nZONE=y\n${filler('B')}`,
  );
  await page.getByRole('searchbox').fill('zone');
  await expect(page.locator('.row .key')).toHaveText(['ZONE', 'TIME_ZONE', 'SECOND', 'FIRST']);
  await expect(page.locator('.row mark')).toHaveText(['ZONE', 'ZONE', 'zone']);
  await page.keyboard.press('Enter');
  await expect(field(page, 'ZONE')).toBeFocused();
  await page.getByRole('searchbox').fill('');
  await expect(row(page, 'B1')).toBeInViewport();
  await page.getByRole('searchbox').fill('first');
  await page.getByRole('searchbox').fill('');
  await expect(row(page, 'B1')).toBeInViewport();
});

test('a program’s data mends a name, completes one, and offers a setting that the file lacks', async ({ page }) => {
  await openFile(page, 'sshd_config', 'Include /etc/ssh/more.conf\nPermitRootLogn no\n');
  await button(row(page, 'PermitRootLogn'), 'Change to PermitRootLogin').click();
  await expect(page.getByRole('contentinfo')).not.toContainText('problem');
  await adder(page).click();
  await page.keyboard.type('x11forw');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('Enter');
  await page.getByRole('listbox').getByText('yes').click();
  await page.keyboard.press('Enter');
  await page.getByRole('searchbox').fill('MaxAuth');
  await field(page, 'MaxAuthTries').press('ControlOrMeta+a');
  await page.keyboard.type('12');
  await expect(row(page, 'MaxAuthTries')).toContainText('default 6');
  await expectAccessible(page);
  expect(await downloadText(page)).toBe(
    'Include /etc/ssh/more.conf\nPermitRootLogin no\nX11Forwarding yes\nMaxAuthTries 12\n',
  );
});
