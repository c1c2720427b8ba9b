import { Speller } from '../../text/index.js';

/** Past this many unknown names, no more are looked into. */
const MOST_REMEMBERED = 2000;
/** A name that is shorter may be two letters from another real one. */
const LONG_NAME = 11;
/** With two letters changed, a word as short as this is another word. */
const SHORT_WORD = 3;

/** The words of a name, in lower case. */
export const wordsIn = (name: string): string[] =>
  name
    .replace(/([a-z\d])([A-Z])|([A-Z])([A-Z][a-z]{2})/g, '$1$3 $2$4')
    .toLowerCase()
    .split(/[^a-z\d]+/)
    .filter(Boolean);

const stems = (name: string): string =>
  wordsIn(name)
    .map((word) => word.replace(/[eds]+$/, ''))
    .join('');

/** Tells a typo from a name that is merely unknown, such as a module's or a newer version's. */
export class TypoFinder {
  readonly #vocabulary: ReadonlySet<string>;
  readonly #remembered = new Map<string, string | undefined>();

  constructor(names: readonly string[]) {
    this.#vocabulary = new Set(names.flatMap(wordsIn));
  }

  /** The name that was meant. `place` stands for the candidates, which are only listed when it is new. */
  meant(name: string, place: string, candidates: () => readonly string[]): string | undefined {
    const id = `${place}\n${name}`;
    if (!this.#remembered.has(id) && this.#remembered.size < MOST_REMEMBERED)
      this.#remembered.set(id, this.#find(name, candidates()));
    return this.#remembered.get(id);
  }

  #find(name: string, candidates: readonly string[]): string | undefined {
    const near = new Speller().nearest(name, candidates, true);
    if (near === undefined || stems(near) === stems(name)) return near;
    // Real words in a new order make a real name: `log_min_size` beside `log_max_size`.
    if (wordsIn(name).every((word) => this.#vocabulary.has(word))) return undefined;
    if (hasOwnWord(wordsIn(name), wordsIn(near))) return undefined;
    return name.length >= LONG_NAME || isOneTypo(name, near) ? near : undefined;
  }
}

/** Whether a name has a whole word that the other lacks, as a module's prefix is: `JkWatchdogInterval`. */
function hasOwnWord(words: readonly string[], others: readonly string[]): boolean {
  if (words.length !== others.length) return words.length > 1 && words.slice(1).join('') === others.join('');
  return words.some((word, i) => word !== others[i] && word.length <= SHORT_WORD && !isOneTypo(word, others[i]!));
}

/** Whether two names differ in one letter, or in the order of two. */
function isOneTypo(name: string, other: string): boolean {
  const [a, b] = [wordsIn(name).join(''), wordsIn(other).join('')];
  let start = 0;
  while (start < a.length && a[start] === b[start]) start++;
  const rest = (skipA: number, skipB: number): boolean => a.slice(start + skipA) === b.slice(start + skipB);
  return rest(1, 1) || rest(1, 0) || rest(0, 1) || (rest(2, 2) && a[start] === b[start + 1]);
}
