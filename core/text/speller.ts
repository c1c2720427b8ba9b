/** Edits between two words, where swapping two neighbours is one. Anything past `most` may be reported as more. */
function damerauLevenshtein(a: string, b: string, most: number): number {
  let [older, above]: [number[], number[]] = [[], Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const replaced = above[j - 1]! + Number(a[i - 1] !== b[j - 1]);
      row[j] = Math.min(above[j]! + 1, row[j - 1]! + 1, replaced, swapped ? older[j - 2]! + 1 : Infinity);
    }
    if (Math.min(...row) > most) return Infinity;
    [older, above] = [above, row];
  }
  return above[b.length]!;
}

const normalized = (word: string): string => word.toLowerCase().replace(/[-_ ]/g, '');

/**
 * Finds what a mistyped word was meant to be. It has a budget of comparisons, so that a huge file cannot make it slow.
 */
export class Speller {
  #comparisons = 100_000;

  /** Whether the budget is used up, after which `nearest` finds nothing. */
  get exhausted(): boolean {
    return this.#comparisons <= 0;
  }

  /** `cautious` is for a word that may well be meant as it is. */
  nearest(word: string, candidates: readonly string[], cautious = false): string | undefined {
    if (this.exhausted || word.length > 100) return undefined;
    this.#comparisons -= candidates.length;
    const typed = normalized(word);
    const [one, two] = cautious ? [4, 9] : [3, 5];
    let most = typed.length >= two ? 2 : typed.length >= one ? 1 : 0;
    let best: string | undefined;
    for (const candidate of candidates) {
      const known = normalized(candidate);
      const edits = Math.abs(known.length - typed.length) > most ? Infinity : damerauLevenshtein(typed, known, most);
      // `server2` beside `server1` is another one, not a typo.
      const numbered = cautious && edits > 0 && known.replace(/\d/g, '') === typed.replace(/\d/g, '');
      if (edits <= most && !numbered) [best, most] = [candidate, edits - 1];
    }
    return best;
  }
}
