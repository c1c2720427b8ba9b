import type { Work } from '../../core/form/index.js';

/** How long work may hold up the page before keys, clicks and painting get their turn. */
const SLICE_MS = 30;

/** Does some steps of the work: as many as fit into one slice, and at least one. */
export function oneSlice<Result>(work: Work<Result>): IteratorResult<number, Result> {
  const end = performance.now() + SLICE_MS;
  for (;;) {
    const step = work.next();
    if (step.done || performance.now() > end) return step;
  }
}

interface Listeners<Result> {
  onProgress(share: number): void;
  onDone(result: Result): void;
}

/** Does the work in slices, the first of them in a later task. Returns how to stop. */
export function inSlices<Result>(work: Work<Result>, { onProgress, onDone }: Listeners<Result>): () => void {
  function next(): void {
    const step = oneSlice(work);
    if (step.done) return onDone(step.value);
    timer = setTimeout(next);
    onProgress(step.value);
  }
  let timer = setTimeout(next);
  return () => clearTimeout(timer);
}
