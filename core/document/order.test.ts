import { expect, test } from 'vitest';
import { openFile } from './open.js';
import { indexForNew } from './order.js';

test.each([
  [
    'ssh_config',
    'Host a\n  Port 1\nHost *.x !b.x\n  User u\n',
    ['Host c.x'],
    { User: 'v' },
    'Host a,Host c.x,Host *.x !b.x',
  ],
  ['ssh_config', 'Host *.x !b.x\n  User u\n', ['Host b.x'], { User: 'v' }, 'Host *.x !b.x,Host b.x'],
  ['ssh_config', 'Host 10.0.?.*\n  User u\n', ['Host 10.0.1.*'], { User: 'v' }, 'Host 10.0.1.*,Host 10.0.?.*'],
  ['ssh_config', 'Host *.x\n  User u\n', ['Host *'], { User: 'v' }, 'Host *.x,Host *'],
  ['ssh_config', 'Match all\n  User u\n', ['Host a'], { User: 'v' }, 'Host a,Match all'],
  ['nginx.conf', 'allow 10.0.0.0/8;\nroot /a;\n', ['deny'], '10.0.0.9', 'deny,allow,root'],
  ['nginx.conf', 'allow 10.0.0.0/8;\nroot /a;\n', ['deny'], 'all', 'allow,root,deny'],
  ['nginx.conf', 'user a;\nhttp {\n}\n', ['load_module'], 'a.so', 'user,load_module,http'],
  [
    '.htaccess',
    'RewriteEngine On\nRewriteRule ^ a\n',
    ['RewriteCond'],
    '%{HTTPS} off',
    'RewriteEngine,RewriteCond,RewriteRule',
  ],
  ['.env', 'A=1\nURL=${HOST}/x\nB=2\n', ['HOST'], 'h', 'A,HOST,URL,B'],
])('in %s, %j gets %j where it takes effect', async (name, text, path, value, keys) => {
  const next = (await openFile(text, { name })).apply({ op: 'set', path, value });
  expect(Object.keys(next.value).join()).toBe(keys);
});

test.each([
  ['nginx.conf', 'deny a;\ndeny all;\n', ['deny'], 'b', 1],
  ['nginx.conf', 'listen 1;\nlisten 2;\n', ['listen'], '3', 2],
  ['crontab', 'A=1\n0 1 * * * x\n', [], { name: 'MAILTO', value: 'me' }, 1],
])('in %s, %j has a place for one more at %j', async (name, text, path, value, index) =>
  expect(indexForNew(await openFile(text, { name }), path, value)).toBe(index),
);
