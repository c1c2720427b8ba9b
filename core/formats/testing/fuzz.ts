// Whatever bytes come in and whatever is asked of them: only documented errors, and no byte lost.
import fc from 'fast-check';
import { expect } from 'vitest';
import { ConfigFile } from '../../document/config-file.js';
import { EditError } from '../../tree/edit.js';
import { AWKWARD, KEYSTROKES, pathsIn, pick, runs, TYPED } from './inputs.js';

const PASTED = ['“', '’', '\u00a0', '\u200b', '\u202e', '\u2028', '\ufeff', '\r', '\f', '{{ x }}', '<!--', '/*', '"""'];

const bytesOf = (text) => [...new TextEncoder().encode(text)];

const mutation = fc.record({
  at: fc.nat(99999),
  gone: fc.oneof(fc.nat(2), fc.nat(40)),
  added: fc.oneof(
    fc.constantFrom(...KEYSTROKES, ...PASTED).map(bytesOf),
    fc.array(fc.nat(255), { maxLength: 2 }),
    fc.record({ copied: fc.nat(99999), length: fc.nat(60) }),
  ),
});

function mutated(bytes, { at, gone, added }) {
  const from = added.copied % (bytes.length + 1);
  const inserted = Array.isArray(added) ? added : bytes.slice(from, from + added.length);
  return bytes.toSpliced(at % (bytes.length + 1), gone, ...inserted);
}

const request = fc.record({
  op: fc.constantFrom('set', 'set', 'remove', 'insert', 'rename', 'move', 'disable', 'enable'),
  where: fc.nat(9999),
  below: fc.constantFrom([], [], [], [0], [1], ['zz'], ['zz', 'yy'], ['__proto__']),
  value: fc.constantFrom('plain', ...AWKWARD, ...TYPED),
  key: fc.constantFrom('zz', ...AWKWARD),
  to: fc.nat(3),
});

/** The next version, or the same one where the edit is refused. */
function attempted(file, { where, below, ...edit }) {
  const paths = edit.op === 'enable' ? file.disabled.map(({ path }) => path) : pathsIn(file.value);
  const path = [...(pick(paths, where) ?? []), ...below];
  try {
    return file.apply({ ...edit, path });
  } catch (error) {
    if (error instanceof EditError) return file;
    throw new Error(`${JSON.stringify({ ...edit, path })} on ${JSON.stringify(file.text)}`, { cause: error });
  }
}

export async function mutationLaw(open, texts, share = 1) {
  const property = fc.asyncProperty(
    fc.constantFrom(...texts),
    fc.array(mutation, { maxLength: 4 }),
    fc.array(request, { minLength: 1, maxLength: 4 }),
    async (text, mutations, requests) => {
      const bytes = Uint8Array.from(mutations.reduce(mutated, bytesOf(text)));
      let file = await open(bytes);
      expect(Buffer.compare(file.bytes(), bytes)).toBe(0);
      // A worker hands its tree over as a clone.
      if (file.syntax.lens === undefined)
        file = new ConfigFile(file.origin, file.text, structuredClone(file.tree.top.node));
      for (const each of requests) {
        const next = attempted(file, each);
        const fresh = new ConfigFile(next.origin, next.text);
        const story = `${JSON.stringify(each)} on ${JSON.stringify(file.text)} gave ${JSON.stringify(next.text)}`;
        expect([next.value, next.problems], story).toEqual([fresh.value, fresh.problems]);
        expect(
          fresh.problems.filter(({ from, to }) => !(from >= 0 && from <= to && to <= next.text.length)),
          story,
        ).toEqual([]);
        expect(fresh.tree.top.node.errors, story).toBeLessThanOrEqual(file.tree.top.node.errors);
        file = next;
      }
    },
  );
  await fc.assert(property, runs(150 * share));
}
