// The laws that every format obeys, as seeded property tests.
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ConfigFile } from '../../document/config-file.js';
import { openFile } from '../../document/open.js';
import { piecesOf, TreeAssembler } from '../../document/tree-pieces.js';
import { equivalent } from '../../document/values.js';
import { EditError, editValue } from '../../tree/edit.js';
import { isMap, isScalar, valueAt } from '../../tree/value.js';
import { commentOwners, disabledParents, dropsCollection, keptComments, onlyRearranges } from './bystanders.js';
import { mutationLaw } from './fuzz.js';
import { AWKWARD, KEYSTROKES, pathsIn, pick, runs, TYPED } from './inputs.js';
import { mergeLaw } from './merge-laws.js';

const reread = (file) => new ConfigFile(file.origin, file.text);

const step = fc.tuple(
  fc.constantFrom('set', 'set', 'add', 'insert', 'remove', 'rename', 'move'),
  fc.nat(9999),
  fc.nat(9999),
);

function editFor(value, [kind, where, which], values, keys) {
  const paths = pathsIn(value);
  if (paths.length === 0) return undefined;
  const path = pick(paths, where);
  const [held, parent] = [valueAt(value, path), valueAt(value, path.slice(0, -1))];
  const fresh = keys.find((key) => !Object.hasOwn(parent, key));
  const size = Object.keys(parent).length;
  if (kind === 'set') return isScalar(held) && { op: 'set', path, value: pick(values, which) };
  if (kind === 'add') return isMap(parent) && fresh && { op: 'set', path: [...path.slice(0, -1), fresh], value: held };
  if (kind === 'insert')
    return Array.isArray(parent) && { op: 'insert', path: [...path.slice(0, -1), which % (size + 1)], value: held };
  if (kind === 'rename') return isMap(parent) && fresh && { op: 'rename', path, key: fresh };
  return kind === 'move' ? { op: 'move', path, to: which % size } : { op: 'remove', path };
}

/** Parsing again after any typing of `keys` gives what a full parse gives. The texts may be broken. */
export async function reparsingLaw(open, texts, keys = KEYSTROKES, share = 1) {
  const keystroke = fc.tuple(fc.nat(99999), fc.nat(3), fc.constantFrom(...keys));
  const property = fc.asyncProperty(
    fc.constantFrom(...texts),
    fc.array(keystroke, { minLength: 1, maxLength: 8 }),
    async (text, keystrokes) => {
      let file = await open(text);
      for (const [where, length, insert] of keystrokes) {
        const from = where % (file.text.length + 1);
        const change = { from, to: Math.min(from + length, file.text.length), insert };
        const next = file.change([change]);
        const [fresh, story] = [reread(next), `${JSON.stringify(change)} on ${JSON.stringify(file.text)}`];
        expect(next.tree.top.node, story).toEqual(fresh.tree.top.node);
        expect([next.value, next.problems, next.disabled.length], story).toEqual([
          fresh.value,
          fresh.problems,
          fresh.disabled.length,
        ]);
        file = next;
      }
    },
  );
  await fc.assert(property, runs(300 * share));
}

/**
 * `samples` are clean files without aliases. `values` and `keys` are what edits write. `accepts` is the least share
 * of random edits that must not be refused, so that a format cannot pass by refusing. `share` scales the number of runs.
 */
