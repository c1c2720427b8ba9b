// Optics derived from a type. Types are gone at run time, so each optic is made when its name is first asked for.
import { type Iso, iso, type Lens, lens, type Optional, type Traversal, traversal } from './optic.js';

/** A lens for each field of `S`, under the field's name. */
export type Fields<S> = { readonly [K in keyof S & string]-?: Lens<S, S[K]> };

/** An object that has a member of every name. It cannot be enumerated. */
export function onDemand<Members>(make: (name: string) => unknown): Members {
  const made = new Map<string, unknown>();
  return new Proxy(Object.create(null), {
    get(_, name) {
      if (typeof name !== 'string') return undefined;
      if (!made.has(name)) made.set(name, make(name));
      return made.get(name);
    },
  }) as Members;
}

/** A copy of the same class with one field changed. The field is defined, so `__proto__` is a name like any other. */
function withField<S>(source: S, name: PropertyKey, value: unknown): S {
  const copy: object = Array.isArray(source) ? [...source] : { ...(source as object) };
  Object.defineProperty(copy, name, { value, enumerable: true, writable: true, configurable: true });
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(source)) as S;
}

export const fieldLens = <S, K extends keyof S>(name: K): Lens<S, S[K]> =>
  lens(
    (source) => source[name],
    (source, value) => withField(source, name, value),
  );

/** A lens for each field of `S`: `fields<Server>().port`. */
export const fields = <S extends object>(): Fields<S> => onDemand((name) => fieldLens<S, keyof S>(name as keyof S));

/** Every item of a list. */
export const each = <A>(): Traversal<A[], A> =>
  traversal(
    (items) => items,
    (_, items) => items,
  );

/** The key of a record that has just one, and otherwise `never`. */
type OnlyKey<S, K = keyof S> = K extends keyof S ? ([keyof S] extends [K] ? K : never) : never;

/** A record of one field, and that field's value. A record of more fields is a type error. */
export const wrapper = <S extends object>(name: OnlyKey<S>): Iso<S, S[keyof S]> =>
  iso(
    (source) => source[name as keyof S],
    (value) => ({ [name]: value }) as S,
  );

/** The kind of optic that composing `Outer` with `Inner` gives. */
type Through<Outer, S, Inner> =
  Inner extends Traversal<infer Held, infer A>
    ? [Outer, Inner] extends [Lens<S, Held>, Lens<Held, A>]
      ? Lens<S, A>
      : [Outer, Inner] extends [Optional<S, Held>, Optional<Held, A>]
        ? Optional<S, A>
        : Traversal<S, A>
    : never;

/** Each of `Optics`, composed behind `Outer`. */
type Lifted<Outer, S, Optics> = { readonly [K in keyof Optics]: Through<Outer, S, Optics[K]> };

/** What every optic from `S` is, whatever its focus. */
interface From<S> {
  /** As in a `Traversal`. */
  readonly getAll: (source: S) => unknown[];
  /** As in a `Traversal`. */
  readonly set: (source: S, value: never) => S;
}

/** A record's optics, as optics of an outer type that holds the record. */
export function lift<S, A, Outer, Optics extends { readonly [K in keyof Optics]: From<A> }>(
  outer: Outer & Traversal<S, A>,
  optics: Optics,
): Lifted<Outer, S, Optics> {
  return onDemand((name) => outer.compose(optics[name as keyof Optics] as unknown as Traversal<A, unknown>));
}
