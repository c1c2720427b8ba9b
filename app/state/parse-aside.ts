import { ConfigFile, identityOf, type Origin, TreeAssembler, type TreePiece } from '../../core/document/index.js';
import type { Node } from '../../core/tree/index.js';
import workerUrl from './parse-worker.ts?worker&url';
import { startWorker } from './worker.js';

/** Below this length, starting a worker costs about as much as the parse that it would take over. */
const LARGE_TEXT = 400_000;
/** The same for the formats that parse fastest. */
const HUGE_TEXT = 1_000_000;

export const isSlowToParse = ({ syntax }: Origin, length: number): boolean =>
  length > (syntax.slow ? LARGE_TEXT : HUGE_TEXT);

/**
 * Parses a whole text; in a worker, if it would hold up the page. Where the worker fails, the page does it after all.
 * Rejects once `signal` is aborted.
 */
export async function parseAside(origin: Origin, text: string, signal?: AbortSignal): Promise<ConfigFile> {
  signal?.throwIfAborted();
  if (!isSlowToParse(origin, text.length)) return new ConfigFile(origin, text);
  const worker = startWorker(workerUrl);
  const assembler = new TreeAssembler(origin.syntax);
  const root = await new Promise<Node | undefined>((done, fail) => {
    worker.onmessage = ({ data }: MessageEvent<TreePiece | 'done' | 'failed'>) =>
      typeof data === 'object' ? assembler.add(data) : done(data === 'done' ? assembler.root : undefined);
    worker.onerror = worker.onmessageerror = () => done(undefined);
    signal?.addEventListener('abort', () => fail(signal.reason));
    worker.postMessage({ identity: identityOf(origin), text });
  }).finally(() => worker.terminate());
  return new ConfigFile(origin, text, root);
}
