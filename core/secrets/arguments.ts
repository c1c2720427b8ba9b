import type { Span } from '../text/index.js';
import { type Place, shifted } from '../tree/index.js';
import { secretParts } from './parts.js';

/** The secret parts of an item in a list that may be the words of a command. */
export function partsOfArgument({ parent, index }: Place, text: string): Span[] {
  const words = parent!.node.children.slice(Math.max(0, index - 9), index).map((item) => `${item.value} `);
  if (!(text[0] === '-' || words.at(-1)?.[0] === '-')) return [];
  const lead = words.join('');
  return secretParts(lead + text).flatMap((part) => (part.from < lead.length ? [] : shifted(part, -lead.length)));
}
