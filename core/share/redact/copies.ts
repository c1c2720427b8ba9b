// A secret is often repeated where nothing marks it as one: in a command line, a health check or a comment.
import type { ConfigFile } from '../../document/index.js';
import type { Span } from '../../text/index.js';
import { isPlaceholder, isStockPassword } from './placeholder.js';

const SHORTEST = 4;
const NAMES_SOMETHING = /(?:user|login|name|database|db|host|image)$/i;
const WORD_CHARACTER = /[\p{L}\d]/u;

/** The secrets that can be looked for without mangling ordinary text, each also as it would stand in a URL. */
export function distinctive(secrets: readonly string[], files: readonly ConfigFile[]): string[] {
  const ordinary = ordinaryWords(files);
  const telling = secrets.filter(
    (secret) =>
      secret.length >= (/^\d+$/.test(secret) ? 6 : SHORTEST) &&
      !isStockPassword(secret) &&
      !isPlaceholder(secret) &&
      !ordinary.has(secret.toLowerCase()),
  );
  const inUrls = telling.map((secret) => encodeURIComponent(secret.replace(/\p{Surrogate}/gu, '')));
  return [...new Set([...telling, ...inUrls])].filter(Boolean).sort((a, b) => b.length - a.length);
}

/** The words of keys, and plain names of users and databases, which example files like to reuse as the password. */
function ordinaryWords(files: readonly ConfigFile[]): Set<string> {
  const words = new Set<string>();
  for (const { top } of files.map(({ tree }) => tree)) {
    top.visit(top, ({ node: { key = '', value } }) => {
      if (!key.includes('://')) for (const word of key.toLowerCase().match(/[a-z]+/g) ?? []) words.add(word);
      if (typeof value === 'string' && /^[a-z_-]+$/.test(value) && NAMES_SOMETHING.test(key)) words.add(value);
    });
  }
  return words;
}

/** Where the secrets stand in a text. A short one does not count inside a longer word, but for `-pSECRET`. */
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
      if (length >= 8 || (startsWord && !WORD_CHARACTER.test(text[to] ?? ''))) found.push({ from, to });
    }
  }
  return found;
}

/** In text order, with those that overlap made one. */
export function merged<T extends Span>(spans: readonly T[]): T[] {
  const result: T[] = [];
  for (const span of spans.toSorted((a, b) => a.from - b.from || b.to - a.to)) {
    const last = result.at(-1);
    if (!last || span.from >= last.to) result.push(span);
    else if (span.to > last.to) result[result.length - 1] = { ...last, to: span.to };
  }
  return result;
}
