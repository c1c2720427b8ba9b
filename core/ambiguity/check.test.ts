import fc from 'fast-check';
import { expect, test } from 'vitest';
import { blankLine, check, choice, commentLine, field, label, lazy, list, literal, map, newline } from '../api/lens.js';
import { optional, repeat, sequence, skip, startOfText, token, until, whitespace } from '../api/lens.js';
import { boolean, integer } from '../api/spec.js';

const two = (a, b) => sequence(field('a', token(a)), field('b', token(b)));
const sorted = (readings) => readings.map((pieces) => pieces.join('|')).sort();

test.each([
  [two(/a+/, /a+/), 'ambiguous-sequence', 'aaa', ['aa|a', 'a|aa']],
  [sequence(skip(/a?/), skip(/b?/), skip(/a?/)), 'ambiguous-sequence', 'a', ['a||', '||a']],
  [two(/[^=]+/, /\p{Lu}*=/u), 'ambiguous-sequence', 'aA=', ['aA|=', 'a|A=']],
  [two(/x(?=yz)|xy/, /y?z/), 'ambiguous-sequence', 'xyz', ['xy|z', 'x|yz']],
  [list(token(/\d+/)), 'ambiguous-repeat', '11', ['11', '1|1']],
  [list(token(/[a,]+/), { separator: literal(',') }), 'ambiguous-repeat', 'a,a', ['a,a', 'a|,|a']],
  [list(token(/a*/), { separator: literal(',') }), 'ambiguous-repeat', '', ['', '']],
  [repeat(choice(literal('ab'), literal('a'), literal('ba'))), 'ambiguous-repeat', 'aba', ['ab|a', 'a|ba']],
  [choice(token(/[a-z]{2}/), token(/NO/i)), 'overlapping-choice', 'no', ['no', 'no']],
  [choice(literal('<'), literal('<=')), 'overlapping-choice', '<=', ['<', '<=']],
  [choice(token(/\w+/, integer), token(/\w+/, boolean)), 'overlapping-choice', '1', ['1', '1']],
  [optional(token(/a*/)), 'overlapping-choice', '', ['', '']],
  [skip(/[ \t]+/), 'bad-default', '', []],
  [optional(skip(/=+/, ':')), 'bad-default', ':', []],
])('finds fault %#', (lens, kind, text, readings) => {
  const { verdict, findings } = check(lens);
  expect(verdict).toBe('faulty');
  const found = findings.map((finding) => [finding.kind, finding.text, sorted(finding.readings)]);
  expect(found).toContainEqual([kind, text, readings]);
});

test.each([
  two(/a+/, /b+/),
  two(/a+(?!a)/, /a*b/),
  two(/\w+\b/, /\w*;/),
  sequence(startOfText, token(until('*/')), literal('*/'), skip(/(?<=\/)x?/)),
  list(token(/a{2}/), { max: 3 }),
  choice(literal('<='), literal('<')),
  repeat(skip(/x/)),
  map(choice(sequence(label(/\w+/), whitespace(), token(/\S+/), newline), commentLine('#'), blankLine)),
])('proves lens %# sound', (lens) => expect(check(lens)).toEqual({ verdict: 'ok', findings: [], unknown: [] }));

test('says where the fault is, and reads it both ways', () => {
  const [finding] = check(sequence(literal('['), field('all', list(token(/a+/))))).findings;
  expect(finding.where).toBe('part 2 > field "all"');
  expect(finding.message).toContain('"aa" can be read as "aa" and as "a" + "a"');
});

test('says unknown where it cannot decide', () => {
  const nested = lazy(() => sequence(literal('('), list(nested), literal(')')));
  const reasons = (lens) => [check(lens).verdict, ...new Set(check(lens).unknown.map(({ reason }) => reason))];
  expect(reasons(nested)).toEqual(['unknown', 'recursion']);
  expect(reasons(choice(token(/(\w+)-\1/), token(/a-b/)))).toEqual(['unknown', 'pattern']);
  expect(reasons(choice(token(/[a-z]+/, boolean), token(/[a-z]+/, integer)))).toEqual(['unknown', 'codec']);
  expect(reasons(two(/[ab]*(?=[ab]*a[ab]{20}c)/, /[ab]{25}d/))).not.toContain('faulty');
});

test('finds a fault inside a recursive lens', () => {
  const nested = lazy(() => choice(token(/\d+/), sequence(literal('('), list(nested), literal(')'))));
  expect(check(nested).findings).toMatchObject([{ kind: 'ambiguous-repeat', text: '11' }]);
});

test('agrees with trying every short text', () => {
  const atom = fc.constantFrom('a', 'b', '[ab]', '(?:ab)', '(?:a|bb)');
  const piece = fc.oneof(
    { weight: 4, arbitrary: fc.tuple(atom, fc.constantFrom('', '?', '*', '+')).map((parts) => parts.join('')) },
    fc.constantFrom('(?!a)', '(?!ba)', '(?!a*$)b', '$'),
  );
  const pattern = fc.array(piece, { minLength: 1, maxLength: 3 }).map((pieces) => pieces.join(''));
  const words = [''];
  for (const each of words) if (each.length < 6) words.push(`${each}a`, `${each}b`);

  const law = fc.property(pattern, pattern, (first, second) => {
    const cuts = (text, after) =>
      Array.from({ length: text.length + 1 }, (_, at) => at).filter((at) =>
        new RegExp(`^${first}(?<=^.{${at}})${second}(?<=^.{${text.length}})`).test(text + after),
      );
    const shortest = words.find((text) => ['', 'x', 'ax'].some((after) => cuts(text, after).length > 1));
    const { verdict, findings } = check(two(new RegExp(first), new RegExp(second)));
    expect(verdict).not.toBe('unknown');
    const length = findings[0]?.text.length;
    expect(length <= 6 ? length : undefined).toBe(shortest?.length);
  });
  fc.assert(law, { seed: 6, numRuns: 150 });
});
