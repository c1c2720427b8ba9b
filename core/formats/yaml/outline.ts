// Finds the block structure of a text from its indents alone. Whatever an entry holds must be indented more than it, so
// entries can be told apart unparsed. That allows parsing in batches, incremental parsing, and recovery after an error.
import { lineEnd, lineStart, nextLine, skipBlanks, type Span } from '../../text/index.js';
import { hasFlowKey } from './fragment.js';
import type { BlockLayout } from './style.js';
import { isTemplateLine } from './templates.js';

/** A line that is neither blank nor a comment. `from` is its first mark. */
export interface Line extends Span {
  readonly indent: number;
  /**
   * Set for a stray: a template's statement, or a line indented with a tab. Its indent says nothing about where it
   * belongs.
   */
  readonly stray: boolean;
}

const PROPERTY = String.raw`[&!][^ \t\r\n]*`;
const QUOTED_KEY = String.raw`"(?:[^"\\\r\n]|\\.){0,1024}"|'(?:[^'\r\n]|''){0,1024}'`;
const PLAIN_KEY = String.raw`(?:[^ \t\r\n,[\]{}#&*!|>'"%@\`?:-]|[?:-](?=[^ \t\r\n]))(?:[^\r\n:#]|:(?=[^ \t\r\n])|(?<![ \t])#){0,1024}`;
const SEPARATED = String.raw`(?=[ \t\r\n]|$)`;
const KEY = new RegExp(
  String.raw`(?:${PROPERTY}[ \t]+){0,2}(${QUOTED_KEY}|\*\S+(?=[ \t])|${PLAIN_KEY}|)[ \t]{0,1024}:${SEPARATED}`,
  'y',
);
const FLOW_START = new RegExp(String.raw`(?:${PROPERTY}[ \t]+){0,2}[[{]`, 'y');
/** An anchor and a tag that end their line, and so belong to what stands below. */
const HANGING = new RegExp(String.raw`${PROPERTY}(?:[ \t]+${PROPERTY})?(?=[ \t]+#|[ \t]*(?:[\r\n]|$))`, 'y');
const PROPERTIES = new RegExp(String.raw`[ \t]*(?:${PROPERTY}[ \t]*){0,2}`, 'y');
const LONGEST_KEY = 1100;

