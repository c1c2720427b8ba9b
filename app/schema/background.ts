import { type ConfigFile, identityOf } from '../../core/document/index.js';
import type { SchemaSource } from '../../core/schema/index.js';
import { startWorker } from '../state/worker.js';
import type { SchemaRequest, SchemaResponse } from './worker.js';
import workerUrl from './worker.ts?worker&url';

const PATIENCE_MS = 30_000;

interface Job {
  readonly question: SchemaRequest;
  readonly resolve: (answer: SchemaResponse) => void;
}

/** A worker that holds one schema. It gets one question at a time, and a newer one of a kind replaces one that waits. */
export class Background {
  #worker: Worker | undefined;
  #running: Job | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  readonly #waiting = new Map<boolean, Job>();

  constructor(private readonly source: SchemaSource) {}

  /** The answer is empty where the question was replaced or dropped. */
  ask({ origin }: ConfigFile, text: string, at?: number): Promise<SchemaResponse> {
    return new Promise((resolve) => {
      const kind = at === undefined;
      this.#waiting.get(kind)?.resolve({});
      this.#waiting.set(kind, { question: { name: origin.name, identity: identityOf(origin), text, at }, resolve });
      this.#next();
    });
  }

  stop(): void {
    for (const { resolve } of this.#waiting.values()) resolve({});
    this.#waiting.clear();
    this.#abandon({});
  }

  #next(): void {
    const [first] = this.#waiting;
    if (this.#running || !first) return;
    this.#waiting.delete(first[0]);
    this.#running = first[1];
    const source = this.#worker ? undefined : this.source;
    (this.#worker ??= this.#start()).postMessage({ ...this.#running.question, source } satisfies SchemaRequest);
    this.#timer = setTimeout(() => this.#abandon({ failure: 'It took too long.' }), PATIENCE_MS);
  }

  #start(): Worker {
    const worker = startWorker(workerUrl);
    worker.onmessage = ({ data }: MessageEvent<SchemaResponse>) =>
      data.failure ? this.#abandon(data) : this.#finish(data);
    worker.onerror = () => this.#abandon({ failure: 'A part of the editor could not be loaded.' });
    return worker;
  }

  #finish(answer: SchemaResponse): void {
    clearTimeout(this.#timer);
    this.#running?.resolve(answer);
    this.#running = undefined;
    this.#next();
  }

  /** The next question gets a new worker. */
  #abandon(answer: SchemaResponse): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#finish(answer);
  }
}
