import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

export const APP = join(import.meta.dirname, '../../dist/app');

/** Notes the app's scripts that a page asks for. Gives a function that tells their gzipped size so far, in kB. */
export function weighScripts(page) {
  const paths = new Set();
  page.on('request', (request) => request.url().endsWith('.js') && paths.add(new URL(request.url()).pathname));
  return () => [...paths].reduce((sum, path) => sum + gzipSync(readFileSync(join(APP, path))).length, 0) / 1000;
}
