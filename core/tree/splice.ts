import type { Damage } from '../text/index.js';
import { carryNames } from './names.js';
import type { Node } from './node.js';
import type { Place } from './place.js';
import { shifted } from './problem.js';

/** New nodes for a run of a collection's children. */
export interface Splice {
  readonly index: number;
  readonly removed: number;
  readonly nodes: readonly Node[];
  /** Where the nodes start in the new text. */
  readonly starts: readonly number[];
  /** The collection, if it is not the one that was asked for but lies inside it. */
  readonly within?: Place;
  /** Whether the collection and all round it end with their last child, so that the damage may lie after that. */
  readonly fitted?: boolean;
}

/** The root of the new text. Unless the splice is `fitted`, the damage must lie inside the value span of `parent`. */
export function spliceTree(parent: Place, splice: Splice, damage: Damage): Node {
  const { node } = parent;
  const { index, removed, nodes, fitted = false } = splice;
  const gone = node.children.slice(index, index + removed);
  const total = (list: readonly Node[], field: 'errors' | 'size' | 'links'): number =>
    list.reduce((sum, each) => sum + each[field], 0);

  const own = splice.starts.map((start) => start - parent.from);
  const starts = replaced(node.starts, index, removed, own);
  const { growth } = damage;
  if (growth !== 0) for (let i = index + nodes.length; i < starts.length; i++) starts[i]! += growth;

  const children = replaced(node.children, index, removed, nodes);
  const valueTo = fitted ? starts.at(-1)! + children.at(-1)!.length : node.valueTo + damage.growth;
  const next: Node = {
    ...node,
    length: fitted && parent.parent ? valueTo : node.length + damage.growth,
    valueTo,
    children,
    starts,
    findings: node.findings.map((finding) =>
      parent.from + finding.from >= damage.to ? shifted(finding, damage.growth) : finding,
    ),
    errors: node.errors - total(gone, 'errors') + total(nodes, 'errors'),
    size: node.size - total(gone, 'size') + total(nodes, 'size'),
    links: node.links - total(gone, 'links') + total(nodes, 'links'),
  };
  if (gone.length === nodes.length && gone.every((old, i) => sameName(old, nodes[i]!))) carryNames(node, next);
  if (!parent.parent) return next;
  const above = { index: parent.index, removed: 1, nodes: [next], starts: [parent.from], fitted };
  return spliceTree(parent.parent, above, damage);
}

/** A map may have 200,000 children, so they are copied only once where the new ones fit among a call's arguments. */
const replaced = <T>(all: readonly T[], index: number, removed: number, added: readonly T[]): T[] =>
  added.length < 1000
    ? all.toSpliced(index, removed, ...added)
    : all.slice(0, index).concat(added, all.slice(index + removed));

const sameName = (a: Node, b: Node): boolean =>
  a.key === b.key && a.kind === b.kind && a.traits.merge === b.traits.merge;

/**
 * A copy whose strings are its own. An engine may keep a substring as a view of the whole text, and then each
 * edited entry would pin one more version of the file in memory.
 */
export function detached(node: Node): Node {
  const own = (text: string): string => ` ${text}`.slice(1);
  return {
    ...node,
    key: node.key === undefined ? undefined : own(node.key),
    value: typeof node.value === 'string' ? own(node.value) : node.value,
    children: node.children.length > 0 ? node.children.map(detached) : node.children,
  };
}
