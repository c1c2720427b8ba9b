import type { Change, Damage, Span } from '../text/index.js';
import type { Naming, Node, Place, Remark, Slot, Splice, Tree, Value } from '../tree/index.js';
import type { Duplicates } from './duplicates.js';
import type { Expansion } from './expansion.js';
import type { OrderRule } from './order.js';

/** How a format is read and written: all that the folders above know about it. */
export interface Syntax extends Naming {
  /** `text` where every leaf is a string. Numbers and booleans are then spelled out before a writer sees them. */
  readonly leaves: 'text' | 'typed';
  /** Where a map that holds nothing but this key is written as a plain string, as XML's `#text` is. */
  readonly textKey?: string;
  /** Set where a typed format has no way to write null. */
  readonly lacksNull?: boolean;
  /** Set where a value may be a list, so that a list of one item differs from that item. */
  readonly ownLists?: boolean;
  /** Set where parsing is several times slower than copying the tree out of a worker. */
  readonly slow?: boolean;
  /** The values of `Traits.style` that are not plain data, always in the same order. */
  styles?(): readonly unknown[];
  readonly comments?: CommentSyntax;
  readonly disabler?: Disabler;
  readonly writer: Writer;
  readonly tags?: Tags;

  /** The root, which spans the whole text. Bad input gives findings; the only thing thrown is a `LimitError`. */
  parse(text: string): Node;

  /**
   * Parses again only the children of `parent` that the damage touches. `parent` and `damage` refer to the old text,
   * `text` is the new one. The result must be what `parse` would give; if that is not certain, it is undefined, and
   * the parent's parent is asked, and at last the whole text is parsed.
   */
  reparse?(text: string, parent: Place, damage: Damage): Splice | undefined;

  /** What the format's readers agree on. For these three, a program's own rule takes the format's place. */
  readonly duplicates?: Duplicates;
  readonly order?: readonly OrderRule[];
  readonly expansion?: Expansion;
  /** A warning about how one entry is written, such as a value that needs quotes. */
  review?(entry: Node): Remark | undefined;
}

/** One version of a file, as a writer sees it. */
export interface Source {
  readonly text: string;
  readonly tree: Tree;
  readonly syntax: Syntax;
  /** Whether the file's encoding can hold this text. A format that has escapes uses them where it cannot. */
  canEncode(text: string): boolean;
}

/**
 * Turns edits into text changes, or throws `EditError`. The document has checked the path and the indexes, and reads
 * the result back, so a writer need not verify its work. Only `detach` is given a slot from behind an alias.
 */
export interface Writer {
  /** The old and the new value are not both maps or both lists, unless the old one is an alias. */
  replace(source: Source, slot: Slot, value: Value): Change[];
  /**
   * `parent` is a map or, in a format with a `textKey`, a string. It does not hold `key` itself. Where the order
   * has a meaning to the program, `above` is the entry that the new one must stand before.
   */
  add(source: Source, parent: Slot, key: string, value: Value, above?: Place): Change[];
  /** `list` is a list or a repeatable entry. */
  insert(source: Source, list: Slot, index: number, value: Value): Change[];
  remove(source: Source, slot: Slot): Change[];
  rename(source: Source, slot: Slot, key: string): Change[];
  /** Puts `slot` directly after its sibling `target` if that stands later, else directly before it. */
  move(source: Source, slot: Slot, target: Slot): Change[];
  /**
   * Gives an alias or an inherited key a text of its own with the same value, so that it can be edited alone.
   * With `keepsKeys`, no key of it will be taken away, so a map may go on inheriting them. For formats with aliases.
   */
  detach?(source: Source, slot: Slot, keepsKeys: boolean): Change[];
}

/** The marks by which a format gives a value a type or a treatment, such as YAML's `!secret`. */
interface Tags {
  find(text: string, place: Place): Span | undefined;
  remove(text: string, place: Place): Change[];
}

export interface CommentSyntax {
  /** What starts a comment that runs to the end of its line. The first is used for writing. */
  readonly line: readonly string[];
  readonly block?: readonly [open: string, close: string];
}

/** The text between two entries. */
export interface Gap extends Span {
  /** The collections that an entry written here could belong to, innermost first. */
  readonly owners: readonly Place[];
  /** The entry that ends where the gap begins; for an open collection, its innermost last entry. */
  readonly previous: Place | undefined;
  /** The entry that starts where it ends. */
  readonly next?: Place | undefined;
}

/** An entry that is commented out. Its span runs from its first comment marker to the end of its last comment. */
export interface Commented extends Span {
  readonly owner: Place;
  /** The entry as it would be read. Its offsets refer to the text without the markers. */
  readonly node: Node;
  /** Turns an offset in `node` into one in the file. */
  offset(inNode: number): number;
  enable(): Change[];
  /** Set where `enable` changes each line by itself, so that some lines can be left as they are. */
  readonly byLine?: boolean;
}

/** Comments entries out and finds them again. */
export interface Disabler {
  /** With `lenient`, also what parses as an entry but looks like prose. */
  find(source: Source, gap: Gap, lenient: boolean): Commented[];
  disable(source: Source, slot: Slot): Change[];
}

/** The note on a line that reads other files. */
export const INCLUDE: Remark = {
  severity: 'warning',
  code: 'include',
  message: 'This reads other files, which may override what is shown here.',
};
