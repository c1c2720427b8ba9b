// Each case is a schema, a YAML text that it allows, and one that it does not.
import { expect, test } from 'vitest';
import { mistakesIn, object } from '../testing/fixtures.js';

const DRAFT_7 = 'http://json-schema.org/draft-07/schema#';
const at = (a) => object({ a });
const whole = { type: 'integer' };
const boxed = (type) => ({ $id: type, $ref: 'box', $defs: { t: { $dynamicAnchor: 'content', type } } });
const tree = (type) => ({ $id: type, $recursiveAnchor: true, $ref: 'tree', type: ['object', type] });

test.each([
  [
    'a format rules a branch out',
    at({ oneOf: [{ type: 'string', format: 'uri' }, { enum: ['none'] }] }),
    'a: none',
    'a: 3',
  ],
  [
    'formats tell twins apart',
    at({ type: 'string', oneOf: [{ format: 'ipv4' }, { format: 'hostname' }] }),
    'a: 10.0.0.1',
    'a: 1',
  ],
  ['so may unknown formats', at({ type: 'string', oneOf: [{ format: 'glob' }, { format: 'regex' }] }), 'a: x', 'a: 1'],
  ['a format is a condition', { if: at({ format: 'ipv6' }), then: { required: ['zone'] } }, 'a: host', 'a: "::1"'],
  ['a format is ruled out', at({ not: { format: 'email' } }), 'a: x', 'a: x@example.org'],
  ['a tag stands for any value', at({ items: whole }), 'a: [!Ref Port, !reference [x, y]]', 'a: [!!str 1]'],
  ['a tag on a block does too', at(whole), 'a: !If\n  - x\n  - y\n', 'a:\n  - x\n'],
  ['a tag fits one of two branches', at({ oneOf: [whole, { type: 'array' }] }), 'a: !Ref x', 'a: x'],
  ['a tag decides no condition', { if: at({ const: 1 }), then: { required: ['b'] } }, 'a: !Ref x', 'a: 1'],
  ['a tag does not excuse its key', object({ a: whole }, { additionalProperties: false }), 'a: !env X', 'b: !env X'],
  ['a value is itself a schema', at({ $ref: DRAFT_7 }), 'a: {items: {type: string}}', 'a: {items: {type: strng}}'],
  ['a part of the meta-schema', at({ $ref: `${DRAFT_7}/definitions/stringArray` }), 'a: [x]', 'a: [1]'],
  ['a repeat forgets its groups', at({ pattern: '^(?:(x)|y)*\\1$' }), 'a: xy', 'a: xyx'],
  [
    'an $id beside a $ref is hidden up to draft 7',
    {
      $schema: DRAFT_7,
      $id: 'https://example.org/one/',
      ...at({ $id: '/two/', $ref: 'size' }),
      definitions: { one: { $id: 'size', ...whole }, two: { $id: '/two/size', type: 'string' } },
    },
    'a: 1',
    'a: x',
  ],
  [
    'a $dynamicRef goes by the way that led to it',
    {
      ...object({ a: { $ref: 'string' }, b: { $ref: 'integer' } }),
      $defs: {
        s: boxed('string'),
        i: boxed('integer'),
        box: { $id: 'box', items: { $dynamicRef: '#content' }, $defs: { t: { $dynamicAnchor: 'content' } } },
      },
    },
    'a: [x]\nb: [1]',
    'b: [x]',
  ],
  [
    'so does a $recursiveRef',
    {
      ...object({ a: { $ref: 'string' }, b: { $ref: 'integer' } }),
      $defs: {
        s: tree('string'),
        i: tree('integer'),
        tree: { $id: 'tree', $recursiveAnchor: true, additionalProperties: { $recursiveRef: '#' } },
      },
    },
    'a: {c: x}\nb: {c: 1}',
    'b: {c: x}',
  ],
])('%s', async (_, schema, right, wrong) => {
  expect(await mistakesIn(schema, right, 'yaml')).toEqual([]);
  expect((await mistakesIn(schema, wrong, 'yaml')).map(({ severity }) => severity)).toEqual(['error']);
});
