/** A single value. An integer that a number cannot hold exactly is a bigint. */
export type Scalar = string | number | bigint | boolean | null;
/** Plain data, as a config file holds it. */
export type Value = Scalar | Value[] | ValueMap;
/** Values by their keys. */
export interface ValueMap {
  [key: string]: Value;
}

/** Keys and list indexes, from the root down. */
export type Path = readonly Step[];
/** A key of a map, or an index of a list. */
export type Step = string | number;

export const isScalar = (value: unknown): value is Scalar =>
  value === null || ['string', 'number', 'bigint', 'boolean'].includes(typeof value);

export const isMap = (value: unknown): value is ValueMap =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** Assigns so that `__proto__` is a key like any other. */
export function putKey<T>(map: Record<string, T>, key: string, value: T): void {
  if (key === '__proto__')
    Object.defineProperty(map, key, { value, enumerable: true, writable: true, configurable: true });
  else map[key] = value;
}

export function childOf(value: Value | undefined, step: Step): Value | undefined {
  if (Array.isArray(value)) return typeof step === 'number' ? value[step] : undefined;
  return isMap(value) && Object.hasOwn(value, step) ? value[step] : undefined;
}

export const valueAt = (value: Value | undefined, path: Path): Value | undefined => path.reduce(childOf, value);

/** Deep equality without regard to key order. A bigint equals the number of the same value, and NaN itself. */
export function equal(a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true;
  if (typeof a === 'number' && typeof b === 'bigint') return equal(b, a);
  if (typeof a === 'bigint' && typeof b === 'number') return Number.isInteger(b) && a === BigInt(b);
  if (Array.isArray(a)) return Array.isArray(b) && a.length === b.length && a.every((item, i) => equal(item, b[i]));
  if (a instanceof Date || b instanceof Date) return a instanceof Date && b instanceof Date && +a === +b;
  if (!isMap(a) || !isMap(b)) return false;
  const keys = Object.keys(a);
  return keys.length === Object.keys(b).length && keys.every((key) => Object.hasOwn(b, key) && equal(a[key], b[key]));
}

/** A text that is the same for `equal` values, so that they can be found without comparing every pair. */
export function fingerprint(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(fingerprint).join()}]`;
  if (value instanceof Date) return `@${+value}`;
  if (!isMap(value)) return typeof value === 'string' ? JSON.stringify(value) : String(value);
  const members = Object.keys(value).sort();
  return `{${members.map((key) => `${JSON.stringify(key)}:${fingerprint(value[key])}`).join()}}`;
}

/** An integer as a number where that is exact, and as a bigint past 2^53. */
export const exactInteger = (integer: bigint): number | bigint =>
  Number.isSafeInteger(Number(integer)) ? Number(integer) : integer;

export const samePath = (a: Path, b: Path): boolean => a.length === b.length && a.every((step, i) => step === b[i]);

/** The steps of a path without its list indexes. */
export const keysIn = (path: Path): string[] => path.filter((step) => typeof step === 'string');

/** A path as messages show it: `server.hosts[2]`. */
export const showPath = (path: Path): string =>
  path.map((step, i) => (typeof step === 'number' ? `[${step}]` : i > 0 ? `.${step}` : step)).join('') ||
  'the top level';
