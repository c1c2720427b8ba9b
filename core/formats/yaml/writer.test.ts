import { describe, expect, test } from 'vitest';
import { parse } from 'yaml';
import { examplesOf, insert, move, remove, rename, set } from '../testing/examples.js';
import { AWKWARD } from '../testing/inputs.js';

const { open, writes, refuses } = examplesOf('yaml');

describe('a changed scalar', () => {
  test.each([
    ['x', 'y', '"y"'],
    ['x', 'no', '"no"'],
    ['x', '0189', '"0189"'],
    ['x', '22:22', '"22:22"'],
    ['x', '1_000', '"1_000"'],
    ['x', '2024-01-31', '"2024-01-31"'],
    ['x', '1.2.3', '1.2.3'],
    ['x', '${{ env.A }}', '${{ env.A }}'],
    ['x', '{{ a }}', '"{{ a }}"'],
    ['x', 'C:\\a: b', "'C:\\a: b'"],
    ['x', '\x01\u2028', '"\\x01\\u2028"'],
    ['yes', 'no', 'no'],
    ['2024-01-31', '2025-02-01', '2025-02-01'],
    ["'x'", "it's", "'it''s'"],
    ['"x"', 'a\nb', '"a\\nb"'],
    ['"x"', 5, '5'],
    ['True', false, 'False'],
    ['1.0', 2, '2.0'],
    ['0x1F', 255, '0xFF'],
    ['0644', 755, '0755'],
    ['1', 1e21, '1.0e+21'],
    ['1', -Infinity, '-.inf'],
    ['1', 2n ** 64n, '18446744073709551616'],
    ['&a !Ref x', 'z', '&a !Ref z'],
    ['!!str 5', 6, '6'],
    ['[1, 2]', null, 'null'],
  ])('%s set to %o is %s', (before, value, after) =>
    writes(`k:   ${before}  # note\n`, set(['k'], value), `k:   ${after}  # note\n`),
  );

  test.each(['k: x\n', 'k: [x]\n', 'k: |\n  x\n', 'k: >-\n  x\n', "k: 'x'"])(
    'in %j reads alike in 1.1',
    async (text) => {
      const file = await open(text);
      const path = text.includes('[') ? ['k', 0] : ['k'];
      for (const value of [...AWKWARD, 'On', '1e3', '0o7', '=', '<<', '~', '\n', ' a\n\n b\n\n', 'a,b', '---']) {
        expect([parse(file.apply(set(path, value)).text, { version: '1.1' }).k].flat()).toEqual([value]);
      }
    },
  );

  test('is escaped where the encoding cannot hold it', async () => {
    const file = await open(new Uint8Array(Buffer.from('# café crème\nk: x\n', 'latin1')));
    expect(file.apply(set(['k'], 'é→')).text).toBe('# café crème\nk: "é\\u2192"\n');
  });
});

test.each([
  ['a: x # c\nb: 1\n', set(['a'], 'one\ntwo\n'), 'a: | # c\n  one\n  two\nb: 1\n'],
  ['a: |  # c\n    x\nb: 1\n', set(['a'], 'z'), 'a: |-  # c\n    z\nb: 1\n'],
  ['a: |\n  x\n', set(['a'], ' z\n'), 'a: |2\n   z\n'],
  ['a: | # c\n  x\n', set(['a'], 1), 'a: 1 # c\n'],
  ['a: >\n  x\n', set(['a'], 'p\nq\n'), 'a: >\n  p\n\n  q\n'],
  ['a: >\n  one two\n  three\n', set(['a'], 'one 2 three\n'), 'a: >\n  one 2\n  three\n'],
  ['a: one two\n  three\n', set(['a'], 'one two four'), 'a: one two\n  four\n'],
  ['a: x\n    # c\n', set(['a'], 'p\nq'), 'a: "p\\nq"\n    # c\n'],
  ['a: |+\n  x\n\n', set(['b'], 1), 'a: |+\n  x\n\nb: 1\n'],
])('writes text of several lines: %j with %j', writes);

test.each([
  ['a: # c\n', set(['a'], 1), 'a: 1 # c\n'],
  ['a: 1 # c\n', set(['a'], { b: [1] }), 'a: # c\n  b:\n    - 1\n'],
  ['a: # c\n  b: 1\nz: 2\n', set(['a'], 1), 'a: 1 # c\nz: 2\n'],
  ['a:\n  # c\n  b: 1\n', set(['a'], 'x\ny'), 'a: "x\\ny"\n  # c\n'],
  ['- 1 # c\n', set([0], { a: 1, b: 2 }), '- a: 1 # c\n  b: 2\n'],
  ['- &x 1\n', set([0], { a: 1 }), '- &x\n  a: 1\n'],
  ['- a: 1\n  b: 2\n', set([0], 5), '- 5\n'],
  ['{a, b}', set(['a'], 1), '{a: 1, b}'],
  ['? a\n', set(['a'], 1), '? a\n: 1\n'],
  ['', set(['a', 'b'], 1), 'a:\n  b: 1\n'],
  ['# c\n', insert([0], 1), '# c\n- 1\n'],
  ['--- # c\n', set(['a'], 1), '--- # c\na: 1\n'],
  ['a: 1\n', set([], [1]), '- 1\n'],
])('changes the kind of a value: %j with %j', writes);

