import { endsLine, lineEnd, lineStart, nextLine, type Span, startsLine } from '../text/index.js';
import { isCollection, type Place } from '../tree/index.js';
import { endOf, gapStart, headerEnd, nextStart, outermost, startOf } from './extent.js';
import type { CommentSyntax, Source } from './syntax.js';

export interface Comment extends Span {
  /** The text between the markers. */
  readonly body: Span;
  readonly block: boolean;
}

const openers = new WeakMap<CommentSyntax, RegExp>();

function openerOf(syntax: CommentSyntax): RegExp {
  let pattern = openers.get(syntax);
  if (!pattern) {
    // Lua's `--[[` starts with its `--`.
    const markers = [...(syntax.block?.slice(0, 1) ?? []), ...syntax.line];
    openers.set(syntax, (pattern = new RegExp(markers.map((marker) => marker.replace(/\W/g, '\\$&')).join('|'), 'g')));
  }
  return pattern;
}

/** Where the text has a comment's marker, be it inside a value. */
export function markerOffsets({ text, syntax: { comments } }: Source): number[] {
  return comments ? Array.from(text.matchAll(new RegExp(openerOf(comments))), ({ index }) => index) : [];
}

/** The comments that start in a gap. A gap holds no strings, so every marker in it is one. */
export function commentsIn({ text, syntax: { comments } }: Source, gap: Span): Comment[] {
  if (!comments || gap.to <= gap.from) return [];
  const [opener, within] = [openerOf(comments), text.slice(gap.from, gap.to)];
  const found: Comment[] = [];
  opener.lastIndex = 0;
  for (let match; (match = opener.exec(within)); opener.lastIndex = found.at(-1)!.to - gap.from) {
    const from = gap.from + match.index;
    const bodyFrom = from + match[0].length;
    const closer = match[0] === comments.block?.[0] ? comments.block[1] : undefined;
    const end = closer ? text.indexOf(closer, bodyFrom) : lineEnd(text, from);
    const bodyTo = end < 0 ? text.length : end;
    const to = Math.min(text.length, bodyTo + (closer?.length ?? 0));
    found.push({ from, to, body: { from: bodyFrom, to: bodyTo }, block: closer !== undefined });
  }
  return found;
}

/** Those of `comments` that stand on the lines directly above `at`, with no blank line between. */
function directlyAbove(text: string, comments: readonly Comment[], at: number): Comment[] {
  let first = comments.length;
  for (let below = at; first > 0; below = comments[--first]!.from) {
    const { from, to } = comments[first - 1]!;
    if (!startsLine(text, from) || !endsLine(text, to) || nextLine(text, to) !== lineStart(text, below)) break;
  }
  return comments.slice(first);
}

/** What works only at the very top of a file: `#!`, `#cloud-config`, a coding line, a directive to an editor or a tool. */
const TOP_MARKER =
  /^#[!%]|^#(?:cloud-|include\b|compdef\b|:schema\b|@)|^## ?template:|^\S+\s*(?:<\?php|-\*-|@package\b|(?:syntax|escape|check) ?=|(?:(?:en)?coding|vim?|yaml-language-server|frozen_string_literal|shellcheck)\b ?[:=s])|^#[a-z]+-config$/;

/** The comments of a gap, less the markers with which the file starts. */
function withoutTopMarkers(text: string, comments: Comment[]): Comment[] {
  let [count, line] = [0, 0];
  for (const { from, to } of comments) {
    if (from !== line || !TOP_MARKER.test(text.slice(from, to))) break;
    [count, line] = [count + 1, nextLine(text, to)];
  }
  return comments.slice(count);
}

/** The comment lines directly above an entry. */
export function commentsAbove(source: Source, place: Place): Comment[] {
  const entry = outermost(place);
  const start = startOf(source.text, entry);
  if (!startsLine(source.text, start)) return [];
  const comments = commentsIn(source, { from: gapStart(source.text, entry), to: start });
  return directlyAbove(source.text, withoutTopMarkers(source.text, comments), start);
}

/** The comment at the end of an entry's line; for a collection of several lines, of its first line. */
export function commentBeside(source: Source, place: Place): Comment | undefined {
  const { text } = source;
  const firstLineEnd = lineEnd(text, startOf(text, place));
  if (isCollection(place.node) && endOf(text, place) > firstLineEnd) {
    return commentsIn(source, {
      from: headerEnd(place),
      to: Math.min(firstLineEnd, place.child(0)?.from ?? Infinity),
    })[0];
  }
  const last = isCollection(place.node) ? place.lastChild : place;
  const from = last ? last.valueSpan.to : headerEnd(place);
  return commentsIn(source, { from, to: Math.min(lineEnd(text, from), nextStart(place)) })[0];
}

/** The end of the line at `at`, or of a later line if a block comment that starts on this one runs on. */
export function endOfTrailing(source: Source, at: number, limit: number): number {
  const end = lineEnd(source.text, at);
  const last = commentsIn(source, { from: at, to: Math.min(end, limit) }).at(-1);
  return last && last.to > end ? endOfTrailing(source, last.to, limit) : end;
}
