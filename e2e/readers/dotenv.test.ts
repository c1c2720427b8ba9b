import { parse } from 'dotenv';
import { expect, test } from 'vitest';
import { fileWith, run, startingFrom, without, written } from './reader.js';

const WINDOWS_PATH = 'C:\\new\\';
const starts = startingFrom('key=x # note', 'key="x"', "export key='x'");

// npm's dotenv keeps the backslash of `\"`, so no spelling of a value with both kinds of quote suits it and a shell.
// Nor does one of a final backslash, where `export` decides for the shell.
test.each(starts)('npm dotenv reads what was set over %j', async (start, line) => {
  const { bytes, expected } = await written({
    format: 'dotenv',
    line,
    values: without(`"both" it's`, start.startsWith('export') && WINDOWS_PATH),
  });
  expect(parse(Buffer.from(bytes))).toEqual(expected);
});

test.each(starts)('sh reads what was set over %j', async (start, line) => {
  const values = without(!start.startsWith('export') && WINDOWS_PATH);
  const { bytes, expected } = await written({ format: 'dotenv', line, values });
  const variables = Object.keys(expected).map((key) => `"$${key}"`);
  const printed = run('sh', '-ec', `. "$0"; printf '%s\\0' ${variables.join(' ')}`, fileWith(bytes));
  expect(printed.split('\0').slice(0, -1)).toEqual(Object.values(expected));
});
