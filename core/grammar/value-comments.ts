// A value of several lines may have comments among them. They are no part of it, and outlive a change of it.
import { addAbove, type Source, startOf } from '../syntax/index.js';
import { type Change, indentAt, splitLines } from '../text/index.js';
import type { Place } from '../tree/index.js';

/** Puts the comments that `rewritten` leaves out of a value above its entry. */
export function rescueComments({ text, syntax }: Source, entry: Place, rewritten: Change): Change[] {
  const written = text.slice(entry.valueSpan.from, entry.valueSpan.to);
  if (entry.node.kind !== 'scalar' || !syntax.comments || !/[\r\n]/.test(written)) return [];
  const [markers, value] = [syntax.comments.line, String(entry.node.value)];
  const dropped = splitLines(written).flatMap((line, i) => {
    const starts = [...line.matchAll(/(?<!\S)\S/g)].map(({ index }) => index).filter((at) => at > 0 || i > 0);
    const comment = starts
      .filter((at) => markers.some((marker) => line.startsWith(marker, at)))
      .map((at) => line.slice(at))
      .find(
        (rest) =>
          !value.includes(
            rest
              .replace(/\s*\\$/, '')
              .replace(/["'\\].*/, '')
              .trimEnd(),
          ),
      );
    // Some programs join the next line to a comment that ends in a backslash.
    return comment === undefined || rewritten.insert.includes(comment) ? [] : comment.replace(/\s*\\$/, '');
  });
  const start = startOf(text, entry);
  return dropped.map((comment) => addAbove(text, start, indentAt(text, start) + comment));
}
