// Comparing and merging, as users get them.
import { ConfigFile, type Document } from '../document/index.js';
import { compareFiles, type Difference, mergeFiles, type Note } from '../merge/index.js';

function opened(document: unknown, name: string): ConfigFile {
  if (document instanceof ConfigFile) return document;
  throw new TypeError(`"${name}" must be a document, as open gives it.`);
}

/**
 * The settings in which two files differ, whatever their key order, quoting and comments. Throws an error with the
 * `code` `different-formats` or `unreadable`.
 */
export const compare = (a: Document<unknown>, b: Document<unknown>): Difference[] =>
  compareFiles(opened(a, 'a'), opened(b, 'b'));

/** The new template with my changes, and a note on each setting that either of us changed. Throws as `compare` does. */
export function merge<T>(files: {
  /** The file with my changes. */
  readonly mine: Document<T>;
  /** The new template, whose text the result starts from. */
  readonly theirs: Document<T>;
  /** The template that `mine` was made from. Without it, each difference is a choice, and mine is kept. */
  readonly base?: Document<T> | undefined;
}): { readonly document: Document<T>; readonly notes: Note[] } {
  const [mine, theirs] = [opened(files.mine, 'mine'), opened(files.theirs, 'theirs')];
  const { document, notes } = mergeFiles({ mine, theirs, base: files.base && opened(files.base, 'base') });
  return { document: document as Document<unknown> as Document<T>, notes };
}
