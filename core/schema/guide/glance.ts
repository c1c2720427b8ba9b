import { Checker, type Reach } from '../check/checker.js';
import { SchemaError } from '../error.js';
import type { Weigh } from './location.js';

const MOST_STEPS = 300_000;
const STEPS_PER_QUESTION = 500;

/**
 * Checks just enough to tell branches apart, on the thread that handles keys. All its checks draw on one store of
 * steps, so no schema can make a screenful of rows cost more than a moment.
 */
export class Glance {
  #steps = MOST_STEPS;

  constructor(private readonly reach: Omit<Reach, 'steps'>) {}

  /** To be called for each question of the form. */
  earn(): void {
    this.#steps = Math.min(MOST_STEPS, Math.max(0, this.#steps) + STEPS_PER_QUESTION);
  }

  readonly weigh: Weigh = (rule, subject) => {
    if (this.#steps <= 0) return undefined;
    const checker = new Checker({ ...this.reach, steps: this.#steps });
    try {
      return checker.check(rule, subject);
    } catch (error) {
      if (error instanceof SchemaError) return undefined;
      throw error;
    } finally {
      this.#steps = checker.stepsLeft;
    }
  };
}
