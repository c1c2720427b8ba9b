import { reparseBetweenBrackets } from '../../syntax/index.js';
import type { Damage } from '../../text/index.js';
import { equal, type Node, type Place, type Splice, spliceTree } from '../../tree/index.js';
import { conflictsIn } from './conflicts.js';
import { matchAt } from './keys.js';
import { gather, isHeader, parseInline } from './parse.js';
import { TomlScanner } from './scan.js';
import { hasHeader, isTable, keyPartsOf } from './shapes.js';
import { type KeyValue, readStatement, type TableHeader } from './statement.js';

const AFTER_HEADER = /[ \t]*(?:#[^\0-\x08\n-\x1f\x7f]*)?(?=\r?\n|$)/y;

const isUnread = (place: Place | undefined): boolean => place?.node.kind === 'unread';
const rootOf = (place: Place): Place => (place.parent ? rootOf(place.parent) : place);

export function reparseToml(text: string, parent: Place, damage: Damage): Splice | undefined {
  const { node } = parent;
  const isInline = parent.parent !== undefined && !isTable(node);
  if (isInline && (hasHeader(node) || node.traits.implicit)) return undefined;
  const splice = isInline
    ? reparseBetweenBrackets(text, parent, damage, (fragment) => parseInline(fragment, parent.depth))
    : reparseStatements(text, parent, damage);
  if (!splice) return undefined;

  // Quotes anywhere may close a multi-line string that an unread statement opened.
  const root = rootOf(parent).node;
  const around = text.slice(Math.max(0, damage.from - 3), damage.to + damage.growth + 3);
  if (root.errors > 0 && /"""|'''|\\/.test(around) && /"""|'''/.test(text)) return undefined;

  const gone = node.children.slice(splice.index, splice.index + splice.removed);
  if (root.findings.length === 0 && (node.kind === 'list' || sameNames(gone, splice.nodes))) return splice;
  if (isInline && conflictsIn({ ...node, children: spliced(node, splice) }).length > 0) return undefined;
  const next = spliceTree(parent, splice, damage);
  return equal(conflictsIn(next), next.findings) ? splice : undefined;
}

const spliced = ({ children }: Node, { index, removed, nodes }: Splice): Node[] =>
  children.slice(0, index).concat(nodes, children.slice(index + removed));

const sameNames = (a: readonly Node[], b: readonly Node[]): boolean =>
  a.length === b.length &&
  a.every((old, i) => {
    const now = b[i]!;
    return old.kind === now.kind && !hasHeader(old) && !hasHeader(now) && equal(keyPartsOf(old), keyPartsOf(now));
  });

/** Reads on from the statement before the damage, until one starts where one started before. */
function reparseStatements(text: string, parent: Place, damage: Damage): Splice | undefined {
  const body = parent.valueSpan;
  if (damage.from < body.from) return undefined;
  let first = parent.childBefore(damage.from);
  // A header may stop being one, and where an unread statement ends depends on the line after it.
  if (first && (hasHeader(first.node) || isUnread(first) || isUnread(first.previous))) first = first.previous;
  // A stray CR or a bad comment may share the line of the statement before it.
  while (first && isUnread(first) && '\r#'.includes(text[first.from]!)) first = first.previous;
  if (
    !first &&
    parent.parent &&
    (parent.node.findings.length > 0 || matchAt(AFTER_HEADER, text, body.from) === undefined)
  )
    return undefined;

  const index = first?.index ?? 0;
  const scanner = new TomlScanner(text, first?.from ?? body.from, parent.depth + 1);
  const read: (TableHeader | KeyValue)[] = [];
  let inTable = false;
  const upTo = (next: number, end: number): Splice => {
    const { children, starts } = gather(read, end);
    return { index, removed: next - index, nodes: children, starts };
  };
  const end = parent.to + damage.growth;

  for (let statement; (statement = scanner.next());) {
    const { from } = statement;
    if (from >= end) return from === end ? upTo(parent.node.children.length, end) : undefined;
    const old = from - damage.growth >= damage.to ? parent.childBefore(from - damage.growth) : undefined;
    if (old?.from === from - damage.growth && old.index >= index && (!inTable || hasHeader(old.node)))
      return upTo(old.index, from);
    read.push(readStatement(text, statement));
    inTable ||= isHeader(read.at(-1)!);
    if (inTable && parent.parent) return undefined;
  }
  return end === text.length ? upTo(parent.node.children.length, end) : undefined;
}
