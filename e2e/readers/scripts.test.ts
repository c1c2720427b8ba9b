import { expect, test } from 'vitest';
import { open } from '../../core/index.js';
import { AWKWARD, fileWith, run, written } from './reader.js';

test('rsyslog accepts any text as a parameter, and a new rule', async () => {
  let doc = await open('*.* action(type="omfile" file="/a")\n', { format: 'rsyslog' });
  for (const [i, value] of AWKWARD.entries())
    doc = doc.apply({ op: 'insert', path: ['*.*', i + 1], value: { type: 'omfile', file: `/${value}` } });
  doc = doc.apply({ op: 'set', path: ['mail.err'], value: '-/var/log/mail' });
  expect(() => run('rsyslogd', '-N1', '-f', fileWith(doc.bytes()))).not.toThrow();
  expect(() => run('rsyslogd', '-N1', '-f', fileWith(`${doc.text}module(\n`))).toThrow();
});

test.each(['x # note', '"x"', "'x'", '"$Y/x"'])('sh reads the shell variables that were set over %s', async (old) => {
  const { bytes, expected } = await written({ format: 'shell', head: 'unset A\n', line: (key) => `${key}=${old}` });
  const variables = Object.keys(expected).map((key) => `"$${key}"`);
  const printed = run('sh', '-ec', `. "$0"; printf '%s\\0' ${variables.join(' ')}`, fileWith(bytes));
  expect(printed.split('\0').slice(0, -1)).toEqual(Object.values(expected));
});

test('bash reads an array', async () => {
  const file = fileWith(
    (await open('A=(a b)\n', { format: 'shell' })).apply({ op: 'set', path: ['A'], value: AWKWARD }).bytes(),
  );
  expect(run('bash', '-ec', `. "$0"; printf '%s\\0' "\${A[@]}"`, file).split('\0').slice(0, -1)).toEqual(AWKWARD);
});

test.each([':=', ' = '])('make reads what was set after %j', async (operator) => {
  const refused = ['one\ntwo', 'x\n[s]\nk=v', ' left', 'right ', 'C:\\new\\'];
  const { bytes, expected } = await written({ format: 'make', line: (key) => `${key}${operator}x`, refused });
  const show = Object.keys(expected).map((key) => `$(info $(${key}))\n`);
  const printed = run('make', '-s', '-f', fileWith(bytes), '-f', fileWith(`${show.join('')}all:;@:\n`));
  expect(printed.split('\n').slice(0, -1)).toEqual(Object.values(expected));
});
