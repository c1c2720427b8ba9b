import { expect, test } from 'vitest';
import { examplesOf } from '../formats/testing/examples.js';

test.each([
  ['ini', 'a\u00a0=\u00a0b\n'],
  ['dotenv', 'A\u00a0=b\n'],
  ['properties', 'a=\u00a0b\n'],
  ['nginx', 's {\n\u00a0\u00a0listen 80;\n}\n'],
  ['ssh', 'Port\u00a022\n'],
  ['hosts', '::1\u00a0a\n'],
])('%s names the non-breaking space in %j', async (format, text) =>
  expect((await examplesOf(format).open(text)).problems).toMatchObject([
    { message: expect.stringContaining('non-breaking space') },
  ]),
);

test('curly quotes round a value get a warning, but not those inside it', () =>
  examplesOf('dotenv').reports('A=“b c”\nB=it’s\nC="“d”"\n', [['curly-quotes', 1]]));
