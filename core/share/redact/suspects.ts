// Long random strings under names that say nothing. Most are ids or public keys, so the user decides.
import { looksRandom } from '../../secrets/index.js';
import { positionsIn } from '../../text/index.js';

interface Suspect {
  readonly text: string;
  /** Where it first stands. */
  readonly line: number;
}

const RUN = /[\w+/-]{20,}={0,2}/g;
/** Digests, public keys and certificates are random too, and meant to be seen. */
const PUBLIC =
  /\bsha\d{1,3}[:-][\w+/=]+|\b(?:ssh|ecdsa)-[\w-]+ [\w+/=]+|-----BEGIN (CERTIFICATE|(?:\w+ )?PUBLIC KEY)[^]{0,20000}?-----END/g;

/** In text order, each once. */
export function suspectsIn(text: string): Suspect[] {
  const searched = text.replace(PUBLIC, (found) => ' '.repeat(found.length));
  const positionOf = positionsIn(text);
  const found = new Map<string, Suspect>();
  for (const { 0: run, index } of searched.matchAll(RUN)) {
    const longest = run.split(/[/_]/).reduce((a, b) => (b.length > a.length ? b : a));
    if (
      !found.has(run) &&
      longest.length >= 16 &&
      looksRandom(longest.replaceAll('-', '')) &&
      !/(?:[a-z]{4,}-.*){2}/.test(longest.slice(0, 200))
    )
      found.set(run, { text: run, line: positionOf(index).line });
  }
  return [...found.values()];
}
