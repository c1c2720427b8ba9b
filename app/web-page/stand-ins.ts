// What takes the place of the modules that would load a second file.

const SCRIPT = 'document' in globalThis ? document.querySelector<HTMLScriptElement>('script[src^="blob:"]')!.src : '';

/** `name` is the path of the worker's module, by which `main.ts` finds it. */
export const startWorker = (name: string): Worker => new Worker(SCRIPT, { name });

/** The page needs no network in the first place. */
export const workOffline = (): void => undefined;
