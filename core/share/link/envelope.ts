// The text of a link's fragment: `cw1-LENGTH-DATA`. See docs/links.md.
import { LIMITS } from '../../tree/index.js';
import { LinkError } from '../error.js';
import { fromBase62, toBase62 } from './base62.js';
import { type Bytes, checksum, concatBytes } from './bytes.js';
import { fragmentOf } from './fragment.js';

const VERSION = 1;
const [PLAIN, LOCKED] = [0, 1];
const CHECKSUM_BYTES = 4;
/** Content at the limit that does not compress comes to less than this. */
const MOST_DIGITS = LIMITS.size * 1.4;

interface Envelope {
  readonly locked: boolean;
  readonly body: Bytes;
}

export function seal({ locked, body }: Envelope): string {
  const checked = concatBytes([Uint8Array.of(locked ? LOCKED : PLAIN), body]);
  const data = toBase62(concatBytes([checked, checksum(checked)]));
  return `cw${VERSION}-${data.length}-${data}`;
}

/** Takes a whole address or its fragment. What `fragmentOf` repairs, and punctuation after the link, do no harm. */
export function unseal(link: string): Envelope {
  const fragment = fragmentOf(link)?.slice(1);
  if (fragment === undefined) throw new LinkError('link-missing');
  if (Number(/^cw(\d*)/.exec(fragment)![1]) > VERSION) throw new LinkError('link-newer');
  if (/^cw(?:1(?:-\d*)?)?$/.test(fragment)) throw new LinkError('link-cut');

  const [header, length] = /^cw1-(\d+)-/.exec(fragment) ?? damaged();
  const promised = Number(length);
  const rest = fragment.slice(header.length);
  if (rest.length < promised) throw new LinkError('link-cut', `${rest.length} of ${promised} characters arrived.`);
  if (promised > MOST_DIGITS) throw new LinkError('limit-size');
  if (/^[\dA-Za-z]/.test(rest.slice(promised))) damaged();

  const bytes = fromBase62(rest.slice(0, promised)) ?? damaged();
  const checked = bytes.subarray(0, -CHECKSUM_BYTES);
  if (checked.length === 0 || checksum(checked).some((byte, i) => byte !== bytes[checked.length + i])) damaged();
  if (checked[0] !== PLAIN && checked[0] !== LOCKED) throw new LinkError('link-newer');
  return { locked: checked[0] === LOCKED, body: checked.subarray(1) };
}

function damaged(): never {
  throw new LinkError('link-damaged');
}