const FLOW_TOKEN = [
  /[[\]{},]/,
  /:(?<=["'\]}]:)|:(?![^\s,[\]{}])/,
  /#[^\r\n]*/,
  /[&!][^\s,[\]{}]*/,
  /"[^"\\]*(?:\\[^][^"\\]*)*"?/,
  /'[^']*'?/,
  /\S[^,[\]{}:#]*(?:(?::(?=[^\s,[\]{}])|(?<=\S)#)[^,[\]{}:#]*)*/,
]
  .map(({ source }) => source)
  .join('|');

/** Where a sticky pattern ends if it matches at `at`. */
export function endOfMatch(pattern: RegExp, text: string, at: number): number | undefined {
  pattern.lastIndex = at;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** Whether `mark` stands at `at` with a blank or a line end after it. */
export const hasIndicator = (text: string, at: number, mark: string): boolean =>
  text[at] === mark && ' \t\r\n'.includes(text[at + 1] ?? ' ');

/** Just after the colon of a key that starts at `at`. */
export const afterKey = (text: string, at: number): number | undefined => endOfMatch(KEY, text, at);

/** Just after the dash or the key of an entry that starts at `at`. */
export const afterHead = (text: string, at: number): number | undefined =>
  hasIndicator(text, at, '-') ? at + 1 : afterKey(text, at);

/** Past the blanks, the anchor and the tag at `at`, on the same line. */
export const afterProperties = (text: string, at: number): number => endOfMatch(PROPERTIES, text, at)!;

/** Where the value starts that follows a key, a dash or a document marker. */
export function valueStartAfter(text: string, at: number, limit: number): number | undefined {
  return lineFrom(text, afterProperties(text, at), limit)?.from;
}

/** The first character and the offset of each token of a flow collection, comments aside. */
export function* flowTokens(text: string, from: number, to: number): Generator<{ mark: string; at: number }> {
  for (const { 0: token, index } of text.slice(from, to).matchAll(new RegExp(FLOW_TOKEN, 'g'))) {
    if (token[0] !== '#') yield { mark: token[0]!, at: from + index };
  }
}

/** The key that starts at `at`, without quotes. It is only a guess, for a line that the parser refused. */
export function keyAt(text: string, at: number): string | undefined {
  KEY.lastIndex = at;
  return KEY.exec(text)?.[1]!
    .trim()
    .replace(/^(["'])(.*)\1$/, '$2');
}

/** The kind of collection whose entry starts at `at`, if one does. */
export function entryKindAt(text: string, at: number): BlockLayout['kind'] | undefined {
  if (hasIndicator(text, at, '-')) return 'list';
  if (hasIndicator(text, at, '?') || afterKey(text, at) !== undefined) return 'map';
  if (endOfMatch(FLOW_START, text, at) === undefined) return undefined;
  return hasFlowKey(text.slice(at, Math.min(at + LONGEST_KEY, lineEnd(text, at)))) ? 'map' : undefined;
}

/** The first line from `at` on that starts before `limit`. `at` may lie within a line, as after a dash. */
export function lineFrom(text: string, at: number, limit: number): Line | undefined {
  for (let start = lineStart(text, at); at < limit; start = at = nextLine(text, at)) {
    const from = skipBlanks(text, at);
    const mark = text[from];
    if (from >= limit || mark === '\n' || mark === '\r') continue;
    const to = lineEnd(text, from);
    const template = (mark === '#' || mark === '{' || mark === '<') && isTemplateLine(text.slice(from, to));
    if (mark === '#' && !template) continue;
    while (text[at] === ' ') at++;
    return { from, to, indent: at - start, stray: template || at < from };
  }
  return undefined;
}

export const lineAfter = (text: string, line: Span, limit: number): Line | undefined =>
  lineFrom(text, nextLine(text, line.to), limit);

/** Whether a line ends the entry above it in a collection of this layout. */
export function endsEntry(text: string, line: Line, { kind, indent }: BlockLayout): boolean {
  if (line.stray || line.indent > indent) return false;
  if (line.indent < indent) return true;
  // A list may stand flush with its key, and so may the bracket that closes a flow collection.
  return !(kind === 'map' && hasIndicator(text, line.from, '-')) && !']}'.includes(text[line.from]!);
}

/** One entry with the comments and strays below it. `to` is the start of a line, or the end of the text. */
export interface Chunk extends Span {
  readonly line: Line;
}

/** Cuts the body of a collection into its entries. Strays before the first are left out. */
export function* chunksIn(text: string, body: Span, layout: BlockLayout): Generator<Chunk> {
  let head: Line | undefined;
  for (let line = lineFrom(text, body.from, body.to); line; line = lineAfter(text, line, body.to)) {
    if (head ? !endsEntry(text, line, layout) : line.stray) continue;
    if (head && hasIndicator(text, line.from, ':') && hasIndicator(text, head.from, '?')) continue;
    if (head) yield { from: head.from, to: line.from - line.indent, line: head };
    head = line;
  }
  if (head) yield { from: head.from, to: body.to, line: head };
}

/** A block collection, which starts at `from`: after its key, dash or document marker, and its anchor and tag. */
export interface Body {
  readonly from: number;
  readonly layout: BlockLayout;
}

/** The block collection that is the value of the entry that starts at `at`, if it is one. */
export function bodyOfEntry(text: string, at: number, limit: number): Body | undefined {
  const from = afterHead(text, at);
  return from === undefined ? undefined : bodyAfter(text, from, limit, hasIndicator(text, at, '-'));
}

/** With `compact`, the first entry may stand on the line of `from`, as it may after a dash. */
export function bodyAfter(text: string, from: number, limit: number, compact: boolean): Body | undefined {
  let line = lineFrom(text, from, limit);
  for (let end; line && (end = endOfMatch(HANGING, text, line.from)); line = lineFrom(text, from, limit)) from = end;
  const sharesLine = line !== undefined && from > lineStart(text, from) && line.from < lineEnd(text, from);
  if (sharesLine && (!compact || line!.stray)) return undefined;
  const layout = layoutFrom(text, line, limit);
  return layout && { from, layout };
}

function layoutFrom(text: string, first: Line | undefined, limit: number): BlockLayout | undefined {
  while (first?.stray) first = lineAfter(text, first, limit);
  if (!first) return undefined;
  const kind = entryKindAt(text, first.from);
  if (kind) return { kind, indent: first.indent };
  if ('[{"\'|>&!*'.includes(text[first.from]!)) return undefined;
  // Plain text cannot run on into a key, so this is a map whose first line is broken.
  for (let line: Line | undefined = first; line; line = lineAfter(text, line, limit)) {
    const keyed = !line.stray && line.indent <= first.indent && afterKey(text, line.from) !== undefined;
    if (keyed) return { kind: 'map', indent: line.indent };
  }
  return undefined;
}
