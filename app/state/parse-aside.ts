import { ConfigFile, identityOf, type Origin } from '../../core/document/index.js';
import type { Node } from '../../core/tree/index.js';
import workerUrl from './parse-worker.ts?worker&url';
import { startWorker } from './worker.js';

/** Below this length, starting a worker costs about as much as the parse that it would take over. */
const LARGE_TEXT = 400_000;

export const isSlowToParse = ({ syntax }: Origin, length: number): boolean => length > LARGE_TEXT && !!syntax.slow;

/** Parses a whole text; in a worker, if it would hold up the page. Where the worker fails, the page does it after all. */
export async function parseAside(origin: Origin, text: string): Promise<ConfigFile> {
  if (!isSlowToParse(origin, text.length)) return new ConfigFile(origin, text);
  const worker = startWorker(workerUrl);
  const root = await new Promise<Node | undefined>((done) => {
    worker.onmessage = ({ data }: MessageEvent<Node | undefined>) => done(data);
    worker.onerror = worker.onmessageerror = () => done(undefined);
    worker.postMessage({ identity: identityOf(origin), text });
  });
  worker.terminate();
  return new ConfigFile(origin, text, root);
}
