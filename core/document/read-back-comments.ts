// Checks the comments round an edit: none may be lost or end up at another entry, and no commented-out entry may end up
// under another parent.
import { commentsIn, endOf, type Gap, gapsOf, introOf, liesIn, type Source, startOf } from '../syntax/index.js';
import { type Change, damageOf, lineEnd, lineStart, type Span, startsLine } from '../text/index.js';
import { type DataEdit, type Node, type Place, refuse } from '../tree/index.js';

/** A comment, or a commented-out entry, with the entries that it can be said to belong to. */
interface OwnedComment extends Span {
  readonly text: string;
  readonly kind: 'comment' | 'disabled';
  /** After the edit, it must still belong to the first of these. */
  readonly owners: readonly Place[];
}

/** A text that identifies an entry by its key and value, and so survives a change of its position. */
const signatureOf = ({ key = '', value, children: [first] }: Node): string =>
  first ? `${key}>${signatureOf(first)}` : `${key}=${String(value)}`;

/** An entry, and those inside it that start on its first line. */
function startingWith(text: string, place: Place): Place[] {
  const first = place.child(0);
  const sharesLine = first && startOf(text, first) < lineEnd(text, startOf(text, place));
  return [place, ...(sharesLine ? startingWith(text, first) : [])];
}

/**
 * The entries that a comment at the start of a gap stands beside. An entry that shares its line with a sibling does not
 * count.
 */
function besideOf(text: string, { previous, from }: Gap): Place[] {
  const line = lineStart(text, from);
  const endsAlone = (place: Place | undefined): place is Place =>
    place !== undefined && place.to >= line && !(place.previous && place.previous.valueSpan.to > line);
  // After a closing bracket, it may be about the collection or about its last entry.
  return endsAlone(previous) ? [previous, previous.lastChild].filter(endsAlone) : [];
}

const ownedComment = (
  text: string,
  kind: OwnedComment['kind'],
  { from, to }: Span,
  owners: readonly Place[],
): OwnedComment => ({
  from,
  to,
  kind,
  owners,
  text: text.slice(from, to).replace(/\s+/g, ' ').trim(),
});

function ownedCommentsIn(source: Source, gap: Gap): OwnedComment[] {
  const { text, syntax } = source;
  const disabled = syntax.disabler?.find(source, gap, false) ?? [];
  const intro =
    gap.next && gap.next.node.kind !== 'unread' ? (introOf(source, gap.next)[0]?.from ?? Infinity) : Infinity;
  // What stands below the last commented-out entry is prose about the next live one.
  const prose = Math.max(intro, disabled.at(-1)?.to ?? 0);
  const ownersOf = ({ from }: Span): Place[] => {
    if (from >= prose) return startingWith(text, gap.next!);
    if (from > lineEnd(text, gap.from) || startsLine(text, from)) return [];
    // After an opening mark, it may be about the collection or about its first entry.
    return !gap.previous && gap.next ? [gap.owners[0]!, ...startingWith(text, gap.next)] : besideOf(text, gap);
  };
  return [
    ...commentsIn(source, gap).map((comment) => ownedComment(text, 'comment', comment, ownersOf(comment))),
    ...disabled.map((entry) => ownedComment(text, 'disabled', entry, [entry.owner])),
  ];
}

function ownedCommentsAround(source: Source, span: Span): OwnedComment[] {
  const gaps: Gap[] = [];
  gapsOf(source, (gap) => gaps.push(gap), span);
  const comments = gaps.flatMap((gap) => ownedCommentsIn(source, gap));
  // In a line format, the comment after a value is part of its entry, and so lies in no gap.
  source.tree.top.visit(span, (place) => {
    if (place.node.kind !== 'scalar') return;
    const [comment] = commentsIn(source, { from: place.valueSpan.to, to: endOf(source.text, place) });
    if (comment) comments.push(ownedComment(source.text, 'comment', comment, []));
  });
  return comments.sort((a, b) => a.from - b.from);
}

