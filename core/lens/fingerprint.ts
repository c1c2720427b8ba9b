// Compares the values of lenses, which unlike a document's may be instances of any class.

/** Differences that a lens has no way to write, and that therefore do not count. */
export interface Leniency {
  /** The order of items, where the text's own is kept. */
  readonly unordered?: boolean;
  /** One value and a list of one, or none and an empty list, where a label may repeat. */
  readonly twins?: boolean;
  /** The fields that the lens stores. An instance of a class may have others. */
  readonly fields?: ReadonlySet<string>;
}

/** Like `fingerprint`, but it also tells instances of classes apart. Key order and undefined members do not count. */
export function lensValueKey(value: unknown, leniency: Leniency = {}): string {
  if (typeof value !== 'object' || value === null)
    return typeof value === 'string' ? JSON.stringify(value) : String(value);
  const inner = (member: unknown): string => lensValueKey(member, leniency);
  if (Array.isArray(value)) return `[${(leniency.unordered ? value.map(inner).sort() : value.map(inner)).join()}]`;
  if (value instanceof Map || value instanceof Set) return `<${[...value].map(inner).sort().join()}>`;
  if (value instanceof Date) return `@${value.getTime()}`;

  const prototype: unknown = Object.getPrototypeOf(value);
  const kind = prototype === null || prototype === Object.prototype ? '' : value.constructor.name;
  const all = Object.entries(value) as [string, unknown][];
  // A URL, for one, shows its content only as text.
  if (kind && all.length === 0) return `${kind}(${JSON.stringify(String(value))})`;
  const stored = kind ? all.filter(([key]) => leniency.fields?.has(key)) : [];
  const members = (stored.length > 0 ? stored : all).flatMap(([key, held]) => {
    const member: unknown = leniency.twins && Array.isArray(held) && held.length < 2 ? held[0] : held;
    return member === undefined ? [] : `${JSON.stringify(key)}:${inner(member)}`;
  });
  return `${kind}{${members.sort().join()}}`;
}
