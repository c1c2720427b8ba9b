// A secret is often repeated where nothing marks it as one: in a command line, a health check or a comment.
import type { ConfigFile } from '../../document/index.js';
import { looksRandom } from '../../secrets/index.js';
import type { Span } from '../../text/index.js';
import { isPlaceholder } from './placeholder.js';

/** How many characters of each secret are looked up at once. None that is sought is shorter. */
export const SHORTEST = 3;
const NAMES_SOMETHING = /(?:user|login|name|database|db|host|image)$/i;
const WORD_CHARACTER = /[\p{L}\d]/u;
/** Words, and numbers that could be a port or a size. They stand in a file for many reasons. */
const ORDINARY = /^(?:.{0,5}|\p{Lu}?\p{Ll}+(?:[ _.-]\p{Lu}?\p{Ll}+)*|[\p{Lu}_-]+|[1-9]\d0+)$/u;

/** The secrets that can be looked for without mangling ordinary text, each also as it would stand in a URL. */
export function distinctive(secrets: readonly string[], files: readonly ConfigFile[]): string[] {
  const names = namesIn(files);
  const telling = secrets.filter(
    (secret) => !ORDINARY.test(secret) && !isPlaceholder(secret) && (looksRandom(secret) || !names.has(secret)),
  );
  const inUrls = telling.map((secret) => encodeURIComponent(secret.replace(/\p{Surrogate}/gu, '')));
  return [...new Set([...telling, ...inUrls])].filter(Boolean).sort((a, b) => b.length - a.length);
}

/** Keys, and the names of users and databases, which example files like to reuse as the password. */
function namesIn(files: readonly ConfigFile[]): Set<string> {
  const names = new Set<string>();
  for (const { top } of files.map(({ tree }) => tree)) {
    top.visit(top, ({ node: { key = '', value } }) => {
      const [, name = key, text = value] = /^(\w+)=(.*)$/.exec(String(value)) ?? [];
      names.add(key);
      if (NAMES_SOMETHING.test(name)) names.add(String(text));
    });
  }
  return names;
}

/** Where the secrets stand in a text. One that is not random does not count inside a longer word, but for `-pSECRET`. */
export function copiesIn(text: string, secrets: readonly string[]): Span[] {
  const found: Span[] = [];
  // One pass over the text, however many secrets there are.
  const all = new Set(secrets);
  const lengths = new Map<string, Set<number>>();
  for (const secret of secrets) {
    const start = secret.slice(0, SHORTEST);
    lengths.set(start, (lengths.get(start) ?? new Set<number>()).add(secret.length));
  }
  for (let from = 0; all.size > 0 && from < text.length; from++) {
    for (const length of lengths.get(text.slice(from, from + SHORTEST)) ?? []) {
      const to = from + length;
      if (to > text.length || !all.has(text.slice(from, to))) continue;
      const startsWord = !WORD_CHARACTER.test(text[from - 1] ?? '') || text[from - 2] === '-';
      if ((startsWord && !WORD_CHARACTER.test(text[to] ?? '')) || looksRandom(text.slice(from, to)))
        found.push({ from, to });
    }
  }
  return found;
}
