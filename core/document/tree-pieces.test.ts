import { expect, test } from 'vitest';
import { openFile } from './open.js';
import { piecesOf, TreeAssembler } from './tree-pieces.js';

const many = (count, make) => Array.from({ length: count }, (_, i) => make(i));

test.each([
  ['a lone value', 1],
  ['an empty map', {}],
  [
    'large parts among small ones',
    { a: 1, b: { c: many(9000, (i) => i), d: [] }, e: many(3000, (i) => ({ i })), f: 2 },
  ],
])('%s arrives whole, in small pieces', async (_, value) => {
  const { tree, syntax } = await openFile(JSON.stringify(value), { name: 'a.json' });
  const [root, assembler] = [tree.top.node, new TreeAssembler(syntax)];
  for (const piece of piecesOf(root, syntax)) {
    expect((piece.nodes ?? []).reduce((sum, { size }) => sum + size, 0)).toBeLessThanOrEqual(4000);
    assembler.add(structuredClone(piece));
  }
  expect(assembler.root).toEqual(root);
});
