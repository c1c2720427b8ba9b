// Every optic is one kind of object at run time. The five interfaces say what each kind promises.
import { type Result, success } from './result.js';

/** Tells a lens from an optional for the compiler. It does not exist at run time. */
declare const total: unique symbol;

/** Focuses on any number of `A`s in an `S`. No method changes its input, and one that changes nothing returns it. */
export interface Traversal<S, A> {
  /** Every focus, in order. */
  readonly getAll: (source: S) => A[];
  /** The source with `value` at every focus. */
  readonly set: (source: S, value: A) => S;
  /** The source with `change` applied to every focus. */
  readonly modify: (source: S, change: (value: A) => A) => S;
  /** Stops at the first failure, and gives that. */
  readonly tryModify: <E>(source: S, change: (value: A) => Result<A, E>) => Result<S, E>;
  /** Waits for each change before it starts the next. */
  readonly modifyAsync: (source: S, change: (value: A) => A | PromiseLike<A>) => Promise<S>;
  /** Focuses on all that `inner` finds in each focus. */
  compose<B>(inner: Traversal<A, B>): Traversal<S, B>;
}

/** Focuses on one `A` or none. Where there is none, `set` does nothing. */
export interface Optional<S, A> extends Traversal<S, A> {
  /** The focus, or undefined where there is none. */
  readonly get: (source: S) => A | undefined;
  /** Focuses further in. There is still at most one focus. */
  compose<B>(inner: Optional<A, B>): Optional<S, B>;
  /** With a traversal, the result is a traversal. */
  compose<B>(inner: Traversal<A, B>): Traversal<S, B>;
}

/** Focuses on exactly one `A`. */
export interface Lens<S, A> extends Optional<S, A> {
  readonly [total]: true;
  /** The focus. */
  readonly get: (source: S) => A;
  /** Focuses further in. Two lenses give a lens. */
  compose<B>(inner: Lens<A, B>): Lens<S, B>;
  /** With a prism or an optional, the result is an optional. */
  compose<B>(inner: Optional<A, B>): Optional<S, B>;
  /** With a traversal, the result is a traversal. */
  compose<B>(inner: Traversal<A, B>): Traversal<S, B>;
}

/** Some `S`s are an `A`, and every `A` makes an `S`. */
export interface Prism<S, A> extends Optional<S, A> {
  /** The `S` that this `A` makes. */
  readonly build: (value: A) => S;
  /** Focuses further in. Two prisms give a prism. */
  compose<B>(inner: Prism<A, B>): Prism<S, B>;
  /** With a lens or an optional, the result is an optional. */
  compose<B>(inner: Optional<A, B>): Optional<S, B>;
  /** With a traversal, the result is a traversal. */
  compose<B>(inner: Traversal<A, B>): Traversal<S, B>;
}

/** An `S` and an `A` are the same thing in two forms. */
export interface Iso<S, A> extends Lens<S, A>, Prism<S, A> {
  /** The source in its other form. `build` undoes it. */
  readonly get: (source: S) => A;
  /** Focuses further in. The result is of the same kind as `inner`: here, an iso. */
  compose<B>(inner: Iso<A, B>): Iso<S, B>;
  /** With a lens, the result is a lens. */
  compose<B>(inner: Lens<A, B>): Lens<S, B>;
  /** With a prism, the result is a prism. */
  compose<B>(inner: Prism<A, B>): Prism<S, B>;
  /** With an optional, the result is an optional. */
  compose<B>(inner: Optional<A, B>): Optional<S, B>;
  /** With a traversal, the result is a traversal. */
  compose<B>(inner: Traversal<A, B>): Traversal<S, B>;
}

type Essence<S, A> = Pick<Traversal<S, A>, 'getAll' | 'modify'> & { readonly build?: (value: A) => S };

function optic<S, A>({ getAll, modify, build }: Essence<S, A>): Traversal<S, A> & Pick<Optional<S, A>, 'get'> {
  // An effect cannot pass through `modify`, so the new values are worked out first and then put in their places.
  const refill = (source: S, values: readonly A[]): S => {
    let next = 0;
    return modify(source, () => values[next++] as A);
  };
  return {
    ...(build && { build }),
    getAll,
    modify,
    get: (source) => getAll(source)[0],
    set: (source, value) => modify(source, () => value),
    tryModify(source, change) {
      const values: A[] = [];
      for (const value of getAll(source)) {
        const result = change(value);
        if (!result.ok) return result;
        values.push(result.value);
      }
      return success(refill(source, values));
    },
    async modifyAsync(source, change) {
      const values: A[] = [];
      for (const value of getAll(source)) values.push(await change(value));
      return refill(source, values);
    },
    compose<B>(inner: Essence<A, B>) {
      const buildInner = inner.build;
      return optic<S, B>({
        getAll: (source) => getAll(source).flatMap((value) => inner.getAll(value)),
        modify: (source, change) => modify(source, (value) => inner.modify(value, change)),
        build: build && buildInner && ((value) => build(buildInner(value))),
      });
    },
  };
}

/** `setAll` gets as many values as `getAll` gave, in the same order. */
function essence<S, A>(getAll: (source: S) => readonly A[], setAll: (source: S, values: A[]) => S): Essence<S, A> {
  return {
    getAll: (source) => [...getAll(source)],
    modify(source, change) {
      const before = getAll(source);
      const after = before.map((value) => change(value));
      return after.every((value, i) => Object.is(value, before[i])) ? source : setAll(source, after);
    },
  };
}

const one = <S, A>(getAll: (source: S) => A[], set: (source: S, value: A) => S): Essence<S, A> =>
  essence(getAll, (source, [value]) => set(source, value as A));

const present = <A>(value: A | undefined): A[] => (value === undefined ? [] : [value]);

/** A traversal from a getter and a setter. `setAll` gets as many values as `getAll` gave, in the same order. */
export function traversal<S, A>(
  getAll: (source: S) => readonly A[],
  setAll: (source: S, values: A[]) => S,
): Traversal<S, A> {
  return optic(essence(getAll, setAll));
}

/** An optional from a getter that gives undefined where there is no focus. `set` is only called where there is one. */
export function optional<S, A>(get: (source: S) => A | undefined, set: (source: S, value: A) => S): Optional<S, A> {
  return optic(one((source) => present(get(source)), set)) as Optional<S, A>;
}

/** A lens from a getter and a setter. `set` must give a new source, and leave the old one as it is. */
export function lens<S, A>(get: (source: S) => A, set: (source: S, value: A) => S): Lens<S, A> {
  return optic(one((source) => [get(source)], set)) as Lens<S, A>;
}

/** A prism from `build` and its inverse, `match`, which gives undefined for a source that is no `A`. */
export function prism<S, A>(match: (source: S) => A | undefined, build: (value: A) => S): Prism<S, A> {
  const getAll = (source: S): A[] => present(match(source));
  return optic({ ...one(getAll, (_, value) => build(value)), build }) as Prism<S, A>;
}

/** An iso from two conversions, each of which must undo the other. */
export function iso<S, A>(get: (source: S) => A, build: (value: A) => S): Iso<S, A> {
  const getAll = (source: S): A[] => [get(source)];
  return optic({ ...one(getAll, (_, value) => build(value)), build }) as Iso<S, A>;
}
