// What a web page or a word processor leaves in text: it looks right, but no program reads it so.
import { mistake, newline, sequence, type Unstored } from '../lens/index.js';
import type { Node, Remark } from '../tree/index.js';

const NO_BLANK = 'This line has a non-breaking space, which only looks like a blank.';
const NON_BREAKING: Remark = { severity: 'warning', code: 'non-breaking-space', message: NO_BLANK };
const CURLY: Remark = {
  severity: 'warning',
  code: 'curly-quotes',
  message: 'These are curly quotes, which quote nothing: they are part of the value.',
};

/** Names the likely cause for a line that nothing else could read, so it must be tried last. */
export const pastedLine: Unstored = sequence(mistake(/[^\r\n\u00a0]*\u00a0[^\r\n]*/, NO_BLANK), newline);

export function reviewPasted({ key = '', value, valueFrom, valueTo }: Node): Remark | undefined {
  if (key.includes('\u00a0')) return NON_BREAKING;
  if (typeof value !== 'string' || value.length !== valueTo - valueFrom) return undefined;
  if (value.startsWith('\u00a0') || value.endsWith('\u00a0')) return NON_BREAKING;
  return /^[“‘].*[”’]$/.test(value) ? CURLY : undefined;
}