test.each([
  ['a:\n    b:\n    - 1\n', set(['c'], { d: [2] }), 'a:\n    b:\n    - 1\nc:\n    d:\n    - 2\n'],
  ['a:    1\nbcd:  2\n', set(['ef'], 3), 'a:    1\nbcd:  2\nef:   3\n'],
  ['a: 1\n\nb: 2\n', set(['c', 'd'], 3), 'a: 1\n\nb: 2\n\nc:\n  d: 3\n'],
  ['a: {}\n  # b: 1\n', set(['c'], 3), 'a: {}\n  # b: 1\nc: 3\n'],
  ['a: {} # c\n', set(['a', 'b'], 1), 'a: # c\n  b: 1\n'],
  ['a: []\n', insert(['a', 0], 'x'), 'a:\n  - x\n'],
  ['a: { b: 1 }\n', set(['a', 'c'], 'x, y'), 'a: { b: 1, c: "x, y" }\n'],
  ['[a: 1]', set([0, 'b'], 2), '[{a: 1, b: 2}]'],
  ["- 'a'\n", insert([1], 'b'), "- 'a'\n- 'b'\n"],
  ['# c\n- a\n', insert([0], 'b'), '- b\n# c\n- a\n'],
  ['- - a\n', insert([0, 0], 'b'), '- - b\n  - a\n'],
  ['200: a\n', set(['404'], 'b'), '200: a\n404: b\n'],
  ['a: 1', set(['on'], 2), 'a: 1\n"on": 2'],
  ['a: 1\n', set(['<<'], {}), 'a: 1\n"<<": {}\n'],
])('adds: %j with %j', writes);

test.each([
  ['a: # c\n  # above\n  b: 1 # gone\n', remove(['a', 'b']), 'a: {} # c\n  # above\n'],
  ['- a: 1\n  b: 2\n', remove([0, 'a']), '- b: 2\n'],
  ['- a: 1\n  # c\n  b: 2\n', remove([0, 'a']), '-\n  # c\n  b: 2\n'],
  ['a: 1\nb: 2\na: 3\n', remove(['a']), 'b: 2\n'],
  ['a: 1\n', remove(['a']), '{}\n'],
  ["'a': 1\n", rename(['a'], 'b'), "'b': 1\n"],
  ['a: {}\n  # in\n# on b\nb: 2\n', move(['b'], 0), '# on b\nb: 2\na: {}\n  # in\n'],
  ['- a: 1 # c\n  b:\n    - 2\n', move([0, 'a'], 1), '- b:\n    - 2\n  a: 1 # c\n'],
])('removes, renames and moves: %j with %j', writes);

test.each([
  ['a: 1\n---\nb: 2\n', insert([0], { c: 3 }), 'c: 3\n---\na: 1\n---\nb: 2\n'],
  ['a: 1\n---\nb: 2\n', insert([2], { c: 3 }), 'a: 1\n---\nb: 2\n---\nc: 3\n'],
  ['a: 1\n---\nb: 2\n', remove([1]), 'a: 1\n'],
  ['---\na: 1\n---\nb: 2', move([0], 1), '---\nb: 2\n---\na: 1'],
])('edits documents: %j with %j', writes);

describe('an edit through an alias overrides in that one place', () => {
  const base = "base: &b\n  m: 1\n  l: &l\n    - !Ref x # c\n    - &i 'y'\n";
  test.each([
    ['u: *b\n', set(['u', 'm'], 2), 'u:\n  <<: *b\n  m: 2\n'],
    ['u: *b\n', remove(['u', 'm']), "u:\n  l:\n    - !Ref x # c\n    - 'y'\n"],
    ['u: *l\n', insert(['u', 2], 'z'), "u:\n  - !Ref x # c\n  - 'y'\n  - 'z'\n"],
    ['u:\n  <<: *b\n', set(['u', 'l', 1], 'z'), "u:\n  <<: *b\n  l:\n    - !Ref x # c\n    - 'z'\n"],
    ['u: [*b]\n', set(['u', 0, 'k'], 1), 'u: [{<<: *b, k: 1}]\n'],
    ['u: *i\n', set(['u'], 'z'), 'u: z\n'],
  ])('%j with %j', (before, edit, after) => writes(base + before, edit, base + after));

  test('an inherited key cannot be removed', () => refuses(`${base}u: {<<: *b}`, remove(['u', 'm']), 'inherited'));
  test('an anchor that is in use cannot be removed', () => refuses(`${base}u: *i`, remove(['base']), 'not-read-back'));
});

test.each([
  ['*c', ['k']],
  ['a: *c\n', ['a', 'k']],
  ['a: [*c]\n', ['a', 0, 'k']],
  ['a: &a\n  b: *a\n', ['a', 'b', 'k']],
  ['a: &a\n  b: *c\nu:\n  <<: *a\n', ['u', 'b', 'k']],
  ['a: &a\n  b: *c\nu: *a\n', ['u', 'b', 'k']],
])('no key is set inside an alias that leads nowhere: %j', (text, path) => refuses(text, set(path, 1), 'bad-path'));

test('an alias that leads nowhere can be replaced', () => writes('a: *c\n', set(['a'], { k: 1 }), 'a:\n  k: 1\n'));

test('template code is not removed unseen', () =>
  refuses('a:\n  b: 1\n{{ end }}\n  c: 1\n', remove(['a']), 'unread-inside'));

test('a key on an unread line is not added a second time', () => refuses('a: [x\nb: 1\n', set(['a'], 1), 'exists'));
