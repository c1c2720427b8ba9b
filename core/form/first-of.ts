import { EditError } from '../tree/index.js';

/** The result of the first way to make an edit that is not refused. If all are, the first refusal is thrown. */
export function firstOf<T>(...ways: (false | undefined | (() => T))[]): T {
  let refusal: EditError | undefined;
  for (const way of ways) {
    try {
      if (way) return way();
    } catch (error) {
      if (!(error instanceof EditError)) throw error;
      refusal ??= error;
    }
  }
  throw refusal!;
}
