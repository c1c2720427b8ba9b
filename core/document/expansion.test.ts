import { expect, test } from 'vitest';
import { readingOf } from './expansion.js';
import { openFile } from './open.js';
import { readOtherWay, removeTag, tagOf } from './respell.js';

test.each([
  ['.env', ['A'], "A='${B}/x'\n", 'A="${B}/x"\n'],
  ['compose.yaml', ['a'], 'a: echo $$HOME\n', 'a: echo $HOME\n'],
  ['a.service', ['Service', 'ExecStart'], '[Service]\nExecStart=/a %%i\n', '[Service]\nExecStart=/a %i\n'],
  ['crontab', [0, 'command'], '@daily date +\\%F\n', '@daily date +%F\n'],
  ['setup.cfg', ['a', 'b'], '[a]\nb = %%(c)s\n', '[a]\nb = %(c)s\n'],
])('in %s, one step turns text into a reference and back', async (name, path, literal, expanding) => {
  const first = await openFile(literal, { name });
  const second = readOtherWay(first, path).file;
  expect([second.text, readOtherWay(second, path).file.text]).toEqual([expanding, literal]);
  expect([first, second].map((file) => readingOf(file, file.tree.find(path)).expands)).toEqual([false, true]);
});

test.each([
  ['a.yaml', 'a: $B\n', ['a']],
  ['a.service', '[Service]\nCPUQuota=20%\n', ['Service', 'CPUQuota']],
  ['.env', 'A=5$\n', ['A']],
])('in %s, nothing is said of %j', async (name, text, path) => {
  const file = await openFile(text, { name });
  expect(readingOf(file, file.tree.find(path))).toBeUndefined();
});

test.each([
  ['a: !secret key # why\n', '!secret', 'a: key # why\n'],
  ['a: !!str 1\n', '!!str', 'a: "1"\n'],
  ['a: !override\n  - 1\n', '!override', 'a:\n  - 1\n'],
])('the tag of %j is shown, and can be removed', async (text, tag, after) => {
  const file = await openFile(text, { format: 'yaml' });
  expect([tagOf(file, file.tree.find(['a'])), removeTag(file, ['a']).file.text]).toEqual([tag, after]);
});
