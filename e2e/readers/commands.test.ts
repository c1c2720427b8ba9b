import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { open } from '../../core/index.js';
import { AWKWARD, fileWith, run, without } from './reader.js';

const ONE_LINE = without('one\ntwo', 'x\n[s]\nk=v');

test.each(['x # note', '"x"', "'x'"])('tmux reads what was set over %s', async (old) => {
  let doc = await open(AWKWARD.map((_, i) => `set -g @key${i} ${old}\n`).join(''), { format: 'tmux' });
  for (const [i, value] of AWKWARD.entries()) doc = doc.apply({ op: 'set', path: [`@key${i}`], value });
  const file = fileWith(doc.bytes());
  const shows = AWKWARD.flatMap((_, i) => [';', 'show', '-gv', `@key${i}`, ';', 'display', '-p', 'END']);
  // The server has a socket of its own, and ends with the last command, since it has no session.
  const printed = run('tmux', '-u', '-S', join(dirname(file), 'socket'), '-f', file, 'start-server', ...shows);
  expect(printed.split('\nEND\n').slice(0, -1)).toEqual(AWKWARD);
});

test('Mutt reads what was set', async () => {
  let doc = await open('set my_first = "x"\n', { format: 'mutt' });
  for (const [i, value] of ONE_LINE.entries()) doc = doc.apply({ op: 'set', path: [`my_key${i}`], value });
  const printed = run('mutt', '-n', '-F', fileWith(doc.bytes()), ...ONE_LINE.flatMap((_, i) => ['-Q', `my_key${i}`]));
  const values = [...printed.matchAll(/^my_key\d+="(.*)"$/gm)].map(([, value]) =>
    value.replace(/\\(.)/g, (_, char) => (char === 't' ? '\t' : char)),
  );
  expect(values).toEqual(ONE_LINE);
});

test('Vim reads the options and variables that were set', async () => {
  let doc = await open('set titlestring=x " note\nlet g:a = 1\n', { format: 'vim' });
  for (const value of ONE_LINE) {
    doc = doc.apply({ op: 'set', path: ['titlestring'], value }).apply({ op: 'set', path: ['let g:a'], value });
    const show = 'call writefile([json_encode([&titlestring, "" .. g:a])], expand("%") .. ".json")';
    const file = fileWith(doc.bytes());
    run('vim', '-N', '-es', '-i', 'NONE', '-u', file, '-c', show, '-c', 'q', file);
    expect(JSON.parse(run('cat', `${file}.json`))).toEqual([value, value]);
  }
});

test('Monit accepts a new statement, in its check', async () => {
  const text = 'set daemon 60\ncheck file a with path /a\n  group one\ncheck file b with path /b\n';
  const doc = await open(text, { format: 'monit' });
  const file = fileWith(doc.apply({ op: 'set', path: ['check file a', 'every'], value: '7 cycles' }).bytes());
  run('chmod', '600', file);
  const folder = dirname(file);
  const state = ['-s', join(folder, 'state'), '-p', join(folder, 'pid')];
  expect(run('monit', '-c', file, ...state, '-tv')).toMatch(/Name\s+= a\n[^]*every 7 cycles[^]*Name\s+= b\n/);
});
