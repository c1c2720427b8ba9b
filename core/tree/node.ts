import { type Finding, shifted } from './problem.js';
import type { Scalar } from './value.js';

/**
 * One entry of a file, with its key if it has one, in the order and nesting in which it is written.
 *
 * Every offset counts from the node's own start, and only its parent knows that start. So a node stays valid when
 * text before it changes, and the tree after a keystroke shares all but one path with the tree before.
 *
 * Whatever is not a key, a scalar's text or a child is a gap: blanks, punctuation and comments. Comments and
 * commented-out entries are read from the gaps when asked for.
 */
export interface Node {
  /** `unread` is text that has no value: a line with an error, or a directive such as `!include`. */
  readonly kind: 'scalar' | 'map' | 'list' | 'alias' | 'unread';
  readonly length: number;
  /** Undefined for the root and for list items. Its span is empty where the key is not in the text. */
  readonly key: string | undefined;
  readonly keyFrom: number;
  readonly keyTo: number;
  /** A scalar's value, or the anchor that an alias names. */
  readonly value: Scalar;
  /** A scalar's span includes its quotes. A collection's holds all of its children. */
  readonly valueFrom: number;
  readonly valueTo: number;
  readonly children: readonly Node[];
  readonly starts: readonly number[];
  readonly traits: Traits;
  /** Problems of this node itself. */
  readonly findings: readonly Finding[];
  /** How many errors, entries and links (anchors, aliases, merge keys) this node and those below it have. */
  readonly errors: number;
  readonly size: number;
  readonly links: number;
}

/** What is rare or the same for many nodes. A format shares one object among nodes that are alike. */
export interface Traits {
  /** A collection with no closing mark, such as an INI section. It ends with its last child. */
  readonly open?: boolean;
  /** A collection that only leads to its one child, such as `a` in TOML's `a.b = 1`. */
  readonly implicit?: boolean;
  /** A scalar that is code, such as a call. Its value is its text, and it is changed only there. */
  readonly expression?: boolean;
  /** The name by which later aliases refer to this node. */
  readonly anchor?: string;
  /** The anchor that this entry's key is an alias of. */
  readonly keyAlias?: string;
  /** A tag that the program resolves, such as YAML's `!Ref`. */
  readonly tag?: string;
  /** An entry whose value (a map, an alias or a list of them) lends its keys to the parent: YAML's `<<`. */
  readonly merge?: boolean;
  /** A list that is a file's documents. An alias cannot reach from one into another. */
  readonly documents?: boolean;
  /**
   * The format's own note on how the node is written. Nothing above `formats/` reads it. Trees are
   * cloned between threads, so it must be plain data or one of the syntax's `styles`, and traits
   * are never compared by identity.
   */
  readonly style?: unknown;
}

/** A node as a parser sees it: every offset, also in `starts` and `findings`, counts from the start of the text. */
export interface NodeDraft {
  kind: Node['kind'];
  from: number;
  to: number;
  key?: string | undefined;
  keyFrom?: number;
  keyTo?: number;
  value?: Scalar;
  valueFrom?: number;
  valueTo?: number;
  children?: readonly Node[] | undefined;
  starts?: readonly number[] | undefined;
  traits?: Traits;
  findings?: readonly Finding[];
}

const NONE: readonly never[] = [];
const PLAIN: Traits = {};

export function makeNode(draft: NodeDraft): Node {
  const { from, to, children = NONE, starts = NONE, findings = NONE } = draft;
  let errors = 0;
  let size = 1;
  let links = draft.kind === 'alias' || draft.traits?.anchor !== undefined || draft.traits?.merge ? 1 : 0;
  for (const finding of findings) if (finding.severity === 'error') errors++;
  for (const child of children) {
    errors += child.errors;
    size += child.size;
    links += child.links;
  }
  return {
    kind: draft.kind,
    length: to - from,
    key: draft.key,
    keyFrom: (draft.keyFrom ?? from) - from,
    keyTo: (draft.keyTo ?? from) - from,
    value: draft.value ?? null,
    valueFrom: (draft.valueFrom ?? from) - from,
    valueTo: (draft.valueTo ?? to) - from,
    children,
    starts: starts.length > 0 ? starts.map((start) => start - from) : NONE,
    traits: draft.traits ?? PLAIN,
    findings: findings.length > 0 ? findings.map((finding) => shifted(finding, -from)) : NONE,
    errors,
    size,
    links,
  };
}

/** The fields that make some drafts the children of another. */
export const childrenFrom = (drafts: readonly NodeDraft[]): { children: Node[]; starts: number[] } => ({
  children: drafts.map(makeNode),
  starts: drafts.map(({ from }) => from),
});

/** The root of a text that gave no tree at all. */
export const unreadable = (text: string, findings: readonly Finding[]): Node =>
  makeNode({ kind: 'unread', from: 0, to: text.length, findings });

export const isCollection = (node: Node): boolean => node.kind === 'map' || node.kind === 'list';

/** How many levels of collections a node is. */
export function heightOf(node: Node): number {
  if (!isCollection(node)) return 0;
  let below = 0;
  for (const child of node.children) below = Math.max(below, heightOf(child));
  return below + 1;
}

/** The index of the last child that starts at or before `offset`, or -1. */
export const childBefore = ({ starts }: Node, offset: number): number => lastAtOrBefore(starts, offset);

/** The index of the last of some rising offsets that is not past `offset`, or -1. */
export function lastAtOrBefore(starts: readonly number[], offset: number): number {
  let [low, high] = [0, starts.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (starts[middle]! <= offset) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}
