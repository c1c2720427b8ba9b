import { expect, test } from 'vitest';
import { fileOf } from '../testing/fixtures.js';
import { namedSchema } from './named.js';

test.each([
  ['json', '{"$schema": "https://a/b"}', 'https://a/b'],
  ['yaml', '# Mine\r\n# yaml-language-server: $schema=./b.json\r\na: 1', './b.json'],
  ['toml', '#:schema https://a/b\na = 1', 'https://a/b'],
  ['toml', '"$schema" = \'https://a/b\'', 'https://a/b'],
  ['json', '{"a": {"$schema": "https://a/b"}, "$schema": 1}', undefined],
])('%s: %j', async (format, text, address) => expect(namedSchema(await fileOf(text, format))).toBe(address));
