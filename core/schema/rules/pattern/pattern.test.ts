import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Pattern } from './pattern.js';

const { source } = fc.letrec((tie) => ({
  atom: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom('a', 'b', '.', '[ab]', '[^a]', '\\d', '😀', '\\p{L}'),
    fc.tuple(fc.constantFrom('(', '(?:'), tie('source')).map(([open, inner]) => `${open}${inner})`),
  ),
  term: fc.oneof(
    { maxDepth: 4 },
    fc.tuple(tie('atom'), fc.constantFrom('', '', '*', '+', '?', '*?', '{2}', '{1,2}')).map((parts) => parts.join('')),
    fc.constantFrom('^', '$', '\\b'),
    fc.tuple(fc.constantFrom('(?=', '(?!', '(?<=', '(?<!'), tie('atom')).map(([open, inner]) => `${open}${inner})`),
  ),
  source: fc
    .array(fc.array(tie('term'), { minLength: 1, maxLength: 3 }), { minLength: 1, maxLength: 2 })
    .map((branches) => branches.map((terms) => terms.join('')).join('|')),
}));

test("agrees with the platform's engine", () => {
  const text = fc.array(fc.constantFrom('a', 'b', '1', ' ', '\n', 'é'), { maxLength: 6 }).map((all) => all.join(''));
  fc.assert(
    fc.property(
      source,
      text,
      (pattern, input) => new Pattern(pattern).test(input) === new RegExp(pattern, 'u').test(input),
    ),
    { seed: 6, numRuns: 3000 },
  );
});

test.each([
  ['^(["\'])\\w+\\1$', '"a"', true],
  ['^(["\'])\\w+\\1$', '"a\'', false],
  ['^.$', '😀', true],
  ['(?<=😀)a', '😀a', true],
  ['^\\_\\-$', '_-', true],
  ['(?i)^abc$', 'ABC', true],
  ['^.{1,65535}$', 'abc', true],
])('%s on %s', (pattern, text, matches) => expect(new Pattern(pattern).test(text)).toBe(matches));

test('answers where backtracking would never end', () => {
  expect(new Pattern('^(a+)+$').test(`${'a'.repeat(5000)}!`)).toBe(false);
});

test('gives up on what it cannot bound, and still answers for other texts', () => {
  const pattern = new Pattern('^(a+)+\\1$');
  expect(pattern.test(`${'a'.repeat(60)}!`)).toBeUndefined();
  expect(pattern.test('aa')).toBe(true);
});

test('refuses counted repeats that multiply', () => {
  expect(() => new Pattern('((a{999}){999}){999}')).toThrow(RangeError);
  expect(() => new Pattern('(?:){9999999999}')).toThrow(RangeError);
});
