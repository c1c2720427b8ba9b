// What a caller's value means in one format.
import type { Syntax } from '../syntax/index.js';
import {
  childOf,
  EditError,
  equal,
  isMap,
  isScalar,
  LimitError,
  LIMITS,
  putKey,
  spellBoolean,
  type Value,
  type ValueMap,
} from '../tree/index.js';

/**
 * Checks that `input` is plain data, and copies it without its undefined members. In a format of strings, numbers
 * and booleans become text, and a boolean takes the spelling of the one that `old` has in its place.
 */
export function checkedValue(input: unknown, syntax: Syntax, old?: Value, depth = 0): Value {
  if (isScalar(input)) {
    if (syntax.leaves === 'typed' || typeof input === 'string' || input === null) return input;
    return typeof input === 'boolean' ? spellBoolean(input, typeof old === 'string' ? old : '') : String(input);
  }
  if (depth >= LIMITS.depth) throw new EditError('limit-depth', new LimitError('depth').message);
  if (Array.isArray(input))
    return Array.from(input, (item, i) => checkedValue(item, syntax, childOf(old, i), depth + 1));
  const tag = Object.prototype.toString.call(input).slice(8, -1);
  if (tag !== 'Object') {
    throw new EditError(
      'bad-value',
      `A value must be text, a number, a boolean, null, a list or a map; this is ${tag === 'Undefined' ? 'undefined' : `a ${tag}`}.`,
    );
  }
  const map: ValueMap = {};
  for (const [key, member] of Object.entries(input as object)) {
    if (member !== undefined) putKey(map, key, checkedValue(member, syntax, childOf(old, key), depth + 1));
  }
  return map;
}

/** The one form of all the values that a format writes alike, such as a list of one repeated name and its item. */
function canonical(value: Value, syntax: Syntax): Value {
  const { textKey, repeats, fold } = syntax;
  if (Array.isArray(value)) return value.map((item) => canonical(item, syntax));
  if (!isMap(value)) return value === null && textKey ? '' : value;
  if (syntax.oneCollection && Object.keys(value).length === 0) return [];
  const map: ValueMap = {};
  for (const [key, held] of Object.entries(value)) {
    // Where an empty list stands for an empty map too, it is a value, and not a name that occurs no times.
    const isTwins = repeats === 'list' && Array.isArray(held) && (held.length > 0 || !syntax.oneCollection);
    const member = isTwins && held.length < 2 ? held[0] : held;
    const name = fold?.(key) ?? key;
    if (member === undefined || (key === textKey && member === '')) continue;
    // Two spellings of one name would be read back as one entry, so they must not compare as equal to it.
    putKey(map, Object.hasOwn(map, name) ? `${name}\0` : name, canonical(member, syntax));
  }
  return textKey && Object.keys(map).every((key) => key === textKey) ? (map[textKey] ?? '') : map;
}

export function equivalent(a: Value, b: Value, syntax: Syntax): boolean {
  const hasOneForm = !syntax.textKey && !syntax.fold && !syntax.oneCollection && syntax.repeats !== 'list';
  return equal(a, b) || (!hasOneForm && equal(canonical(a, syntax), canonical(b, syntax)));
}
