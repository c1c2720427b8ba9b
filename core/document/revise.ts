// Plans an edit, writes it, reads the result back, and only then gives the next version.
import { type Change, overlap, tidy } from '../text/index.js';
import {
  type Edit,
  EditError,
  editsBetween,
  movesFor,
  refuse,
  type Reorder,
  type Slot,
  type SmallEdit,
} from '../tree/index.js';
import { batchOf, leadsThroughAlias } from './batch.js';
import { unencodable } from './encoding-findings.js';
import { type Diff, type Goal, plan } from './plan.js';
import { verifyEdit, verifyNoNewErrors } from './read-back.js';
import { verifyAliases } from './read-back-aliases.js';
import { verifyComments } from './read-back-comments.js';
import { permutationOf } from './reorder.js';
import type { SourceFile } from './source-file.js';
import { checkedValue, equivalent } from './values.js';

/** A version of a file, from which the next one is made. */
interface Version<File> extends SourceFile {
  change(changes: readonly Change[]): File;
}

/** A next version, and the text changes that lead to it. Each step's offsets refer to the text after the step before. */
export interface Revision<File> {
  readonly file: File;
  readonly steps: readonly (readonly Change[])[];
}

/** From this many edits on, they are written together. */
const BATCH = 16;
/**
 * How often `update` diffs and writes. Editing an anchor also changes its aliases, which the next round may have to
 * override.
 */
const ROUNDS = 4;

const unchanged = <File>(file: File): Revision<File> => ({ file, steps: [] });

export const chainRevisions = <File>(...revisions: Revision<File>[]): Revision<File> => ({
  file: revisions.at(-1)!.file,
  steps: revisions.flatMap(({ steps }) => steps),
});

/** The version that some changes give. It has yet to be read back. */
export function applyUnverified<File extends Version<File>>(file: File, untidy: readonly Change[]): Revision<File> {
  const changes = tidy(file.text, untidy);
  if (overlap(changes))
    throw new EditError(
      'not-read-back',
      'That change cannot be made to the way this part is laid out. Nothing was changed.',
    );
  const lost = unencodable(changes.map(({ insert }) => insert).join(''), file.origin.encoding.charset);
  if (lost) throw new EditError('unencodable', lost.message);
  return { file: file.change(changes), steps: [changes] };
}

export function applyEdit<File extends Version<File>>(file: File, edit: Edit): Revision<File> {
  const planned = plan(file, edit);
  if ('edits' in planned) return applyDiff(file, planned);
  const revision = applyUnverified(file, planned.changes);
  const [changes, toggles] = [revision.steps[0]!, edit.op === 'disable' || edit.op === 'enable'];
  verifyEdit(file, revision.file, planned.effect, toggles);
  verifyAliases(file, revision.file, changes, edit.op);
  if (!toggles) verifyComments(file, revision.file, changes, planned.effect);
  return planned.next ? chainRevisions(revision, applyEdit(revision.file, planned.next)) : revision;
}

function applyDiff<File extends Version<File>>(file: File, { edits, goal }: Diff): Revision<File> {
  if (!goal || edits.length < BATCH) return applyEdits(file, edits);
  const [batches, rest] = inBatches(file, edits, goal);
  const revision = chainRevisions(batches, applyEdits(batches.file, rest));
  verifyEdit(file, revision.file, { op: 'set', ...goal });
  return revision;
}

/** Puts some siblings in this order, in one write. */
export function reorderEntries<File extends Version<File>>(file: File, entries: readonly Slot[]): Revision<File> {
  const permutation = permutationOf(file, entries);
  const revision = applyUnverified(file, permutation.changes);
  permutation.verify(revision.file);
  return revision;
}

/** Where the items' texts cannot simply change places, they are moved one by one. */
function applyReorder<File extends Version<File>>(file: File, edit: Reorder): Revision<File> {
  const items = file.tree.find(edit.path)!.items();
  try {
    return reorderEntries(
      file,
      edit.order.map((index) => items[index]!),
    );
  } catch (error) {
    if (error instanceof EditError) return applyEdits(file, movesFor(edit));
    throw error;
  }
}

/** All of the edits in order, or none. */
export function applyEdits<File extends Version<File>>(
  start: File,
  edits: readonly (Edit | Reorder)[],
): Revision<File> {
  let file = start;
  const steps: (readonly Change[])[] = [];
  for (const edit of edits) {
    const revision = edit.op === 'reorder' ? applyReorder(file, edit) : applyEdit(file, edit);
    file = revision.file;
    for (const step of revision.steps) steps.push(step);
  }
  return { file, steps };
}

export function updateValue<File extends Version<File>>(start: File, input: unknown): Revision<File> {
  const { syntax } = start;
  let now = start.tree.root.toValue();
  const goal = { path: [], value: checkedValue(input, syntax, now) };

  let revision = unchanged(start);
  for (let round = 0; !equivalent(now, goal.value, syntax); round++) {
    if (round === ROUNDS) {
      refuse(
        'not-read-back',
        'This format cannot express that value: it would read back as something else. Nothing was changed.',
      );
    }
    const [batches, rest] = inBatches(revision.file, editsBetween(now, goal.value, syntax), goal);
    revision = chainRevisions(revision, batches, applyDirectEditsFirst(batches.file, rest));
    // A batch that leaves no edits has been compared with the goal already.
    if (batches.steps.length > 0 && rest.length === 0) break;
    now = revision.file.tree.root.toValue();
  }
  return revision;
}

/** Edits of what aliases show wait for the next round, because editing the anchor may already have made them. */
function applyDirectEditsFirst<File extends Version<File>>(file: File, edits: readonly SmallEdit[]): Revision<File> {
  const own = edits.filter((edit) => !leadsThroughAlias(file, edit));
  if (own.length > 0) return applyEdits(file, own);
  // A map that loses a key must be detached as a copy, before another edit detaches it as a merge.
  const losesKey = ({ op, path }: SmallEdit): boolean => op === 'remove' && typeof path.at(-1) === 'string';
  return applyEdits(file, [...edits.filter(losesKey), ...edits.filter((edit) => !losesKey(edit))]);
}

/** Writes as many of the edits that lead to `goal` in batches as it can, and gives those that are left. */
function inBatches<File extends Version<File>>(
  start: File,
  edits: readonly SmallEdit[],
  goal: Goal,
): [Revision<File>, readonly SmallEdit[]] {
  let revision = unchanged(start);
  while (edits.length >= BATCH) {
    const next = nextBatch(revision.file, edits, goal);
    if (!next) break;
    [revision, edits] = [chainRevisions(revision, next[0]), next[1]];
  }
  return [revision, edits];
}

/**
 * Writes one batch, and verifies it by a new diff, in which only the other edits may remain. Undefined if its edits got
 * in each other's way.
 */
function nextBatch<File extends Version<File>>(
  file: File,
  edits: readonly SmallEdit[],
  goal: Goal,
): [Revision<File>, SmallEdit[]] | undefined {
  try {
    const { changes, size } = batchOf(file, edits);
    if (size < BATCH / 2) return undefined;
    const revision = applyUnverified(file, changes);
    verifyNoNewErrors(file, revision.file);
    const now = revision.file.tree.find(goal.path)?.toValue() ?? null;
    const rest = editsBetween(now, goal.value, file.syntax, goal.path);
    return rest.length <= edits.length - size ? [revision, rest] : undefined;
  } catch (error) {
    if (error instanceof EditError) return undefined;
    throw error;
  }
}
