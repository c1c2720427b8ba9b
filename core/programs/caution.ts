import type { NameList } from '../text/index.js';
import type { Node, Value } from '../tree/index.js';

/** An entry that a caution is asked about. It may look at its siblings, but no further up. */
interface Reviewed {
  readonly node: Node;
  /** Its value as text; empty for a section. */
  readonly value: string;
  readonly parent: Node;
  /** Its index among the parent's children. */
  readonly index: number;
  /** Whether it stands outside all sections. */
  readonly atTop: boolean;
  /** The file's name without its folders. It may be empty. */
  readonly fileName: string;
}

/** Why the program would ignore an entry or fail on it. Other entries are named by child indexes from `parent` down. */
export interface Objection {
  readonly message: string;
  /** The entry concerned, if that lies inside the reviewed one. */
  readonly about?: readonly number[];
  /** The entry that causes it. */
  readonly cause?: readonly number[];
  /** A value that mends it, and the label of the button that sets it. */
  readonly mend?: { readonly label: string; readonly value: Value } | undefined;
}

/** Something that the program's syntax allows, and that it still ignores or fails on. */
export interface Caution {
  /** The code of the warning. */
  readonly code: string;
  /** The names that it concerns. By default, all. */
  readonly keys?: NameList;
  check(entry: Reviewed): Objection | readonly Objection[] | undefined;
}
