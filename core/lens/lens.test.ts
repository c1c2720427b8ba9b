import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { anyOf, blankLine, choice, commentLine, constant, convert, create, empty, endOfText } from '../api/lens.js';
import {
  field,
  get,
  group,
  instance,
  label,
  lazy,
  list,
  literal,
  map,
  multimap,
  newline,
  noneOf,
} from '../api/lens.js';
import { optional, put, repeat, sequence, skip, startOfText, testLaws, token, trailingComment } from '../api/lens.js';
import { until, whitespace, word } from '../api/lens.js';
import { prism } from '../api/optics.js';
import { boolean, integer } from '../api/spec.js';

const name = token(word('a-z'));
const count = token(/\w+/, integer);
const comma = skip(/ *, */, ', ');
const equals = skip(/ *= */, '=');
const code = (expected) => expect.objectContaining({ name: 'LensError', code: expected });
const nested = lazy(() => choice(count, sequence(literal('('), list(nested, { separator: comma }), literal(')'))));
const flagged = sequence(field('a', name), optional(sequence(literal(':'), field('b', count))));

test.each([
  ['a class', token(anyOf('a-c^]')), ']', ']'],
  ['a negated class', token(noneOf('a-c')), 'd', 'd'],
  ['a word', token(word('a-z0-9', { first: 'a-z', max: 3 })), 'a1b', 'a1b'],
  ['until', sequence(token(until('*/')), literal('*/')), 'a * b*/', 'a * b'],
  ['until a lens', sequence(token(until(newline)), newline), 'a b\n', 'a b'],
  ['empty', sequence(startOfText, empty, name, endOfText), 'a', 'a'],
  ['an absent optional', flagged, 'x', { a: 'x' }],
  ['a present optional', flagged, 'x:1', { a: 'x', b: 1 }],
  ['a record of absent fields', sequence(optional(field('a', name)), optional(field('b', count))), '', {}],
  ['a group', sequence(group('g', flagged, literal(';')), field('a', count)), 'x;1', { g: { a: 'x' }, a: 1 }],
  [
    'a choice of types',
    list(choice(count, token(/\w+/, boolean), name), { separator: comma }),
    '7, true, x',
    [7, true, 'x'],
  ],
  ['a field or nothing', sequence(field('a', name), choice(field('b', count), literal('!'))), 'x!', { a: 'x' }],
  ['a constant', sequence(field('on', constant(true)), literal('+')), '+', { on: true }],
  ['a bounded repeat', sequence(repeat(literal('-'), { min: 2, separator: literal(' ') }), name), '- -a', 'a'],
  [
    'a map',
    map(sequence(label(/\w+/), equals, count), { separator: comma }),
    'a=1, __proto__=2',
    JSON.parse('{"a":1,"__proto__":2}'),
  ],
  ['a multimap', multimap(sequence(label(/\w+/), equals, count, newline)), 'a=1\na=2\nb=3\n', { a: [1, 2], b: 3 }],
  ['recursion', nested, '(1, (2, ()), 3)', [1, [2, []], 3]],
])('%s reads and creates', (_, lens, text, value) => {
  expect(get(lens, text)).toEqual(value);
  expect(create(lens, value)).toBe(text);
  expect(testLaws(lens, { texts: [text] })).toEqual([]);
});

test.each([
  ['backslash', 'a \\\n  b'],
  ['indent', 'a\r\n  b'],
])('whitespace goes on by %s', (continuation, text) => {
  const words = list(name, { separator: whitespace({ continuation }) });
  expect(put(words, ['a', 'c'], text)).toBe(text.replace('b', 'c'));
  expect(() => get(words, 'a\nb')).toThrow(code('syntax'));
});

