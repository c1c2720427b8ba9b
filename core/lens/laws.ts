import { LensError } from './error.js';
import { get } from './get.js';
import type { Lens } from './lens.js';
import { create, put } from './put.js';

/** One case in which a lens broke a law. */
export interface LawViolation<T> {
  /**
   * `get`: a sample text is read. `get-put`: putting back what was read changes nothing. `put-get` and `create-get`:
   * what is written reads as the value. `put-twice`: putting a value a second time changes nothing.
   */
  readonly law: 'get' | 'get-put' | 'put-get' | 'create-get' | 'put-twice';
  /** The text that was read or written to. Undefined for `create-get`. */
  readonly text: string | undefined;
  /** The value that was written. Undefined for `get`. */
  readonly value: T | undefined;
  /** What happened instead. */
  readonly message: string;
}

/** Tries every text with every value, those of the texts included. An empty result means that the laws held. */
export function testLaws<T>(
  lens: Lens<T>,
  { texts = [], values = [] }: { readonly texts?: readonly string[]; readonly values?: readonly NoInfer<T>[] },
): LawViolation<T>[] {
  if (texts.length + values.length === 0) throw new RangeError('The laws need at least one text or value to try.');
  const violations: LawViolation<T>[] = [];
  type Case = Omit<LawViolation<T>, 'message'>;

  // Put and create read their result back, so a broken law shows as their refusal.
  function attempt<R>(about: Case, action: () => R): R[] {
    try {
      return [action()];
    } catch (error) {
      if (!(error instanceof LensError)) throw error;
      violations.push({ ...about, message: error.message });
      return [];
    }
  }

  function expectUnchanged(law: Case['law'], text: string, value: T): void {
    const [after = text] = attempt({ law, text, value }, () => put(lens, value, text));
    if (after !== text) violations.push({ law, text, value, message: `The text became ${JSON.stringify(after)}.` });
  }

  const read = texts.flatMap((text) =>
    attempt({ law: 'get', text, value: undefined }, () => ({ text, value: get(lens, text) })),
  );
  for (const { text, value } of read) expectUnchanged('get-put', text, value);
  for (const value of [...read.map((sample) => sample.value), ...values]) {
    const written = [
      ...attempt({ law: 'create-get', text: undefined, value }, () => create(lens, value)),
      ...read.flatMap(({ text }) => attempt({ law: 'put-get', text, value }, () => put(lens, value, text))),
    ];
    for (const text of written) expectUnchanged('put-twice', text, value);
  }
  return violations;
}
