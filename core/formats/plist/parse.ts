import type { Damage, Span } from '../../text/index.js';
import {
  childrenFrom,
  makeNode,
  type Node,
  type NodeDraft,
  type Place,
  type Splice,
  syntaxError,
  unreadable,
} from '../../tree/index.js';
import { PlistReader } from './reader.js';

export function parsePlist(text: string): Node {
  const whole = { from: 0, to: text.length };
  const reader = new PlistReader(text);
  const plist = reader.peek();
  if (reader.at === text.length) return makeNode({ kind: 'scalar', ...whole, valueFrom: text.length });
  const wrapped = plist?.name === 'plist' && !plist.closes;
  if (wrapped) reader.at = plist.to;
  const first = reader.peek();
  const top: NodeDraft | undefined = reader.at < text.length ? reader.value(first, 0) : undefined;
  if (!top || top.kind === 'unread')
    return unreadable(text, top?.findings ?? [syntaxError('Expected a <dict> here.', text.length)]);

  const closer = reader.peek();
  const isClosed = wrapped && closer?.closes === true && closer.name === 'plist';
  if (isClosed) reader.at = closer.to;
  reader.peek();
  const isWhole = isClosed === wrapped && reader.at === text.length;
  const message = wrapped && !isClosed ? 'Expected </plist> here.' : 'Nothing may follow the value of a property list.';
  const findings = [...(top.findings ?? []), ...(isWhole ? [] : [syntaxError(message, reader.at, text.length)])];
  return makeNode({ ...top, ...whole, findings });
}

/** What lies between the tags of a collection; undefined for one that is a single tag. */
export function insideOf(text: string, { valueSpan: { from, to } }: Place): Span | undefined {
  const start = text.indexOf('>', from) + 1;
  return start < to ? { from: start, to: text.lastIndexOf('<', to - 1) } : undefined;
}

/** Reads again what lies between the sound members on either side of the damage. */
export function reparsePlist(text: string, parent: Place, damage: Damage): Splice | undefined {
  if (parent.top.node.errors > 0 && parent.top.node.findings.length + parent.node.findings.length > 0) return undefined;
  let before = parent.childBefore(damage.from);
  let after = before ?? parent.child(0);
  while (before && !(before.to <= damage.from && before.node.errors === 0)) before = before.previous;
  while (after && !(after.from > damage.to && after.node.errors === 0)) after = after.next;
  const opener = `<${parent.node.kind === 'map' ? 'dict' : 'array'}>`;
  const { valueSpan } = parent;
  const from = before?.to ?? valueSpan.from + opener.length;
  const to = (after?.from ?? valueSpan.to - opener.length - 1) + damage.growth;
  const hasPlainTags =
    text.startsWith(opener, valueSpan.from) && (after || text.startsWith(`</${opener.slice(1)}`, to));
  if (!hasPlainTags || from > damage.from || to < damage.to + damage.growth) return undefined;

  const reader = new PlistReader(text, from);
  const members = reader.members(parent.node.kind === 'map', parent.depth + 1, to);
  const { children, starts } = childrenFrom(members);
  if (reader.at !== to || children!.some(({ kind, errors }) => kind !== 'unread' && errors > 0)) return undefined;
  const index = (before?.index ?? -1) + 1;
  return { index, removed: (after?.index ?? parent.node.children.length) - index, nodes: children!, starts: starts! };
}
