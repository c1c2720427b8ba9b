// A small change to text that is wrapped over several lines leaves the wrapping as it is.
import type { Source } from '../../syntax/index.js';
import { type Change, lineStart, narrow, nextLine } from '../../text/index.js';
import type { Place } from '../../tree/index.js';
import { BlockReader } from './blocks.js';
import { isMistake } from './fragment.js';
import { UNPRINTABLE } from './spelling.js';
import { columnOf, isBlockScalar } from './style.js';

const isSpace = (char: string | undefined): boolean => char === ' ' || char === '\n' || char === '\r' || char === '\t';

/** The change within one line that gives a scalar of several lines this value, if there is one. */
export function patchWrapped(source: Source, place: Place, value: string): Change | undefined {
  const { text } = source;
  const old = place.node.value;
  const span = place.valueSpan;
  if (typeof old !== 'string' || lineStart(text, span.to) <= span.from) return undefined;
  const { from, to, insert } = narrow(old, { from: 0, to: old.length, insert: value });
  if (insert.includes('\n') || UNPRINTABLE.test(insert) || !source.canEncode(insert)) return undefined;
  // A text that shares no line's worth with the old one is a new text, and is spelled as one.
  if (!isBlockScalar(text, place) && !/\S\s+\S/.test(old.slice(0, from) + old.slice(to))) return undefined;

  // Wrapping only changes blanks, so the other characters of the value and of its text correspond in order.
  const content = isBlockScalar(text, place)
    ? nextLine(text, span.from)
    : span.from + Number(/["']/.test(text[span.from]!));
  const offsetOf = (index: number): number => {
    let at = content;
    for (let i = 0; i <= index && i < old.length; i++) {
      if (!isSpace(old[i])) while (isSpace(text[at])) at++;
      if (i < index && !isSpace(old[i])) at++;
    }
    return at;
  };
  const change = { from: offsetOf(from), to: offsetOf(to), insert };
  if (change.to > span.to) return undefined;

  const indent = Math.max(0, columnOf(place));
  const item = `${' '.repeat(indent)}- ${text.slice(span.from, change.from)}${insert}${text.slice(change.to, span.to)}\n`;
  const read = new BlockReader(item).parse({ from: indent, to: item.length }, { kind: 'list', indent });
  return !isMistake(read) && read.length === 1 && read[0]!.value === value ? change : undefined;
}
