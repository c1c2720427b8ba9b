import { Validator } from '@cfworker/json-schema';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mistakesIn } from '../testing/fixtures.js';

const key = fc.constantFrom('a', 'b', 'c');
const scalar = fc.constantFrom(null, true, 0, 1, 2, 1.5, '', 'a', 'ab');
const few = (item, minLength = 0) => fc.array(item, { minLength, maxLength: 3 });
const mapOf = (item) => fc.dictionary(key, item, { noNullPrototype: true });
const { value } = fc.letrec((tie) => ({
  value: fc.oneof({ maxDepth: 2 }, scalar, few(tie('value')), mapOf(tie('value'))),
}));
const small = fc.integer({ min: 0, max: 2 });
const keywords = (all) =>
  few(fc.oneof(...Object.entries(all).map(([name, each]) => each.map((held) => [name, held]))), 1).map(
    Object.fromEntries,
  );

const LEAVES = {
  type: fc.uniqueArray(fc.constantFrom('string', 'number', 'integer', 'null', 'object', 'array'), {
    minLength: 1,
    maxLength: 3,
  }),
  enum: few(scalar, 1),
  required: few(key),
  dependentRequired: mapOf(few(key)),
  pattern: fc.constant('^a$'),
  uniqueItems: fc.boolean(),
  multipleOf: fc.constantFrom(0.5, 2),
  ...Object.fromEntries(
    ['minimum', 'exclusiveMaximum', 'minLength', 'maxItems', 'minItems', 'maxProperties'].map((name) => [name, small]),
  ),
};
const schemaOf = (depth) => {
  if (depth === 0) return fc.oneof(keywords(LEAVES), fc.boolean());
  const sub = schemaOf(depth - 1);
  const single = ['items', 'contains', 'additionalProperties', 'propertyNames', 'not', 'if', 'then', 'else'];
  return keywords({
    ...LEAVES,
    ...Object.fromEntries(single.map((name) => [name, sub])),
    ...Object.fromEntries(['allOf', 'anyOf', 'oneOf', 'prefixItems'].map((name) => [name, few(sub, 1)])),
    properties: mapOf(sub),
    patternProperties: mapOf(sub),
    dependentSchemas: mapOf(sub),
  });
};

const isValid = async (schema, data) => (await mistakesIn(schema, data)).every(({ severity }) => severity !== 'error');

test('finds a mistake exactly where an independent validator does', async () => {
  await fc.assert(
    fc.asyncProperty(schemaOf(2), value, async (inner, data) => {
      const schema = { properties: { x: inner } };
      const { valid } = new Validator(structuredClone(schema), '2020-12').validate({ x: data });
      expect(await isValid(schema, { x: data })).toBe(valid);
    }),
    { seed: 6, numRuns: 4000 },
  );
});

const DRAFT_4 = 'http://json-schema.org/draft-04/schema#';
const tree = { $id: 'tree', $dynamicAnchor: 'node', properties: { kids: { items: { $dynamicRef: '#node' } } } };

test.each([
  ['draft 4 exclusive flags', { $schema: DRAFT_4, minimum: 1, exclusiveMinimum: true }, 2, 1],
  ['tuples of old drafts', { items: [{ type: 'string' }], additionalItems: false }, ['a'], ['a', 1]],
  ['dependencies', { dependencies: { a: ['b'], c: { required: ['d'] } } }, { a: 1, b: 1 }, { c: 1 }],
  [
    'keywords beside an old $ref',
    { $schema: DRAFT_4, $ref: '#/definitions/a', maximum: 1, definitions: { a: { minimum: 1 } } },
    5,
    0,
  ],
  ['keywords beside a new $ref', { $ref: '#/$defs/a', maximum: 1, $defs: { a: { minimum: 1 } } }, 1, 5],
  ['anchors', { $ref: '#n', $defs: { a: { $anchor: 'n', type: 'number' } } }, 1, 'a'],
  [
    'ids',
    {
      $id: 'https://example.com/a/b',
      $ref: 'c#/$defs/x~1y%25',
      $defs: { c: { $id: 'c', $defs: { 'x/y%': { const: 1 } } } },
    },
    1,
    2,
  ],
  ['unevaluated properties', { allOf: [{ properties: { a: {} } }], unevaluatedProperties: false }, { a: 1 }, { b: 1 }],
  ['unevaluated items', { allOf: [{ prefixItems: [{}] }], unevaluatedItems: false }, [1], [1, 2]],
  [
    'dynamic references',
    { $dynamicAnchor: 'node', $ref: 'tree', required: ['id'], $defs: { tree } },
    { id: 1, kids: [{ id: 2 }] },
    { id: 1, kids: [{}] },
  ],
  ['counted contains', { $id: 'a', contains: { const: 1 }, minContains: 2 }, [1, 1], [1, 2]],
  ['decimal multiples', { type: 'number', multipleOf: 0.1 }, 0.3, 0.35],
  [
    'a key named __proto__',
    JSON.parse('{"properties": {"__proto__": {"type": "string"}}}'),
    { constructor: 1 },
    JSON.parse('{"__proto__": 1}'),
  ],
])('%s', async (_, schema, good, bad) => {
  expect([await isValid(schema, good), await isValid(schema, bad)]).toEqual([true, false]);
});
