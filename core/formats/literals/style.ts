// How the nodes of code are written, as the reader notes it for the writer.
import type { Span } from '../../text/index.js';
import { type Node, Place } from '../../tree/index.js';

/** What stands between a collection's entries, and round them. */
export interface CodeLayout {
  /**
   * `arguments` have commas, and their brackets lie outside the value or are missing. `bindings` are statements that
   * make a literal. A `call` holds one entry: the name of a function, with the options that it is given.
   */
  readonly kind: 'commas' | 'arguments' | 'spaces' | 'words' | 'bindings' | 'statements' | 'call';
  /** The lengths of the opening and the closing mark. */
  readonly open: number;
  readonly close: number;
  /** A map in which some items have no key, and are known by their position. */
  readonly mixed?: boolean;
  /** A list that needs a comma even after its only item. */
  readonly tuple?: boolean;
}

export interface CodeStyle {
  /** `fixed` is an entry whose key is no name: an expression, a position or a header. */
  readonly form?: 'assignment' | 'definition' | 'call' | 'pair' | 'block' | 'fixed';
  readonly layout?: CodeLayout;
  /**
   * Set on statements whose returned collection is their value. Its entries are then among their children, between
   * two unread nodes that end and start with its brackets. `before` and `after` count the children outside.
   */
  readonly returns?: { readonly layout: CodeLayout; readonly before: number; readonly after: number };
}

const PLAIN: CodeStyle = {};
export const codeStyleOf = (node: Node): CodeStyle => (node.traits.style as CodeStyle | undefined) ?? PLAIN;

/** Those of a collection's children, from `first` until `end`, that stand between one pair of marks. */
export interface ChildRun {
  readonly layout: CodeLayout;
  readonly first: number;
  readonly end: number;
  readonly inside: Span;
}

function ownRun({ node, valueSpan }: Place): ChildRun {
  const layout = codeStyleOf(node).layout!;
  const inside = { from: valueSpan.from + layout.open, to: valueSpan.to - layout.close };
  return { layout, first: 0, end: node.children.length, inside };
}

/** The run that makes a collection's value, and that new entries join. */
export function mainRun(collection: Place): ChildRun {
  const { returns } = codeStyleOf(collection.node);
  if (!returns) return ownRun(collection);
  const [first, end] = [returns.before, collection.node.children.length - returns.after];
  const inside = { from: collection.child(first - 1)!.to, to: collection.child(end)!.from };
  return { layout: returns.layout, first, end, inside };
}

/** The run in which an offset lies. */
export function runAt(collection: Place, at: number): ChildRun {
  const main = mainRun(collection);
  return main.inside.from <= at && at <= main.inside.to ? main : ownRun(collection);
}

export const hasCommas = ({ layout: { kind } }: ChildRun): boolean => kind === 'commas' || kind === 'arguments';
export const hasStatements = ({ layout: { kind } }: ChildRun): boolean => kind === 'statements' || kind === 'bindings';

/** A run as a collection with one character for each bracket, which is what the edits between commas take. */
export function bracketed(collection: Place, { layout, first, end, inside }: ChildRun): Place {
  const { node, from, parent, index } = collection;
  const [children, starts] = [node.children.slice(first, end), node.starts.slice(first, end)];
  const [valueFrom, valueTo] = [inside.from - 1 - from, inside.to + 1 - from];
  // The statements round a returned collection are not among these children.
  const traits = codeStyleOf(node).returns
    ? { ...node.traits, style: { layout: { ...layout, open: 1, close: 1 } } }
    : node.traits;
  return new Place({ ...node, children, starts, traits, keyTo: valueFrom, valueFrom, valueTo }, from, parent, index);
}
