// Lenses whose own getter and setter may fail or wait. For a change that does, every optic has its methods.
import type { Lens } from './optic.js';
import { type Result, success } from './result.js';

/** A value, or a promise of one. */
type Awaitable<T> = T | PromiseLike<T>;

/** A `Lens` and an `AsyncLens` are both such a pair. */
interface AsyncAccessors<S, A> {
  /** Reads the focus. */
  readonly get: (source: S) => Awaitable<A>;
  /** Gives a source that has `value` as its focus. */
  readonly set: (source: S, value: A) => Awaitable<S>;
}

/** A lens whose getter and setter may wait. Whatever throws or rejects on the way rejects the result. */
export interface AsyncLens<S, A> {
  /** Reads the focus. */
  readonly get: (source: S) => Promise<A>;
  /** Gives a source that has `value` as its focus. */
  readonly set: (source: S, value: A) => Promise<S>;
  /** Reads the focus, waits for `change`, and sets what that gives. */
  readonly modify: (source: S, change: (value: A) => Awaitable<A>) => Promise<S>;
  /** Focuses further in. */
  compose<B>(inner: AsyncLens<A, B> | Lens<A, B>): AsyncLens<S, B>;
}

/** A lens from a getter and a setter that may give promises, or from a plain lens. */
export function asyncLens<S, A>({ get, set }: AsyncAccessors<S, A>): AsyncLens<S, A> {
  const modify: AsyncLens<S, A>['modify'] = async (source, change) => set(source, await change(await get(source)));
  return {
    get: async (source) => get(source),
    set: async (source, value) => set(source, value),
    modify,
    compose: <B>(inner: AsyncAccessors<A, B>) =>
      asyncLens<S, B>({
        get: async (source) => inner.get(await get(source)),
        set: (source, value) => modify(source, (held) => inner.set(held, value)),
      }),
  };
}

/** A lens whose getter and setter may fail. The first failure on the way is the result. */
export interface FallibleLens<S, A, E> {
  /** Reads the focus. */
  readonly get: (source: S) => Result<A, E>;
  /** Gives a source that has `value` as its focus. */
  readonly set: (source: S, value: A) => Result<S, E>;
  /** Reads the focus, applies `change`, and sets what that gives. */
  readonly modify: (source: S, change: (value: A) => Result<A, E>) => Result<S, E>;
  /** Focuses further in. */
  compose<B>(inner: FallibleLens<A, B, E> | Lens<A, B>): FallibleLens<S, B, E>;
}

/** A getter and a setter that give results, or a plain lens. */
type FallibleAccessors<S, A, E> = Pick<FallibleLens<S, A, E>, 'get' | 'set'> | Lens<S, A>;

const andThen = <A, B, E>(result: Result<A, E>, next: (value: A) => Result<B, E>): Result<B, E> =>
  result.ok ? next(result.value) : result;

/** From a getter and a setter that give results, or from a plain lens, which never fails. */
export function fallibleLens<S, A, E>(accessors: FallibleAccessors<S, A, E>): FallibleLens<S, A, E> {
  if ('getAll' in accessors) {
    return fallibleLens<S, A, E>({
      get: (source: S) => success(accessors.get(source)),
      set: (source: S, value: A) => success(accessors.set(source, value)),
    });
  }
  const { get, set } = accessors;
  const modify: FallibleLens<S, A, E>['modify'] = (source, change) =>
    andThen(andThen(get(source), change), (value) => set(source, value));
  return {
    get,
    set,
    modify,
    compose<B>(other: FallibleAccessors<A, B, E>) {
      const inner = fallibleLens(other);
      return fallibleLens<S, B, E>({
        get: (source: S) => andThen(get(source), inner.get),
        set: (source: S, value: B) => modify(source, (held) => inner.set(held, value)),
      });
    },
  };
}
