// Secrets inside a text: an address, a command line, a comment, or a whole file that stands in a value.
import { mergeSpans, type Span } from '../text/index.js';
import { COMMON_SHAPES, extraRules } from './shapes.js';
import { isHarmless } from './values.js';

/**
 * The parts of a text that are secret, in order. In `prose`, such as a comment or a message, a plain word after
 * "password" is taken to go on with the sentence.
 */
export function secretParts(text: string, prose = !text.includes('\n')): Span[] {
  if (text.length < 5) return [];
  const found: Span[] = [];
  const extra = extraRules();
  for (const [shape, test] of [...COMMON_SHAPES, ...(extra?.shapes ?? [])]) {
    for (const match of text.matchAll(shape)) {
      const quote = Number(/^["']/.test(match[1]!));
      const [from, to] = [match.indices![1]![0] + quote, match.indices![1]![1] - quote];
      if (!isHarmless(text.slice(from, to)) && (test?.(match[1]!) ?? true)) found.push({ from, to });
    }
  }
  return mergeSpans([...found, ...(extra?.partsAfterNames(text, prose) ?? [])]);
}
