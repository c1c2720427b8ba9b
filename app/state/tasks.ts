import { type Task, useShell } from './shell.js';

/** Resolves once the next frame has been painted. */
export const painted = (): Promise<void> => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));

/**
 * Shows `label` and a Cancel button until `work` ends. After Cancel, `work` must change nothing: it is to throw, as
 * `signal.throwIfAborted()` does, and that is then no failure.
 */
export async function withProgress(label: string, work: (signal: AbortSignal) => Promise<unknown>): Promise<void> {
  const stopper = new AbortController();
  const end = (): void => useShell.setState(({ tasks }) => ({ tasks: tasks.filter((each) => each !== task) }));
  const task: Task = { label, cancel: () => (stopper.abort(), end()) };
  useShell.setState(({ tasks }) => ({ tasks: [...tasks, task] }));
  try {
    await work(stopper.signal);
  } catch (error) {
    if (!stopper.signal.aborted) throw error;
  } finally {
    end();
  }
}
