// Most lines of a real file are a word, a colon and a short scalar. One pattern reads those many times faster than
// the parser, which gets all that is in any doubt. A property test holds the two against each other.
import { execAt, type Span } from '../../text/index.js';
import type { NodeDraft } from '../../tree/index.js';
import { emptyDraft } from './convert.js';
import { readPlain } from './scalars.js';

const KEY = /([A-Za-z_][\w./-]{0,200}):/y;
const SCALAR = String.raw`[\w/][\w./@+=, -]{0,200}(?<! )|"[ !#-[\]-~]{0,200}"|'[ -&(-~]{0,200}'`;
const COMMENT = String.raw`#(?:[ \w#][ -~]*)?`;
const VALUE = new RegExp(String.raw`( +)(${SCALAR})(?: +${COMMENT}| *)\r?\n`, 'y');
const IDLE_LINE = new RegExp(String.raw` *(?:${COMMENT})?\r?\n`, 'y');

/** The entry that starts at `from`, read up to its colon, if its key is a plain word. */
export function plainHead(text: string, from: number): NodeDraft | undefined {
  const key = execAt(KEY, text, from)?.[1];
  if (key === undefined) return undefined;
  const head = emptyDraft(from, KEY.lastIndex);
  head.key = String(readPlain(key));
  head.keyTo = from + key.length;
  return head;
}

/** `head` with its value, if that is a short scalar and only comments and blank lines follow it in the span. */
export function withPlainValue(text: string, head: NodeDraft, { to }: Span): NodeDraft | undefined {
  const [, blanks, scalar] = execAt(VALUE, text, head.to) ?? [];
  if (scalar === undefined) return undefined;
  let end = VALUE.lastIndex;
  while (end < to && execAt(IDLE_LINE, text, end)) end = IDLE_LINE.lastIndex;
  if (end !== to) return undefined;
  head.valueFrom = head.to + blanks!.length;
  head.to = head.valueFrom + scalar.length;
  head.value = scalar[0] === '"' || scalar[0] === "'" ? scalar.slice(1, -1) : readPlain(scalar);
  return head;
}
