import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { asyncLens, each, fallibleLens, fields, iso, lift, optional, path, prism, rename } from '../api/optics.js';
import { union, unprefix, wrapper } from '../api/optics.js';
import { failure, success } from './result.js';

const freeze = (value) => (typeof value === 'object' && Object.values(Object.freeze(value)).forEach(freeze), value);
const plain = { noNullPrototype: true };
const shapes = fc.oneof(
  fc.record({ kind: fc.constant('circle'), radius: fc.integer() }, plain),
  fc.record({ kind: fc.constant('square'), side: fc.integer() }, plain),
);
const box = fc.record({ width: fc.integer(), height: fc.integer() }, plain);
const drawings = fc.record({ box, first: shapes, rest: fc.array(shapes) }, plain).map(freeze);

const drawing = fields();
const shape = union().by('kind');
const negated = iso(
  (n) => 0 - n,
  (n) => 0 - n,
);
const head = optional(
  (items) => items[0],
  (items, item) => items.with(0, item),
);

describe.each([
  ['a field of a field', drawing.box.compose(fields().width)],
  ['a path', path().to('box.height')],
  ['a lifted field', lift(drawing.box, fields()).width],
  ['a lens and an iso', path().to('box.width').compose(negated)],
  ['a variant', drawing.first.compose(shape.variants.circle).compose(fields().radius)],
  ['a field of some variants', drawing.rest.compose(head).compose(shape.fields.side)],
  ['each', drawing.rest.compose(each()).compose(shape.fields.radius)],
  ['fields under one name', drawing.box.compose(rename(fields(), { sides: ['width', 'height'] }).sides)],
])('%s', (_, optic) => {
  const holds = (law) => fc.assert(fc.property(drawings, fc.integer(), fc.integer(), law), { seed: 1 });

  test('gives back what was set', () =>
    holds((source, a) => void expect(optic.getAll(optic.set(source, a))).toEqual(optic.getAll(source).fill(a))));

  test('returns its input when nothing changes', () =>
    holds((source) => void expect(optic.modify(source, (value) => value)).toBe(source)));

  test('keeps only the last of two sets', () =>
    holds((source, a, b) => void expect(optic.set(optic.set(source, a), b)).toEqual(optic.set(source, b))));

  test('modifies alike with and without an effect', () =>
    fc.assert(
      fc.asyncProperty(drawings, async (source) => {
        const expected = optic.modify(source, (n) => n + 1);
        expect(optic.getAll(expected)).toEqual(optic.getAll(source).map((n) => n + 1));
        expect(optic.tryModify(source, (n) => success(n + 1))).toEqual(success(expected));
        expect(await optic.modifyAsync(source, async (n) => n + 1)).toEqual(expected);
      }),
      { seed: 1 },
    ));
});

test('composed prisms match what they build', () => {
  const even = prism(
    (n) => (n % 2 === 0 ? n / 2 : undefined),
    (half) => half * 2,
  );
  const quarter = wrapper('count').compose(even).compose(even);
  fc.assert(
    fc.property(fc.nat(), (n) => {
      expect(quarter.get(quarter.build(n))).toBe(n);
      expect(quarter.get({ count: n })).toBe(n % 4 === 0 ? n / 4 : undefined);
    }),
    { seed: 1 },
  );
});

test('a field keeps its class, may be absent, and may be called __proto__', () => {
  class Point {
    x = 1;
  }
  expect(fields().x.set(new Point(), 2)).toBeInstanceOf(Point);
  expect(fields().y.set({}, 2)).toEqual({ y: 2 });
  expect(JSON.stringify(fields().__proto__.set({}, { a: 1 }))).toBe('{"__proto__":{"a":1}}');
});

test('a list as a focus is one focus', () => {
  expect(
    path()
      .to('a.b')
      .getAll({ a: { b: [1, 2] } }),
  ).toEqual([[1, 2]]);
});

test('naming rules', () => {
  const user = { _id: 1, userName: 'ann' };
  expect(unprefix(fields(), '_').id.get(user)).toBe(1);
  expect(unprefix(fields(), 'user').name.set(user, 'bo')).toEqual({ _id: 1, userName: 'bo' });
  expect(rename(fields(), { key: '_id' }).key.get(user)).toBe(1);
  expect(rename(fields(), (name) => `_${name}`).id.get(user)).toBe(1);
});

test('a change that fails stops the rest', async () => {
  const seen = [];
  const result = each().tryModify([1, 2, 3], (n) => (seen.push(n), n === 2 ? failure('two') : success(n)));
  expect([result, seen]).toEqual([failure('two'), [1, 2]]);
  await expect(each().modifyAsync([1], () => Promise.reject(new Error('no')))).rejects.toThrow('no');
});

test('an async lens composes with plain ones on either side', async () => {
  const json = asyncLens({ get: async (text) => JSON.parse(text), set: async (_, value) => JSON.stringify(value) });
  const port = asyncLens(fields().body).compose(json).compose(fields().port);
  expect(await port.get({ body: '{"port":1}' })).toBe(1);
  expect(await port.set({ body: '{"a":0}' }, 2)).toEqual({ body: '{"a":0,"port":2}' });
  expect(await port.modify({ body: '{"port":1}' }, async (n) => n + 1)).toEqual({ body: '{"port":2}' });
  await expect(port.get({ body: '{' })).rejects.toThrow(SyntaxError);
});

test('a fallible lens gives the first failure of its getter, the change and its setter', () => {
  const digit = fallibleLens({
    get: (text) => (/^\d$/.test(text) ? success(Number(text)) : failure('get')),
    set: (_, n) => (n < 10 ? success(String(n)) : failure('set')),
  });
  const level = fallibleLens(fields().level).compose(digit);
  expect(level.modify({ level: '1' }, (n) => success(n + 1))).toEqual(success({ level: '2' }));
  expect(level.get({ level: 'x' })).toEqual(failure('get'));
  expect(level.modify({ level: '1' }, () => failure('change'))).toEqual(failure('change'));
  expect(level.set({ level: '1' }, 10)).toEqual(failure('set'));
});
