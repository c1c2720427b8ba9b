import { expect, test } from 'vitest';
import { fileOf, schemaFrom } from '../testing/fixtures.js';
import { inferSchema } from './infer.js';

const isSecret = ({ step }) => step === 'password';

test('reads types and help from a file of strings, and copies no secret', async () => {
  const text = '; Where to\n; listen.\nport = 80\ntls = On ; Encrypt.\numask = 022\n;password = old\npassword = 1234\n';
  expect(inferSchema(await fileOf(text, 'ini'), isSecret).properties).toEqual({
    port: { description: 'Where to listen.', type: 'integer', default: 80 },
    tls: { description: 'Encrypt.', type: 'boolean', default: true },
    umask: { type: 'string', default: '022' },
    password: { type: 'string', writeOnly: true },
  });
});

test('merges the items of a list, and accepts its own file', async () => {
  const file = await fileOf(
    'all:\n  - {a: 1, b: x}\n  - {a: 1.5, __proto__: null}\nbig: 12345678901234567890\n',
    'yaml',
  );
  const schema = inferSchema(file, isSecret);
  expect(Object.entries(schema.properties.all.items.properties)).toEqual([
    ['a', { type: 'number' }],
    ['b', { type: 'string' }],
    ['__proto__', {}],
  ]);
  expect((await schemaFrom(schema)).validate(file)).toEqual([]);
});
