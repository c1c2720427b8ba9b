// Other names for derived optics.
import { onDemand } from './fields.js';
import { type Traversal, traversal } from './optic.js';

/** A name without its prefix, or `never` for a name that lacks the prefix. */
type Unprefixed<Name, Prefix extends string> = Name extends `${Prefix}${infer Rest}`
  ? Prefix extends `${string}_`
    ? Rest
    : Rest extends Capitalize<Uncapitalize<Rest>>
      ? Uncapitalize<Rest>
      : never
  : never;

/** Names without a prefix: `_port` as `port` for `_`, and `userName` as `name` for `user`. Others are left out. */
export function unprefix<Optics extends object, Prefix extends string>(
  optics: Optics,
  prefix: Prefix,
): { readonly [K in keyof Optics as Unprefixed<K, Prefix>]: Optics[K] } {
  const restOf = (name: string): string => (prefix.endsWith('_') ? name : name.charAt(0).toUpperCase() + name.slice(1));
  return onDemand((name) => optics[(prefix + restOf(name)) as keyof Optics]);
}

/**
 * A traversal of several optics with one type of focus. Where the types differ, its `error` says so to the compiler.
 */
type Together<Optic> = [Optic] extends [Traversal<infer S, infer A>]
  ? Traversal<S, A>
  : { readonly error: 'Fields under one name must have the same type.' };

/** The optic that one old name, or a list of them, gives. */
type Renamed<Optics, Old> = Old extends readonly (infer K extends keyof Optics)[]
  ? Together<Optics[K]>
  : Optics[Old & keyof Optics];

/** What a new name may stand for: one old name, or several. */
type OldNames<Optics> = keyof Optics | readonly [keyof Optics, ...(keyof Optics)[]];

/** Optics under new names. Several old names under one new name give a traversal of them all, in that order. */
export function rename<Optics extends object, const Names extends Record<string, OldNames<Optics>>>(
  optics: Optics,
  names: Names,
): { readonly [K in keyof Names]: Renamed<Optics, Names[K]> };
/** Optics named by your own rule, which gives the old name for a new one. */
export function rename<Optics extends object, Name extends string, Old extends keyof Optics>(
  optics: Optics,
  rule: (name: Name) => Old,
): Readonly<Record<Name, Optics[Old]>>;
export function rename(
  optics: Record<string, Traversal<unknown, unknown>>,
  names: Record<string, string | readonly string[]> | ((name: string) => string),
): object {
  const named = (old: string | readonly string[]): unknown =>
    typeof old === 'string' ? optics[old] : together([...new Set(old)].map((name) => optics[name]!));
  if (typeof names === 'function') return onDemand((name) => named(names(name)));
  return Object.fromEntries(Object.entries(names).map(([name, old]) => [name, named(old)]));
}

function together<S, A>(optics: readonly Traversal<S, A>[]): Traversal<S, A> {
  return traversal(
    (source) => optics.flatMap((optic) => optic.getAll(source)),
    (source, values) => {
      let next = 0;
      return optics.reduce((result, optic) => optic.modify(result, () => values[next++] as A), source);
    },
  );
}