describe('errors', () => {
  const lines = map(sequence(label(/\w+/), literal('='), count, newline));

  test('name the farthest point and what was expected there', () => {
    expect(() => get(lines, 'a=1\nb=x\n')).toThrow(/^Line 2, column 3: Expected a whole number/);
    expect(() => get(lines, 'a=1\na=2\n')).toThrow(expect.objectContaining({ code: 'repeated-label', line: 2 }));
  });

  test('bounds hold both ways', () => {
    const two = list(name, { separator: comma, min: 1, max: 2 });
    for (const text of ['', 'a,b,c']) expect(() => get(two, text)).toThrow(code('syntax'));
    for (const value of [[], ['a', 'b', 'c']]) expect(() => create(two, value)).toThrow(code('cannot-hold'));
    expect(() => list(name, { min: 2, max: 1 })).toThrow(RangeError);
  });

  test('a value never becomes syntax', () => {
    expect(() => create(lines, { 'a=1\nb': 2 })).toThrow(code('cannot-hold'));
    expect(() => create(list(name), ['a', 'b'])).toThrow(code('not-read-back'));
  });

  test('a sequence that would lose a value is refused when it is made', () => {
    expect(() => sequence(name, comma, count)).toThrow(/`field`/);
    expect(() => sequence(flagged, field('b', name))).toThrow(/two fields called "b"/);
  });

  test('nesting has a limit', () => {
    expect(() => get(nested, '('.repeat(100_000))).toThrow(expect.objectContaining({ code: 'limit-depth' }));
  });
});

describe('put', () => {
  test('keeps the style of typed tokens', () => {
    const lens = sequence(field('n', count), comma, field('on', token(/\w+/, boolean)));
    expect(put(lens, { n: 255, on: false }, '0x1f ,Yes')).toBe('0xff ,No');
  });

  test('takes any prism, whatever its values are', () => {
    const url = token(
      /\S+/,
      prism((text) => new URL(text), String),
    );
    expect(put(url, new URL('b:2'), 'a:1')).toBe('b:2');
    expect(put(url, new URL('a:1'), 'A:1')).toBe('A:1');
  });

  test('keeps text that a conversion reads as the same value', () => {
    const lower = convert(token(/\w+/), (text) => text.toLowerCase(), String);
    expect(put(lower, 'on', 'ON')).toBe('ON');
  });

  test('leaves an option that cannot hold every field', () => {
    const lens = choice(sequence(field('a', name), comma, field('b', count)), field('a', name));
    expect(put(lens, { a: 'x', b: 1 }, 'x')).toBe('x, 1');
    expect(put(lens, { a: 'x' }, 'x,1')).toBe('x');
  });

  test("copies a sibling's layout, but not its comment", () => {
    for (const end of [sequence(trailingComment('#'), newline), choice(commentLine('#'), newline)]) {
      const lens = map(sequence(label(/\w+/), equals, count, end));
      expect(put(lens, { a: 1, b: 2 }, 'a = 1 # one\r\n')).toBe('a = 1 # one\r\nb = 2\r\n');
      expect(put(lens, { a: 1, b: 2 }, 'a = 1')).toBe('a = 1\nb = 2');
      expect(put(lens, { b: 2 }, '')).toBe('b=2\n');
    }
  });

  test('an item keeps the separator before it', () => {
    const words = list(name, { separator: whitespace({ continuation: 'indent' }) });
    expect(put(words, ['x', 'a', 'y', 'b', 'c'], 'a b\n c')).toBe('x a y b\n c');
    expect(put(words, ['a', 'c'], 'a b\n c')).toBe('a\n c');
    expect(put(words, ['a', 'b', 'c'], 'a\n b')).toBe('a\n b\n c');
  });

  test('an instance has no field that its text lacks, and may have fields that no text has', () => {
    class Host {
      a = '';
      b = 80;
      visits = 0;
    }
    const host = get(instance(Host, flagged), 'x');
    expect(host).toBeInstanceOf(Host);
    expect(put(instance(Host, flagged), Object.assign(host, { a: 'y', visits: 1 }), 'x')).toBe('y');
  });
});

