import type { Source } from '../syntax/index.js';
import type { Origin } from './origin.js';

/** One version of a file, with what is known of its format and its program. */
export interface SourceFile extends Source {
  readonly origin: Origin;
}