/** Whether the changes stay within lines, and take away nothing that may start a comment. */
function cannotTouchComments({ text, syntax: { comments } }: Source, changes: readonly Change[]): boolean {
  const markers = ['\n', '\r', ...(comments?.line ?? []), ...(comments?.block ?? [])];
  return changes.every(
    ({ from, to, insert }) =>
      !/[\r\n]/.test(insert) && !markers.some((marker) => text.slice(from, to).includes(marker)),
  );
}

/** Counts things, so that each can be taken once. */
class Multiset {
  readonly #counts = new Map<string, number>();

  add(key: string): void {
    this.#counts.set(key, (this.#counts.get(key) ?? 0) + 1);
  }

  take(key: string): boolean {
    const count = this.#counts.get(key) ?? 0;
    this.#counts.set(key, count - 1);
    return count > 0;
  }
}

const nameOf = ({ node, depth }: Place): string => `${depth} ${node.key}`;

/** Throws if the edit lost a comment or gave it to another entry. Comments inside a removed value may go with it. */
export function verifyComments(before: Source, after: Source, changes: readonly Change[], edit: DataEdit): void {
  if (!before.syntax.comments || changes.length === 0) return;
  if (edit.op !== 'move' && cannotTouchComments(before, changes)) return;
  const damage = damageOf(changes);
  const old = ownedCommentsAround(before, damage);
  if (old.length === 0) return;

  const [slot, missing] = before.tree.descend(edit.path);
  const adds = edit.op === 'insert' || missing.length > 0;
  const parents =
    (edit.op === 'insert' ? before.tree.find(edit.path.slice(0, -1)) : missing.length > 0 ? slot : slot.parent)
      ?.places ?? [];
  const targets = adds || edit.op === 'move' ? [] : slot.places;
  const isInside = (place: Place): boolean => targets.some((target) => liesIn(place, target));
  const isTouched = (place: Place): boolean => isInside(place) || parents.some((parent) => liesIn(parent, place));
  const discards = edit.op === 'remove' || (edit.op === 'set' && !adds && slot.kind !== 'scalar');
  const isDiscarded = ({ from, to }: Span): boolean =>
    discards && changes.some((change) => change.from < to && change.to > from);

  const [from, to] = [
    Math.min(damage.from, old[0]!.from),
    Math.max(damage.to, ...old.slice(-1).map((each) => each.to)),
  ];
  const [present, owned] = [new Multiset(), new Multiset()];
  for (const { kind, text, owners } of ownedCommentsAround(after, { from, to: to + damage.growth })) {
    present.add(kind + text);
    for (const owner of owners)
      for (const name of [nameOf(owner), signatureOf(owner.node)]) owned.add(kind + text + name);
  }

  for (const comment of old.filter((each) => !isDiscarded(each))) {
    const {
      kind,
      text,
      owners: [owner],
    } = comment;
    // A commented-out entry may come to read as prose, and a comment may come to stand inside a value's text.
    if (!present.take(kind + text)) {
      if (kind === 'disabled' || after.text.includes(before.text.slice(comment.from, comment.to), from)) continue;
      refuseForComment(text, 'be lost');
    }
    if (
      !owner ||
      (isInside(owner) && (kind === 'comment' || edit.op !== 'remove')) ||
      (kind === 'comment' && isTouched(owner))
    )
      continue;
    if (owned.take(kind + text + (isTouched(owner) ? nameOf(owner) : signatureOf(owner.node)))) continue;
    refuseForComment(text, kind === 'comment' ? 'stand at another entry' : 'pass to another section');
  }
}

function refuseForComment(comment: string, fate: string): never {
  const shown = comment.length > 40 ? `${comment.slice(0, 40)}…` : comment;
  refuse(
    'not-read-back',
    `The comment "${shown}" would ${fate}, so nothing was changed. This edit can be made in the text.`,
  );
}
