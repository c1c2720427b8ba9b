import type { Value } from '../../tree/index.js';
import { describe } from './describe.js';
import type { ValueType } from './guide.js';
import type { Location } from './location.js';

/** Recursive schemas can require themselves. */
const DEEPEST = 3;
export const MOST_NESTED_VALUES = 200;

export function typeWanted(location: Location): ValueType {
  const stated = location.shape.types?.find((type) => type !== 'null');
  if (stated) return stated;
  if (
    location.active.some(
      (rule) => rule.properties ?? rule.patternProperties ?? rule.additionalProperties ?? rule.required,
    )
  )
    return 'object';
  return location.active.some((rule) => rule.items ?? rule.prefixItems) ? 'array' : 'string';
}

/** The default, or else the least that a value of its type needs: a map gets its required keys. */
export function starter(location: Location, depth = 0, left = { values: MOST_NESTED_VALUES }): Value {
  const {
    default: given,
    choices = [],
    exhaustive,
    minimum = -Infinity,
    maximum = Infinity,
  } = describe(location) ?? {};
  // Where a list is a repeated name, an empty one would write nothing.
  const needsItem = location.syntax.repeats === 'list';
  const writable = given !== null && !(needsItem && Array.isArray(given) && given.length === 0);
  if (given !== undefined && writable) return structuredClone(given);
  if (exhaustive) return choices.find((choice) => choice !== null) ?? null;

  const type = typeWanted(location);
  const deeper = depth < DEEPEST && left.values-- > 0;
  if (type === 'boolean') return false;
  if (type === 'number' || type === 'integer') {
    const nearest = Math.min(Math.max(0, minimum), maximum);
    return type === 'integer' ? Math.ceil(nearest) : nearest;
  }
  if (type === 'object') {
    const keys = deeper ? location.keys.filter((key) => location.requires(key)) : [];
    return Object.fromEntries(
      keys.slice(0, MOST_NESTED_VALUES).map((key) => [key, starter(location.child(key), depth + 1, left)]),
    );
  }
  if (type !== 'array') return '';
  const least = Math.max(Number(needsItem), ...location.active.map(({ minItems = 0 }) => Math.min(minItems, 8)));
  return Array.from({ length: deeper ? least : 0 }, (_, i) => starter(location.child(i), depth + 1, left));
}
