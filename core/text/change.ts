/** A stretch of text, in UTF-16 code units. */
export interface Span {
  /** The offset of its first character. */
  readonly from: number;
  /** The offset just after its last character. It equals `from` in an empty span. */
  readonly to: number;
}

export const textOf = (text: string, { from, to }: Span): string => text.slice(from, to);

/** Replaces a span. In a list of changes, every offset refers to the text before any of them. */
export interface Change extends Span {
  /** The new text. It is empty for a deletion. */
  readonly insert: string;
}

export const insertion = (at: number, insert: string): Change => ({ from: at, to: at, insert });
export const deletion = ({ from, to }: Span): Change => ({ from, to, insert: '' });
export const replacement = ({ from, to }: Span, insert: string): Change => ({ from, to, insert });

/** In text order. Insertions at one offset keep the order they were given in. */
export const inOrder = (changes: readonly Change[]): Change[] =>
  changes.toSorted((a, b) => a.from - b.from || a.to - b.to);

/** Whether a change reaches into the one before it, or ends before it starts. */
export const overlap = (ordered: readonly Change[]): boolean =>
  ordered.some(({ from, to }, i) => to < from || from < (ordered[i - 1]?.to ?? 0));

export function applyChanges(text: string, changes: readonly Change[]): string {
  let result = '';
  let done = 0;
  for (const { from, to, insert } of inOrder(changes)) {
    if (!(done <= from && from <= to && to <= text.length)) {
      throw new RangeError(`The change at ${from}–${to} overlaps another or lies outside the text.`);
    }
    result += text.slice(done, from) + insert;
    done = to;
  }
  return result + text.slice(done);
}

/** The part of an old text that changes touched, and how much longer it became. */
export interface Damage extends Span {
  readonly growth: number;
}

export function damageOf(changes: readonly Change[]): Damage {
  let [from, to, growth] = [Infinity, 0, 0];
  for (const change of changes) {
    from = Math.min(from, change.from);
    to = Math.max(to, change.to);
    growth += change.insert.length - (change.to - change.from);
  }
  return { from, to, growth };
}

/** True between the halves of a surrogate pair or of a CRLF. */
const splitsPair = (text: string, at: number): boolean =>
  (text.charCodeAt(at) & 0xfc00) === 0xdc00 || (text[at] === '\n' && text[at - 1] === '\r');

/** The same change, without the characters that it would write back as they are. */
export function narrow(text: string, { from, to, insert }: Change): Change {
  const most = Math.min(to - from, insert.length);
  let head = 0;
  while (head < most && text[from + head] === insert[head]) head++;
  if (head > 0 && (splitsPair(text, from + head) || splitsPair(insert, head))) head--;
  let tail = 0;
  while (tail < most - head && text[to - 1 - tail] === insert[insert.length - 1 - tail]) tail++;
  if (tail > 0 && (splitsPair(text, to - tail) || splitsPair(insert, insert.length - tail))) tail--;
  return { from: from + head, to: to - tail, insert: insert.slice(head, insert.length - tail) };
}

/** Narrows each change, drops those that do nothing, and sorts the rest. */
export const tidy = (text: string, changes: readonly Change[]): Change[] =>
  inOrder(changes)
    .map((change) => narrow(text, change))
    .filter(({ from, to, insert }) => from < to || insert !== '');
