import type { Value } from '../tree/index.js';

/** The value itself, if it only shows where one goes, as in `maxmemory <bytes>`. */
export const placeholderIn = (value: Value): string | undefined =>
  typeof value === 'string' && /(?:^|\s)<[\w |/.-]{1,60}>(?:\s|$)/.test(value) ? value : undefined;
