import { Checker, type CheckLimits } from '../check/checker.js';
import { SchemaError } from '../error.js';
import type { QuickCheck } from './location.js';

const MOST_STEPS = 300_000;
const STEPS_PER_QUESTION = 500;

/**
 * Checks just enough to tell a schema's branches apart. It runs on the main thread, so all its checks share one budget
 * of steps, and no schema can make the form slow.
 */
export class QuickChecker {
  #steps = MOST_STEPS;

  constructor(private readonly limits: Omit<CheckLimits, 'steps'>) {}

  /** Adds to the budget. Call it once for each query that the form makes. */
  refill(): void {
    this.#steps = Math.min(MOST_STEPS, Math.max(0, this.#steps) + STEPS_PER_QUESTION);
  }

  readonly check: QuickCheck = (rule, subject) => {
    if (this.#steps <= 0) return undefined;
    const checker = new Checker({ ...this.limits, steps: this.#steps });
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
