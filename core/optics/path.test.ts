import { expect, test } from 'vitest';
import { resolvePath } from '../api/optics.js';

const config = { server: { port: 80, hostName: 'a', hostname: 'b', started: new Date(0) }, debug: false };
const match = (step, field) => step.replaceAll('-', '').toLowerCase() === field.toLowerCase();

test('gives a lens with the name of its type, for any value of that shape', () => {
  const { type, lens } = resolvePath(config, ['server', 'port']).value;
  expect(type).toBe('number');
  expect(lens.set({ server: { port: 1, more: 2 } }, 3)).toEqual({ server: { port: 3, more: 2 } });
});

test('uses the matcher, but prefers an exact name', () => {
  expect(resolvePath(config, ['SER-VER', 'hostname'], { match }).value.lens.get(config)).toBe('b');
});

test('uses the given leaf types only', () => {
  const leaves = { date: (value) => value instanceof Date };
  expect(resolvePath(config, ['server', 'started'], { leaves }).value.type).toBe('date');
  expect(resolvePath(config, ['debug'], { leaves }).error.code).toBe('not-a-leaf');
});

test.each([
  [['server', 'prot'], { code: 'unknown-name', index: 1, step: 'prot', nearest: 'port' }],
  [['sever', 'port'], { code: 'unknown-name', index: 0, step: 'sever', nearest: 'server' }],
  [['constructor'], { code: 'unknown-name', index: 0 }],
  [['server', 'host-name'], { code: 'ambiguous-name', index: 1 }],
  [['debug', 'level'], { code: 'past-leaf', index: 1, step: 'level' }],
  [['server'], { code: 'not-a-leaf', index: 1, step: undefined }],
  [[], { code: 'not-a-leaf', index: 0 }],
])('%j is an error value', (steps, error) => {
  expect(resolvePath(config, steps, { match })).toMatchObject({ ok: false, error });
});

test('the message names the step and the nearest name', () => {
  expect(resolvePath(config, ['server', 'prot']).error.message).toMatch(/"prot".*"port"/);
});
