// What the property tests draw from. FUZZ_SEED gives other cases. FUZZ_TIMES multiplies each test's usual number
// of them, and FUZZ_RUNS sets one number for all.
import { isScalar } from '../../tree/value.js';

export const runs = (usual) => ({
  seed: Number(process.env.FUZZ_SEED ?? 1),
  numRuns: Number(process.env.FUZZ_RUNS ?? Math.ceil(usual * Number(process.env.FUZZ_TIMES ?? 1))),
});

export const AWKWARD = [
  'a # b',
  'a ; b',
  'say "hi"',
  "it's",
  ' padded ',
  'one\ntwo',
  'k=v',
  'a: b',
  'true',
  '007',
  '',
  '$HOME ${X}',
  'C:\\new\\',
  '[x]',
  '<a&b>',
  '}',
  '*star',
  'é',
  'x\n[s]\nk=v',
  '#',
  '\t',
  '😀',
];
export const TYPED = [0, 7, -1.5, true, false, null, [], ['a', 'b'], {}, { inner: 'x' }, [{ name: 'n', tags: ['t'] }]];
export const KEYSTROKES = [...'a1 \t\n"\'`=:;#,.[]{}<>/\\-&*|!', '\r\n', '', '', '', 'x = 1\n', '\n  '];

/** Every path in a value but the root's. */
export function pathsIn(value, path = []) {
  const children = isScalar(value) ? [] : Object.entries(value);
  return children.flatMap(([key, child]) => {
    const below = [...path, Array.isArray(value) ? Number(key) : key];
    return [below, ...pathsIn(child, below)];
  });
}

export const pick = (items, n) => items[n % items.length];
