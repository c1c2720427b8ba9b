// The words of messages about values.
import { joinList } from '../../text/index.js';
import { isMap, type Value } from '../../tree/index.js';
import type { ValueType } from '../guide/guide.js';

const NOUNS: Record<ValueType, string> = {
  string: 'text',
  number: 'a number',
  integer: 'a whole number',
  boolean: 'true or false',
  null: 'null',
  object: 'a group of settings',
  array: 'a list',
};
const MOST_LISTED = 8;

export const shorten = (text: string, most = 80): string => (text.length > most ? `${text.slice(0, most - 1)}…` : text);

export function quote(value: Value): string {
  if (typeof value === 'string') return `"${shorten(value).replaceAll('\r', '\\r').replaceAll('\n', '\\n')}"`;
  if (Array.isArray(value)) return `[${shorten(value.map(quote).join(', '))}]`;
  if (!isMap(value)) return String(value);
  const members = Object.entries(value).map(([key, member]) => `${key}: ${quote(member)}`);
  return `{${shorten(members.join(', '))}}`;
}

/** `a, b or c` */
export function shortList(words: readonly string[], conjunction = 'or'): string {
  const others = words.length - MOST_LISTED + 1;
  const shown = others > 1 ? [...words.slice(0, MOST_LISTED - 1), `one of ${others} others`] : words;
  return joinList(shown, conjunction);
}

/** The types that are worth naming: null only where it stands alone. */
export function nouns(types: readonly ValueType[]): string[] {
  const named = new Set(types);
  if (named.size > 1) named.delete('null');
  if (named.has('number')) named.delete('integer');
  return [...named].map((type) => (type === 'boolean' && named.size > 1 ? 'a boolean' : NOUNS[type]));
}

export const pluralized = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;
