// The result of a session as it stands, and the rows that lead to it.
import { ConfigFile } from '../../core/document/index.js';
import { compareFiles, copySettings, mergeFiles, type Note, type Resolution } from '../../core/merge/index.js';
import { type Path, samePath, type Value } from '../../core/tree/index.js';
import type { Session } from './session.js';

/** A note of a merge, or a difference between two files. */
export interface Item {
  readonly index: number;
  readonly kind: Note['kind'] | 'changed' | 'added' | 'removed' | 'moved';
  readonly path: Path;
  readonly mine?: Value | undefined;
  readonly theirs?: Value | undefined;
  readonly base?: Value | undefined;
  readonly to?: Path | undefined;
  /** Set where it is about the setting's place among its siblings, not its value. */
  readonly moved?: boolean | undefined;
  /** Why the choice could not be written. */
  readonly reason?: string | undefined;
  readonly choice: Resolution;
}

export interface UpgradeResult {
  readonly file: ConfigFile;
  readonly items: readonly Item[];
}

const TAKES_THEIRS: readonly Item['kind'][] = ['new-default', 'new', 'gone'];

function merged({ mine, base, choices }: Session, theirs: ConfigFile): UpgradeResult {
  const { document, notes } = mergeFiles({ mine, theirs, base }, choices);
  const items = notes.map((note, index): Item => {
    const choice = choices.get(index) ?? (TAKES_THEIRS.includes(note.kind) ? 'theirs' : 'mine');
    return { ...note, index, choice };
  });
  return { file: document, items };
}

function compared({ mine, choices }: Session, theirs: ConfigFile): UpgradeResult {
  const copied = [...choices].flatMap(([index, choice]) => (choice === 'theirs' ? index : []));
  const { document, notes } = copySettings(theirs, mine, copied);
  const refused = notes.filter(({ reason }) => reason !== undefined);
  const items = compareFiles(mine, theirs).map(({ kind, path, before, after }, index): Item => {
    const reason = refused.find((note) => samePath(note.path, path))?.reason;
    const choice = choices.get(index) ?? 'mine';
    return { index, kind, path, mine: before, theirs: after, moved: kind === 'moved', reason, choice };
  });
  return { file: document, items };
}

/**
 * Undefined until there is a second file. The result keeps the name and the encoding of the tab's file. Throws
 * `MergeError`.
 */
export function resultOf(session: Session): UpgradeResult | undefined {
  const { task, mine, theirs } = session;
  if (!theirs) return undefined;
  const { file, items } = (task === 'compare' ? compared : merged)(session, theirs);
  return { items, file: new ConfigFile(mine.origin, file.text, file.tree.top.node) };
}
