// What tells the items of a list apart, so that one is still known after it has changed and moved.
import { isMap, isScalar } from './value.js';

/** Fields that name their item, the surest first. */
const NAMING_FIELDS = [/^@?(?:name|id|key)$/i, /(?:[_-](?:name|id)|Name|Id)$/, /^@?(?:hostname|mountpoint|repo)$/];

/** An item's name: the value of a field that names it, or what stands before the `=` in a text. */
export function nameOfItem(item: unknown): string | undefined {
  if (typeof item === 'string') return /^[\w.-]+=/.exec(item)?.[0];
  if (!isMap(item)) return undefined;
  const keys = Object.keys(item);
  for (const pattern of NAMING_FIELDS) {
    const key = keys.find((each) => pattern.test(each) && isScalar(item[each]));
    if (key !== undefined) return `${key}\0${String(item[key])}`;
  }
  return undefined;
}

/** Each scalar field of an item with its value. One that no other item has identifies it, where it has no name. */
export const traitsOfItem = (item: unknown): string[] =>
  isMap(item) && nameOfItem(item) === undefined
    ? Object.entries(item).flatMap(([key, value]) => (isScalar(value) ? `${key}\0${String(value)}` : []))
    : [];