export function formatLaws({
  format,
  name = undefined,
  samples,
  values = undefined,
  keys = ['zzone', 'zztwo', 'zzthree'],
  accepts = 0.7,
  share = 1,
}) {
  const texts = samples.flatMap((text) => [text, text.replaceAll('\n', '\r\n'), text.trimEnd()]);
  const open = (text) => openFile(text, { format, name });
  const errors = (file) => file.problems.filter(({ severity }) => severity === 'error');
  const sample = fc.constantFrom(...texts);

  describe(`the laws hold for ${format}`, () => {
    test('putting the same value changes nothing', async () => {
      for (const text of texts) {
        const file = await open(text);
        expect(errors(file)).toEqual([]);
        expect(file.update(structuredClone(file.value)).text).toBe(text);
      }
    });

    test('a tree arrives from a worker as it was', async () => {
      for (const { syntax, tree } of await Promise.all(samples.map(open))) {
        const assembler = new TreeAssembler(syntax);
        for (const piece of piecesOf(tree.top.node, syntax)) assembler.add(structuredClone(piece));
        expect(assembler.root).toEqual(tree.top.node);
      }
    });

    test('random edits do to the file what they do to plain data, and comments keep their owners', async () => {
      let [tried, refused] = [0, 0];
      const property = fc.asyncProperty(sample, fc.array(step, { minLength: 1, maxLength: 6 }), async (text, steps) => {
        let file = await open(text);
        const pool = values ?? ['plain', '42', 'a/b.c', ...AWKWARD, ...(file.syntax.leaves === 'typed' ? TYPED : [])];
        for (const choice of steps) {
          const edit = editFor(file.value, choice, pool, keys);
          // One document alone is no longer a list of documents.
          const { node } = file.tree.top;
          if (!edit || (node.traits.documents && node.children.length === 2 && edit.path.length === 1)) continue;
          tried++;
          let next;
          try {
            next = file.apply(edit);
          } catch (error) {
            if (!(error instanceof EditError)) throw error;
            refused++;
            continue;
          }
          const [fresh, story] = [reread(next), `${JSON.stringify(edit)} on\n${file.text}\ngave\n${next.text}`];
          expect(errors(fresh), story).toEqual([]);
          expect(equivalent(fresh.value, editValue(file.value, edit), file.syntax), story).toBe(true);
          expect(next.tree.top.node, story).toEqual(fresh.tree.top.node);
          if (text.includes('\r\n') && file.text.includes('\r\n')) expect(next.text, story).not.toMatch(/(?<!\r)\n/);
          if (!dropsCollection(file.value, edit)) expect(keptComments(next), story).toBe(keptComments(file));
          // Moving an entry to the front of a list item, or adding one there, changes the first word of the item.
          const opensItem = typeof edit.path.at(-2) === 'number';
          if (onlyRearranges(file.value, edit) && !opensItem && !file.syntax.columns)
            expect(commentOwners(next), story).toEqual(expect.arrayContaining(commentOwners(file)));
          const parents = disabledParents(file);
          for (const [entry, parent] of edit.op === 'rename' ? [] : disabledParents(next)) {
            const earlier = parents.filter(([text]) => text === entry).map(([, name]) => name);
            if (earlier.length > 0) expect(earlier, story).toContain(parent);
          }
          file = next;
        }
      });
      await fc.assert(property, runs(200 * share));
      // The share in a sample differs by chance from the true one. This allows for three standard errors.
      expect(1 - refused / tried).toBeGreaterThanOrEqual(accepts - 1.5 / Math.sqrt(tried));
    });

    test('a merge keeps my changes and their template', () => {
      const edited = (file, choice) => {
        const edit = editFor(file.value, choice, values ?? ['plain', '42', 'a/b.c', 'two words'], keys);
        try {
          return edit ? file.apply(edit) : file;
        } catch (error) {
          if (error instanceof EditError) return file;
          throw error;
        }
      };
      const variant = fc.array(step, { maxLength: 4 }).map((steps) => (file) => steps.reduce(edited, file));
      return mergeLaw(open, texts, variant, share);
    });

    test('parsing again after any typing gives the tree of a full parse', () =>
      reparsingLaw(open, texts, KEYSTROKES, share));

    test('a mutated file keeps its bytes, and any edit of it is made or refused', () =>
      mutationLaw(open, texts, share));

    test('disable, then enable, restores the bytes', async () => {
      let restored = 0;
      for (const text of texts) {
        const file = await open(text);
        for (const path of pathsIn(file.value)) {
          const slot = file.tree.find(path);
          if (slot.places.length > 1) continue;
          let off;
          try {
            off = file.apply({ op: 'disable', path });
          } catch (error) {
            if (error.code === 'shared-line') continue;
            throw new Error(`disabling ${JSON.stringify(path)} in\n${text}`, { cause: error });
          }
          // Twins that were commented out before come first or later; one of them is this one.
          const results = [0, 1, 2, 3].map((nth) => {
            try {
              return off.apply({ op: 'enable', path, nth }).text;
            } catch (error) {
              return error.message;
            }
          });
          expect(results, `${JSON.stringify(path)} in\n${off.text}`).toContain(text);
          restored++;
        }
      }
      expect(restored).toBeGreaterThan(0);
    });
  });
}
