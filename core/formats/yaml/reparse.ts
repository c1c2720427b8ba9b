// Incremental parsing: after a change, only the entries that it touches are parsed again. Wherever the result might
// differ from a full parse, these functions give undefined, and the caller tries the parent collection.
import { reparseBetweenBrackets } from '../../syntax/index.js';
import { type Damage, lineEnd, lineStart, nextLine, type Span } from '../../text/index.js';
import {
  childrenFrom,
  heightOf,
  LIMITS,
  makeNode,
  type Node,
  type NodeDraft,
  type Place,
  type Splice,
} from '../../tree/index.js';
import { BlockReader } from './blocks.js';
import { enforceLimits } from './limits.js';
import { bodyAfter, bodyOfEntry, endsEntry, hasIndicator, type Line, lineAfter, lineFrom } from './outline.js';
import { markersIn, parseYaml, readDocuments } from './parse.js';
import {
  type BlockLayout,
  blockLayoutOf,
  columnOf,
  isBlockScalar,
  isDocument,
  isFlow,
  lastLeaf,
  yamlStyleOf,
} from './style.js';
import { isTemplateComment } from './templates.js';

export function reparseYaml(text: string, parent: Place, damage: Damage): Splice | undefined {
  if (yamlStyleOf(parent.top.node).entangled) return undefined;
  if (isFlow(parent)) return reparseFlow(text, parent, damage);
  // What is typed below a collection's last entry may well be its next one.
  const above = parent.childBefore(damage.from);
  const inner = above?.node.traits.open && damage.to > above.to ? reparseYaml(text, above, damage) : undefined;
  const splice = inner ?? (parent.node.traits.documents ? reparseStream : reparseBlock)(text, parent, damage);
  return splice && { within: parent, ...splice };
}

/** How far a collection could grow: up to the next entry after it, in the old text. */
const growthLimitOf = (place: Place): number =>
  place.next?.from ?? (place.parent ? growthLimitOf(place.parent) : place.to);

function spliceOf(parent: Place, index: number, end: number, drafts: readonly NodeDraft[]): Splice | undefined {
  const { children: nodes, starts } = childrenFrom(drafts);
  const tooDeep = nodes.some((node) => parent.depth + heightOf(node) >= LIMITS.depth);
  return tooDeep ? undefined : { index, removed: end - index, nodes, starts, fitted: true };
}

function reparseStream(text: string, stream: Place, damage: Damage): Splice | undefined {
  // A document whose `---` line is touched may join the one before it.
  const first = stream.childBefore(lineStart(text, damage.from) - 1);
  const next = stream.childBefore(damage.to)?.next;
  const span = { from: first?.index ? first.from : 0, to: (next?.from ?? stream.to) + damage.growth };
  if (next && lineStart(text, span.to) !== span.to) return undefined;
  enforceLimits(text.slice(span.from, span.to));
  const { documents, entangled } = readDocuments(text, span);
  const [index, end] = [first?.index ?? 0, next?.index ?? stream.node.children.length];
  const count = stream.node.children.length - (end - index) + documents.length;
  const unsure = /^(?:%|\.\.\.)/m.test(text.slice(span.from, span.to)) || (!first && !documents[0]);
  return entangled || unsure || count < 2 ? undefined : spliceOf(stream, index, end, documents);
}

/** Whether this block collection and all round it still start where they did, with the same kind and indent. */
function keepsOutline(text: string, place: Place, damage: Damage): boolean {
  const [layout, { from }] = [blockLayoutOf(place), place.valueSpan];
  const limit = growthLimitOf(place) + damage.growth;
  if (!layout || (damage.from <= from && from > 0) || (place.next && yamlStyleOf(place.next.node).trailing))
    return false;
  const body = isDocument(place) ? bodyAfter(text, from, limit, false) : bodyOfEntry(text, place.from, limit);
  if (body?.from !== from || body.layout.kind !== layout.kind || body.layout.indent !== layout.indent) return false;
  return isDocument(place) || keepsOutline(text, place.parent!, damage);
}

/** Whether the line at `at` starts an entry whatever stands above it, and its first mark is at `at`. */
function startsEntry(text: string, at: number, layout: BlockLayout): boolean {
  const line = lineFrom(text, lineStart(text, at), at + 1);
  return line?.from === at && endsEntry(text, line, layout) && !hasIndicator(text, at, ':');
}

/** Whether the blank lines below a value can be part of it, so that a change to them can change the value. */
const includesBlankLines = (text: string, leaf: Place): boolean =>
  leaf.node.valueFrom === leaf.node.valueTo || isBlockScalar(text, leaf);

/**
 * The first entry to parse again, and the offset to start at. The entry above is skipped if the change cannot affect
 * it.
 */
