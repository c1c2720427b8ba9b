import type { ConfigFile } from '../document/index.js';
import { differencesBetween } from './compare.js';
import { requireComparable } from './error.js';
import { Granter } from './grant.js';
import { withOwnComments } from './own-comments.js';
import { renamesOf } from './renames.js';
import { type Note, ThreeWay, type Verdict } from './three-way.js';
import type { Wish } from './wish.js';

interface MergeInput {
  /** My file. */
  readonly mine: ConfigFile;
  /** The new template. */
  readonly theirs: ConfigFile;
  /** The template that my file was made from. Without it, each difference is a choice. */
  readonly base?: ConfigFile | undefined;
}

interface Merged {
  readonly document: ConfigFile;
  readonly notes: Note[];
}

/** Whose version of a setting the result gets. `renamed` is mine under the new name. */
export type Resolution = 'mine' | 'theirs' | 'renamed';

const defaultChoice = ({ kind }: Note): Resolution =>
  ['new-default', 'new', 'gone'].includes(kind) ? 'theirs' : 'mine';

function withRenames(verdicts: readonly Verdict[], old: ConfigFile, theirs: ConfigFile): Verdict[] {
  const dropped = verdicts.filter(({ note }) => note.kind === 'dropped');
  const renames = renamesOf(
    dropped.map(({ note }) => note.path),
    old,
    theirs,
  );
  const targets = new Map(dropped.map((verdict, i) => [verdict, renames[i]]));
  return verdicts.map((verdict) => {
    const to = targets.get(verdict);
    return to ? { ...verdict, note: { ...verdict.note, kind: 'renamed', to } } : verdict;
  });
}

function wishFor({ note, wish }: Verdict, choice: Resolution, { mine, theirs }: MergeInput): Wish | undefined {
  if (choice === 'theirs') return undefined;
  if (choice === 'mine' || !note.to) return wish;
  const [target, missing] = theirs.tree.descend(note.to);
  const model = mine.tree.find(note.path)!;
  return missing.length === 0
    ? { kind: 'change', model, target }
    : { kind: 'add', model, target, keys: missing.map(String), joins: false };
}

/** Grants each verdict's wish, and adds the reason to the notes of those that fail. */
function granted(source: ConfigFile, file: ConfigFile, verdicts: readonly Verdict[]): Merged {
  const granter = new Granter(source, file);
  granter.grant(verdicts.flatMap(({ wish }) => wish ?? []));
  const notes = verdicts.map(({ note, wish }) => {
    const reason = wish && granter.failures.get(wish);
    return reason === undefined ? note : { ...note, reason };
  });
  return { document: granter.file, notes };
}

/** The new template with my changes. `choices` are by the index of a note, which is the same on each call. */
export function mergeFiles(files: MergeInput, choices: ReadonlyMap<number, Resolution> = new Map()): Merged {
  const { mine, theirs, base } = files;
  requireComparable({ 'your file': mine, 'the new template': theirs, 'the old template': base });
  const verdicts = withRenames(new ThreeWay(mine, theirs, base).verdicts, base ?? mine, theirs).map((verdict, i) => ({
    note: verdict.note,
    wish: wishFor(verdict, choices.get(i) ?? defaultChoice(verdict.note), files),
  }));
  const { document, notes } = granted(mine, theirs, verdicts);
  const { file, lost } = withOwnComments(mine, base, document);
  const reason = 'This comment has no place in the new file.';
  return {
    document: file,
    notes: [...notes, ...lost.map((text): Note => ({ kind: 'carried', path: [], mine: text, reason }))],
  };
}

/** `to` with some settings as `from` has them. `indexes` are into `compareFiles(to, from)`. */
export function copySettings(from: ConfigFile, to: ConfigFile, indexes: readonly number[]): Merged {
  const differences = differencesBetween(to, from);
  const verdicts = indexes.map((index): Verdict => {
    const { difference, wish } = differences[index]!;
    return {
      note: { kind: 'carried', path: difference.path, mine: difference.after, theirs: difference.before },
      wish,
    };
  });
  return granted(from, to, verdicts);
}
