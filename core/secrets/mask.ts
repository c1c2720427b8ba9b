import { secretParts } from './parts.js';

/** What is shown in the place of a secret. Its length says nothing. */
export const MASK = '••••••••••••';

export const withSecretsMasked = (text: string): string =>
  secretParts(text, true).reduceRight((rest, { from, to }) => rest.slice(0, from) + MASK + rest.slice(to), text);
