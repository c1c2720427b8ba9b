import type { Node } from '../tree/index.js';

/** A string that holds a mark such as `$` or `%`, and where it stands. */
export interface MarkedValue {
  readonly value: string;
  /** Its text in the file, with its quotes. */
  readonly written: string;
  /** The keys that lead to it, its own last. */
  readonly keys: readonly string[];
  /** The whole file. */
  readonly top: Node;
}

/** How the marks in one value will be read. */
export interface Meaning {
  /** Whether a mark stands for something other than itself. */
  readonly expands: boolean;
  /** A sentence that says how. */
  readonly note: string;
  /** What gives the marks their other meaning: another value, or the same value in other quotes. */
  readonly other?: { readonly value: string } | { readonly written: string } | undefined;
  /** Set where this meaning was hardly intended. The note is then a warning. */
  readonly doubtful?: boolean;
}

/** A character that may be meant as itself, or as the start of a reference. */
export interface Expansion {
  readonly mark: string;
  /** Undefined where the mark is not special, or nothing is known. */
  meaningOf(marked: MarkedValue): Meaning | undefined;
}
