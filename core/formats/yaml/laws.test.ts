import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseAllDocuments } from 'yaml';
import { examplesOf } from '../testing/examples.js';
import { KEYSTROKES, runs } from '../testing/inputs.js';
import { formatLaws, reparsingLaw } from '../testing/laws.js';
import { parseYaml } from './parse.js';
import { BROKEN_SAMPLE, LINKED, SAMPLES, STREAM_SAMPLE } from './testing/samples.js';

const { open } = examplesOf('yaml');
const MARKS = [
  ...KEYSTROKES,
  '- ',
  ': ',
  '? ',
  '---\n',
  '\n...\n',
  '&a ',
  '*base',
  '{{',
  '#% x %#',
  '\n- ',
  '\n    ',
  '\r',
];

formatLaws({ format: 'yaml', samples: SAMPLES, accepts: 0.99 });
formatLaws({ format: 'yaml', samples: [STREAM_SAMPLE], accepts: 0.95 });

test('parsing again agrees with a full parse among aliases, documents and mistakes', () =>
  reparsingLaw(open, [...SAMPLES, STREAM_SAMPLE, LINKED, BROKEN_SAMPLE], MARKS));

const mutated = fc
  .tuple(
    fc.constantFrom(...SAMPLES, STREAM_SAMPLE, LINKED),
    fc.array(fc.tuple(fc.nat(9999), fc.nat(3), fc.constantFrom(...MARKS)), { maxLength: 3 }),
  )
  .map(([sample, strokes]) =>
    strokes.reduce((text, [where, length, insert]) => {
      const at = where % (text.length + 1);
      return text.slice(0, at) + insert + text.slice(at + length);
    }, sample),
  );

test('the tree is the same however much of the text the parser gets at a time', () => {
  fc.assert(
    fc.property(mutated, (text) => {
      // The parser gives the anchor of an empty key to its map.
      fc.pre(!/[&!]\S*[ \t]+:/.test(text));
      // A flow collection that is cut up may be blamed for another of its mistakes, or be parsed locally less often.
      const [small, usual, whole] = [0, undefined, Infinity].map((batch) => ({ ...parseYaml(text, batch), text }));
      const read = (root) =>
        JSON.stringify(root, (key, value) => {
          if (key === 'findings') return value.length;
          if (key !== 'style') return value;
          const style = { ...value, entangled: undefined };
          return Object.values(style).some((part) => part !== undefined) ? style : undefined;
        });
      expect([read(small), read(usual)]).toEqual([read(whole), read(whole)]);
    }),
    runs(300),
  );
});

test('a text that is parsed in parts has an error if and only if it has one as a whole', async () => {
  const property = fc.asyncProperty(mutated, async (text) => {
    // Templates, indenting tabs, escaped last quotes and a key apart from its colon are errors that the parser may
    // overlook, and it knows no lone CR.
    fc.pre(!/\{[{%#]|<%|#[%{]|\r|\n[ \t]*:|\?\s|^ *\t|\\"/m.test(text));
    const whole = parseAllDocuments(text, { uniqueKeys: false }).flatMap(({ errors }) => errors);
    const parts = (await open(text)).problems.filter(({ code }) => code === 'syntax');
    expect(parts.length > 0, `${text}\n${parts[0]?.message ?? whole[0]?.message}`).toBe(whole.length > 0);
  });
  await fc.assert(property, runs(300));
});
