import { expect, test } from 'vitest';
import { fileOf, object, schemaFrom } from '../testing/fixtures.js';
import { completionsAt } from './complete.js';
import { hoverAt } from './hover.js';

const settings = {
  port: { type: 'integer', title: 'Port', description: 'Where to listen.', minimum: 1, default: 80 },
  level: { enum: ['debug', 'no'] },
  tls: { type: 'boolean' },
};
const schema = await schemaFrom(
  object({ ...settings, server: object({ ...settings, '@id': {} }), all: { type: 'array', items: object(settings) } }),
);

/** `|` marks the cursor. */
async function complete(format, marked) {
  const text = marked.replace('|', '');
  const found = completionsAt(schema, await fileOf(text, format), marked.indexOf('|'));
  const results = found?.suggestions.map(({ label, insert }) => [
    label,
    text.slice(0, found.from) + insert + text.slice(found.to),
  ]);
  return Object.fromEntries(results ?? []);
}

test.each([
  ['json', '{"port": 1, "le|"}', 'level', '{"port": 1, "level": }'],
  ['json', '{\n  "le|\n  "port": 1\n}', 'level', '{\n  "level": \n  "port": 1\n}'],
  ['json', '{"server": {|}}', 'tls', '{"server": {"tls": }}'],
  ['json', '{"le|": 1}', 'level', '{"level": 1}'],
  ['json', '{"level": |}', 'no', '{"level": "no"}'],
  ['json', '{"level": "d|", "port": 1}', 'debug', '{"level": "debug", "port": 1}'],
  ['json', '{"tls": t|}', 'true', '{"tls": true}'],
  ['json5', '{port: 1, le|}', 'level', '{port: 1, level: }'],
  ['json5', "{level: 'd|'}", 'debug', "{level: 'debug'}"],
  ['yaml', 'server:\n  port: 1\n  le|\ntls: true\n', 'level', 'server:\n  port: 1\n  level: \ntls: true\n'],
  ['yaml', 'server:\r\n  |\r\n', 'port', 'server:\r\n  port: \r\n'],
  ['yaml', 'all:\n  - p|\n', 'port', 'all:\n  - port: \n'],
  ['yaml', '|', 'port', 'port: '],
  ['yaml', 'level: |\n', 'no', 'level: "no"\n'],
  ['toml', '[server]\nle|\n', 'level', '[server]\nlevel = \n'],
  ['toml', 'server.le|\n', 'level', 'server.level = \n'],
  ['toml', '[ser|]\n', 'server', '[server]\n'],
  ['toml', 'level = |\n', 'debug', 'level = "debug"\n'],
  ['ini', '[server]\nport=1\nle|\n', 'level', '[server]\nport=1\nlevel=\n'],
  ['ini', '[ser|\n', 'server', '[server]\n'],
  ['ini', '[server]\nlevel = d|\n', 'debug', '[server]\nlevel = debug\n'],
  ['dotenv', 'le|', 'level', 'level='],
  ['dotenv', 'level=|\n', 'debug', 'level=debug\n'],
  ['properties', 'port=1\nle|\n', 'level', 'port=1\nlevel=\n'],
  ['nginx', 'server {\n  le|\n  port 1;\n}\n', 'level', 'server {\n  level \n  port 1;\n}\n'],
  ['ssh', 'level |\n', 'debug', 'level debug\n'],
  ['xml', '<server><le|</server>', 'level', '<server><level</server>'],
  ['xml', '<server i|></server>', 'id', '<server id=></server>'],
  ['xml', '<server><level>d|</level></server>', 'debug', '<server><level>debug</level></server>'],
])('%s: %j', async (format, marked, label, result) => expect((await complete(format, marked))[label]).toBe(result));

test('offers only the keys that are not set, and nothing in a comment', async () => {
  expect(Object.keys(await complete('yaml', 'server:\n  port: 1\n  |\n  tls: true\n'))).toEqual(['level', '@id']);
  expect(await complete('yaml', 'port: 1 # le|\n')).toEqual({});
  expect(await complete('ini', '; le|\n')).toEqual({});
});

test('hover tells of the key or value under the pointer', async () => {
  const file = await fileOf('port = 8\nother = 1\n', 'ini');
  const facts = ['a whole number', 'at least 1', 'default: 80'];
  expect(hoverAt(schema, file, 2)).toEqual({ from: 0, to: 4, title: 'Port', help: 'Where to listen.', facts });
  expect(hoverAt(schema, file, 7)).toMatchObject({ from: 7, to: 8 });
  expect(hoverAt(schema, file, 11)).toBeUndefined();
});
