/** Work that can be done a step at a time. Each step yields the share that is done, from 0 to 1. */
export type Work<Result> = Generator<number, Result>;

/** Does all the steps at once. */
export function finish<Result>(work: Work<Result>): Result {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}
