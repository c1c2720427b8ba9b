// Where a new entry must stand to take effect, by the program's data.
import { isScalar, type Place, type Value } from '../tree/index.js';
import type { Origin } from './origin.js';

const lineOf = (key: string | undefined, value: Value): string => `${key} ${isScalar(value) ? (value ?? '') : ''}`;

/** The entry of `parent` that a new one must stand above, if any. */
export function placeAbove({ program }: Origin, parent: Place, key: string, value: Value): Place | undefined {
  const rules = program?.order?.filter(({ adding }) => adding.test(lineOf(key, value))) ?? [];
  if (rules.length === 0) return undefined;
  return parent.children.find(({ node }) => rules.some(({ above }) => above.test(lineOf(node.key, node.value))));
}
