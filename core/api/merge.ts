// Comparing and merging, as users get them.
import { ConfigFile, type Document } from '../document/index.js';
import { compareFiles, type Difference, type Merged, mergeFiles, type MergeInput } from '../merge/index.js';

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
export function merge<T>({ mine, theirs, base }: MergeInput<Document<T>>): Merged<Document<T>> {
  const files = { mine: opened(mine, 'mine'), theirs: opened(theirs, 'theirs'), base: base && opened(base, 'base') };
  return mergeFiles(files) as Merged<Document<unknown>> as Merged<Document<T>>;
}
