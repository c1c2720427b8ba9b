import type { Source } from '../syntax/index.js';
import { EditError } from '../tree/index.js';

/** What a format can hold. A user's lens does not state this, so it is found by trying. */
export interface Capabilities {
  /** Whether to use the format's own numbers, booleans and lists. A user's lens may have only text. */
  readonly typed: boolean;
  /** Whether to write an optional field whose default is the empty text. nginx, for one, has no empty values. */
  readonly empty: boolean;
}

/** Calls `write` with fewer and fewer capabilities until it succeeds. If it never does, the first refusal is thrown. */
export function withBestCapabilities<T>({ syntax }: Source, write: (capabilities: Capabilities) => T): T {
  const typed = syntax.leaves === 'typed';
  const attempts: Capabilities[] = [{ typed, empty: true }];
  if (typed && 'lens' in syntax) attempts.push({ typed: false, empty: true });
  if ('lens' in syntax) attempts.push({ typed: false, empty: false });

  let refusal: EditError | undefined;
  for (const capabilities of attempts) {
    try {
      return write(capabilities);
    } catch (error) {
      if (!(error instanceof EditError)) throw error;
      refusal ??= error;
    }
  }
  throw refusal;
}
