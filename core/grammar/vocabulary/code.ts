// The parts of a file that a grammar does not model, such as a loop among assignments.
import { code, newline, sequence, skip, type Unstored } from '../../lens/index.js';

/** Whole lines of code. The pattern matches them from after the indent up to the last line end. */
export const codeLines = (pattern: RegExp): Unstored =>
  code(sequence(skip(new RegExp(String.raw`[ \t]*(?:${pattern.source})`, pattern.flags)), newline));
