import fc from 'fast-check';
import { expect, test } from 'vitest';
import { alignItems, unmoved } from './align.js';
import { editsBetween } from './edits-between.js';
import { editValue } from './edit.js';

const naming = { repeats: 'last' };
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    fc.nat(3),
    fc.array(tie('value'), { maxLength: 6 }),
    fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('value')),
  ),
}));

test('the edits of a diff turn one value into the other', () => {
  const property = fc.property(value, value, (before, after) => {
    expect(editsBetween(before, after, naming).reduce(editValue, before)).toEqual(after);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('an item that went elsewhere is one move', () => {
  expect(editsBetween([1, 2, 3, 4], [2, 3, 4, 1], naming)).toEqual([{ op: 'move', path: [0], to: 3 }]);
});

test.each([
  [
    ['a', 'b', 'c'],
    ['c', 'a', 'b'],
    [2, 0, 1],
  ],
  [
    ['a', 'b'],
    ['a', 'x', 'b'],
    [0, -1, 1],
  ],
  [
    [
      { id: 1, n: 1 },
      { id: 2, n: 2 },
    ],
    [{ id: 2, n: 3 }],
    [1],
  ],
])('aligns %j with %j', (before, after, origins) => expect(alignItems(before, after)).toEqual(origins));

test('the longest run in order counts as unmoved', () => expect(unmoved([3, 0, -1, 1, 2])).toEqual(new Set([0, 1, 2])));