function windowStart(text: string, parent: Place, damage: Damage, limit: number): { index: number; from: number } {
  const layout = blockLayoutOf(parent)!;
  let first = parent.childBefore(damage.from);
  if (first && first.to <= damage.from && first.node.errors === 0 && !includesBlankLines(text, lastLeaf(first))) {
    const beside = text.slice(first.to, lineEnd(text, first.to));
    const line = lineFrom(text, nextLine(text, first.to), limit);
    const complete = /^(?:[ \t]+#.*|[ \t]*)$/.test(beside) && !isTemplateComment(beside.trim());
    if (complete && (!line || startsEntry(text, line.from, layout))) {
      return { index: first.index + 1, from: line ? lineStart(text, line.from) : limit };
    }
  }
  while (first && (yamlStyleOf(first.node).trailing || !startsEntry(text, first.from, layout))) first = first.previous;
  return first?.index
    ? { index: first.index, from: lineStart(text, first.from) }
    : { index: 0, from: parent.valueSpan.from };
}

function reparseBlock(text: string, parent: Place, damage: Damage): Splice | undefined {
  const layout = blockLayoutOf(parent);
  const damageEnd = damage.to + damage.growth;
  const reach = growthLimitOf(parent) + damage.growth;
  const limit = reach < text.length ? lineStart(text, reach) : reach;
  if (!layout || (reach < text.length ? damageEnd >= limit : growthLimitOf(parent) < parent.top.to)) return undefined;
  if (!keepsOutline(text, parent, damage)) return undefined;

  let next = parent.childBefore(damage.to)?.next ?? (parent.childBefore(damage.to) ? undefined : parent.child(0));
  const isBeyond = (at: number): boolean => lineStart(text, at) > damageEnd && startsEntry(text, at, layout);
  while (next && !isBeyond(next.from + damage.growth)) next = next.next;
  const end = next ? lineStart(text, next.from + damage.growth) : limit;
  const { index, from } = windowStart(text, parent, damage, end);

  const [marker] = markersIn(text, { from: lineStart(text, Math.min(from, damage.from)), to: end }).filter(
    (each) => each.to >= Math.min(from, damage.from) && each.to !== parent.valueSpan.from,
  );
  const closes = marker && text[marker.from] === '.' && marker.from > damageEnd && marker.from >= from;
  if (marker && !closes) return undefined;
  const window = { from, to: marker?.from ?? end };
  if (!isDocument(parent) && leavesCollection(text, window, blockLayoutOf(parent.parent)!)) return undefined;

  enforceLimits(text.slice(lineStart(text, from), window.to));
  const reader = new BlockReader(text);
  const entries = reader.entries(window, layout);
  if (reader.converter.linksKeys) return undefined;
  return spliceOf(parent, index, next?.index ?? parent.node.children.length, entries);
}

/** Whether a line in the window belongs to the collection round the one being read. */
function leavesCollection(text: string, window: Span, outer: BlockLayout): boolean {
  let line: Line | undefined = lineFrom(text, window.from, window.to);
  while (line && !endsEntry(text, line, outer)) line = lineAfter(text, line, window.to);
  return line !== undefined;
}

/**
 * A comment, or an anchor or tag that follows a key or ends its line. The parser lets those pass before a closing
 * bracket, but not before the comma that the fragment's bracket may stand in for.
 */
const UNSURE_IN_FLOW = /#|["'\]}]\s*[&!]|[&!][^\s&!]*[ \t]*[\r\n]/;

function reparseFlow(text: string, parent: Place, damage: Damage): Splice | undefined {
  if (yamlStyleOf(parent.node).flow !== 'brackets' || text[parent.valueSpan.from + 1] === '{') return undefined;
  // Only the outermost bracket may close in the column of its entry, and the fragment's may stand in for a comma.
  const closesEntry = !isFlow(parent.parent) && damage.to > (parent.lastChild?.to ?? 0);
  return reparseBetweenBrackets(text, parent, damage, (fragment) => {
    const node = UNSURE_IN_FLOW.test(fragment) ? undefined : parseFlow(fragment, columnOf(parent), closesEntry);
    // `{}: a}` is a map too, but not one in brackets.
    const bracketed = node && yamlStyleOf(node).flow === 'brackets';
    return bracketed && parent.depth + heightOf(node) < LIMITS.depth ? node : undefined;
  });
}

/** The fragment is read as a list item at the column of its entry, so that its lines must be indented as they are. */
function parseFlow(fragment: string, column: number, closesEntry: boolean): Node | undefined {
  if (column < 0) {
    const root = parseYaml(fragment);
    return yamlStyleOf(root).entangled ? undefined : root;
  }
  const lines = closesEntry ? fragment.slice(0, -1) : fragment;
  if (new RegExp(`[\\r\\n] {0,${column}}[^ \\r\\n]`).test(lines)) return undefined;
  const item = `${' '.repeat(column)}- ${fragment}`;
  enforceLimits(item);
  const reader = new BlockReader(item);
  const entries = reader.entries({ from: 0, to: item.length }, { kind: 'list', indent: column });
  if (entries.length > 1 || reader.converter.linksKeys) return undefined;
  return makeNode({ ...entries[0]!, from: column + 2, keyFrom: column + 2, keyTo: column + 2 });
}
