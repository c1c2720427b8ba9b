// A comment beside a setting may run on below it, in its column. Those lines belong to the setting above them.
import type { Comment } from './comments.js';
import { beforeBreak, lineStart, skipBlanks, startsLine } from '../text/index.js';

const TAB = 8;
/** A comment this many columns right of the setting above counts as a continuation even if it is not aligned. */
const FAR_RIGHT = 16;
const LONGEST_LINE = 1000;

const widthOf = (start: string): number =>
  start.split('\t').reduce((width, piece) => width + TAB - (width % TAB) + piece.length, -TAB);

/** The column of an offset, as an editor shows it. */
export const columnAt = (text: string, at: number): number => widthOf(text.slice(lineStart(text, at), at));

function startsContinuation(text: string, { from, body }: Comment, column: number): boolean {
  const end = beforeBreak(text, lineStart(text, from));
  const above = text.slice(lineStart(text, end), end);
  const words = above.search(/[\p{L}\d]/u);
  const marker = text.slice(from, body.from);
  if (words < 0 || above.length > LONGEST_LINE) return false;
  if (column >= widthOf(above.slice(0, words)) + FAR_RIGHT) return true;
  for (let at = above.indexOf(marker, words); at >= 0; at = above.indexOf(marker, at + 1))
    if (widthOf(above.slice(0, at)) === column) return true;
  return false;
}

/** Those of a gap's comments that carry on the one beside the line above. The gap ends at `end`. */
export function continuationComments(text: string, comments: readonly Comment[], end: number): Set<Comment> {
  const found = new Set<Comment>();
  const next = skipBlanks(text, end);
  const nextColumn = startsLine(text, next) ? columnAt(text, next) : 0;
  comments.forEach((comment, i) => {
    const column = startsLine(text, comment.from) ? columnAt(text, comment.from) : 0;
    if (column <= nextColumn) return;
    const above = comments[i - 1];
    const goesOn =
      above &&
      found.has(above) &&
      above.to === beforeBreak(text, lineStart(text, comment.from)) &&
      column >= columnAt(text, above.from);
    if (goesOn || startsContinuation(text, comment, column)) found.add(comment);
  });
  return found;
}