describe('alignment', () => {
  const item = choice(sequence(field('k', name), equals, field('v', count), newline), commentLine('#'), blankLine);
  const source = '# first\na = 1\nb=2\n';
  const [a, b] = [
    { k: 'a', v: 1 },
    { k: 'b', v: 2 },
  ];

  test.each([
    ['model', [b, a], 'b=2\n# first\na = 1\n'],
    ['source', [b, a], source],
    ['source', [{ k: 'c', v: 3 }, b, a], `${source}c=3\n`],
    ['position', [b, a], '# first\nb = 2\na=1\n'],
    [
      ({ k }) => k,
      [
        { k: 'b', v: 1 },
        { k: 'a', v: 2 },
      ],
      'b=1\n# first\na = 2\n',
    ],
    ['model', [b], '# first\nb=2\n'],
  ])('by %s of %j', (align, value, expected) => expect(put(list(item, { align }), value, source)).toBe(expected));

  test('a map keeps the order of its text, unless it is aligned by model', () => {
    const entry = sequence(label(/\w+/), equals, count, newline);
    expect(put(map(entry), { b: 2, a: 1 }, 'a = 1\nb=2\n')).toBe('a = 1\nb=2\n');
    expect(put(map(entry, { align: 'model' }), { b: 2, a: 1 }, 'a = 1\nb=2\n')).toBe('b=2\na = 1\n');
    expect(testLaws(map(entry, { align: 'model' }), { texts: ['2=0\n1=0\n'] })).toEqual([]);
  });

  const key = fc.constantFrom('a', 'b', 'c');
  const setting = fc.tuple(key, fc.constantFrom('=', ' = '), fc.nat(3)).map((parts) => parts.join(''));
  const texts = fc
    .tuple(fc.array(fc.oneof(setting, fc.constantFrom('', ' ', '# note'))), fc.constantFrom('\n', '\r\n', '\r'))
    .map(([lines, eol]) => lines.join(eol));
  const comments = (text) => text.split('#').length;

  test.each(['model', 'source', 'position', ({ k }) => k])(
    'a list by %s obeys the laws and keeps comments',
    (align) => {
      const lens = list(item, { align });
      const law = fc.property(texts, fc.array(fc.record({ k: key, v: fc.nat(3) })), (text, value) => {
        expect(testLaws(lens, { texts: [text], values: [value] })).toEqual([]);
        const written = put(lens, value, text);
        const ordered = (items) => items.map(({ k, v }) => k + v)[align === 'source' ? 'sort' : 'slice']();
        expect(ordered(get(lens, written))).toEqual(ordered(value));
        expect(comments(written)).toBe(comments(text));
      });
      fc.assert(law, { seed: 3, numRuns: 200 });
    },
  );

  test('a multimap obeys the laws', () => {
    const lens = multimap(choice(sequence(label(/\w+/), equals, count, newline), commentLine('#'), blankLine));
    const values = fc.dictionary(key, fc.oneof(fc.nat(3), fc.array(fc.nat(3), { minLength: 2, maxLength: 4 })));
    const law = fc.property(texts, values, (text, value) => {
      expect(testLaws(lens, { texts: [text], values: [value] })).toEqual([]);
      expect(get(lens, put(lens, value, text))).toEqual(value);
    });
    fc.assert(law, { seed: 3, numRuns: 200 });
  });
});

test('a recursive lens obeys the laws', () => {
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof({ maxDepth: 3 }, fc.nat(9), fc.array(tie('tree'), { maxLength: 3 })),
  }));
  const texts = ['(1 ,(2,  3), ())', '0x1'];
  fc.assert(
    fc.property(tree, (value) => void expect(testLaws(nested, { texts, values: [value] })).toEqual([])),
    { seed: 5 },
  );
});

test('testLaws names each law that is broken', () => {
  const lens = sequence(field('a', name), skip(/ */), field('b', token(/[a-z]*/)));
  expect(testLaws(lens, { texts: ['x y', 'x', '1'] }).map(({ law, text }) => [law, text])).toEqual([
    ['get', '1'],
    ['create-get', undefined],
    ['put-get', 'x'],
  ]);
  expect(() => testLaws(lens, {})).toThrow(RangeError);
});
