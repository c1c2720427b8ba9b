// The laws of comparing and merging, on two files that random edits made from one sample.
import fc from 'fast-check';
import { expect } from 'vitest';
import { equivalent } from '../../document/values.js';
import { compareFiles, mergeFiles } from '../../merge/index.js';
import { runs } from './inputs.js';

/** `variant` is an arbitrary function from a file to that file after some edits. */
export async function mergeLaw(open, texts, variant, share) {
  const property = fc.asyncProperty(fc.constantFrom(...texts), variant, variant, async (text, mineOf, theirsOf) => {
    const base = await open(text);
    const [mine, theirs] = [mineOf(base), theirsOf(base)];
    const story = `base\n${text}\nmine\n${mine.text}\ntheirs\n${theirs.text}`;
    const isWhole = ({ notes }) => notes.every(({ reason }) => reason === undefined);

    expect(compareFiles(mine, mine), story).toEqual([]);
    expect(mergeFiles({ base, mine: base, theirs }).document.text, story).toBe(theirs.text);

    // With no new template, the result is mine, or a note says why not.
    const alone = mergeFiles({ base, mine, theirs: base });
    if (isWhole(alone))
      expect(equivalent(alone.document.value, mine.value, base.syntax), `${story}\ngave\n${alone.document.text}`).toBe(
        true,
      );

    for (const old of [base, undefined]) {
      const merged = mergeFiles({ base: old, mine, theirs });
      expect(merged.document.tree.top.node.errors, story).toBe(0);
      // Each value that a note calls mine is in the result.
      const written = JSON.stringify(merged.document.value, (_, value) =>
        typeof value === 'bigint' ? String(value) : value,
      );
      for (const { kind, mine: value, reason, moved } of merged.notes) {
        if (!['new-default', 'new', 'gone'].includes(kind) && typeof value === 'string' && !reason && !moved)
          expect(written, `${story}\ngave\n${merged.document.text}`).toContain(JSON.stringify(value));
      }
    }
  });
  await fc.assert(property, runs(Math.max(10, 20 * share)));
}
