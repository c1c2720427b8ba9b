import { expect, test } from 'vitest';
import { openFile } from './open.js';
import { updateValue } from './revise.js';

const NUMBERS = [...Array(40).keys()];

test.each([
  ['yaml', (n) => `# on ${n}\n- name: n${n} # beside ${n}\n  size: ${n}\n`, (items) => items.join('')],
  ['json', (n) => `  // on ${n}\n  {"name": "n${n}"}`, (items) => `[\n${items.join(',\n')}\n]\n`],
  ['toml', (n) => `# on ${n}\n[[a]]\nname = "n${n}" # beside ${n}\n`, (items) => items.join('\n')],
  ['ini', (n) => `; on ${n}\n[a]\nname = n${n}\n;size = ${n}\n`, (items) => items.join('\n')],
])('a reversed list in %s is one write, and each item keeps its comments', async (format, item, join) => {
  const [text, reversed] = [NUMBERS, NUMBERS.toReversed()].map((order) => join(order.map(item)));
  const { file, steps } = updateValue(await openFile(text, { format }), (await openFile(reversed, { format })).value);
  expect([file.text, steps.length]).toEqual([reversed, 1]);
});
