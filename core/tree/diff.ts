// The one diff. It compares entries, be they the slots of two files or the parts of two plain values.
import { alignItems } from './align.js';
import type { Fold } from './names.js';
import type { Step, Value } from './value.js';

/** What the diff needs to know of an entry. A `Slot` is one. */
export interface Diffable<Self> {
  readonly kind: 'scalar' | 'map' | 'list';
  readonly step: Step | undefined;
  /** A list that exists only because its name stands more than once. It may be compared with a single entry. */
  readonly repeated: boolean;
  children(): Self[];
  toValue(): Value;
}

export interface DiffRules<B> {
  readonly fold?: Fold | undefined;
  /** Whether there is no need to look into the two. It decides for scalars. */
  same(before: B, after: B): boolean;
  /** Whether two maps differ so that one replaces the other. */
  replaces?(before: B, after: B): boolean;
  /** Set where two items that have little in common must not be taken for one that changed. */
  readonly strict?: boolean;
}

/** The entries of two collections, and which continues which. */
interface Matching<B> {
  readonly isList: boolean;
  readonly olds: readonly B[];
  readonly news: readonly B[];
  /** For each new entry the index of the old one that it continues, or -1. */
  readonly origins: readonly number[];
}

/** How two entries differ. Without a `matching`, one replaces the other. */
export interface Delta<B> {
  readonly before: B;
  readonly after: B;
  readonly matching?: Matching<B>;
  /** By the index of the new entry. */
  readonly inner: ReadonlyMap<number, Delta<B>>;
}

const NONE = new Map<number, never>();

/** An entry that is no list counts as a list of one. */
export const itemsOf = <B extends Diffable<B>>(entry: B): B[] => (entry.kind === 'list' ? entry.children() : [entry]);

/** Members are matched by name, and items by what identifies them. Undefined for entries of different kinds. */
export function match<B extends Diffable<B>>(before: B, after: B, rules: DiffRules<B>): Matching<B> | undefined {
  if (before.kind === 'map' && after.kind === 'map') {
    if (rules.replaces?.(before, after)) return undefined;
    const [olds, news] = [before.children(), after.children()];
    const nameOf = ({ step }: B): string => rules.fold?.(step as string) ?? (step as string);
    const indexes = new Map(olds.map((old, i) => [nameOf(old), i]));
    function take(name: string): number {
      const index = indexes.get(name) ?? -1;
      indexes.delete(name);
      return index;
    }
    return { isList: false, olds, news, origins: news.map((now) => take(nameOf(now))) };
  }
  if (!(before.repeated || after.repeated || (before.kind === 'list' && after.kind === 'list'))) return undefined;
  const [olds, news] = [itemsOf(before), itemsOf(after)];
  const valuesOf = (items: B[]): Value[] => items.map((item) => item.toValue());
  return { isList: true, olds, news, origins: alignItems(valuesOf(olds), valuesOf(news), rules.strict) };
}

/** Undefined where the rules see no difference. */
export function diff<B extends Diffable<B>>(before: B, after: B, rules: DiffRules<B>): Delta<B> | undefined {
  if (rules.same(before, after)) return undefined;
  const matching = match(before, after, rules);
  if (!matching) return { before, after, inner: NONE };
  const inner = new Map<number, Delta<B>>();
  matching.origins.forEach((origin, i) => {
    const delta = origin < 0 ? undefined : diff(matching.olds[origin]!, matching.news[i]!, rules);
    if (delta) inner.set(i, delta);
  });
  return { before, after, matching, inner };
}

/** The indexes of the old entries that no new one continues. */
export function removedIn({ olds, origins }: Matching<unknown>): number[] {
  const continued = new Set(origins);
  return [...olds.keys()].filter((i) => !continued.has(i));
}

/** One entry that differs. `within` has the map or list that holds it, on each side. */
export interface Discrepancy<B> {
  readonly before: B | undefined;
  readonly after: B | undefined;
  readonly within: Delta<B> | undefined;
}

/** The entries that were added, removed or replaced, in the order of the new side. Each of several twins counts alone. */
export function discrepanciesIn<B extends Diffable<B>>(top: Delta<B> | undefined): Discrepancy<B>[] {
  const found: Discrepancy<B>[] = [];
  const singly = (entry: B): B[] => (entry.repeated ? entry.children() : [entry]);

  function visit(delta: Delta<B>, outer: Delta<B> | undefined): void {
    const { before, after, matching, inner } = delta;
    if (!matching) return void found.push({ before, after, within: outer });
    const within = before.repeated || after.repeated ? outer : delta;
    const removed = removedIn(matching).reverse();
    const passTo = (end: number): void => {
      while (removed.at(-1)! < end)
        for (const old of singly(matching.olds[removed.pop()!]!)) found.push({ before: old, after: undefined, within });
    };
    matching.origins.forEach((origin, i) => {
      passTo(origin);
      if (origin < 0)
        for (const now of singly(matching.news[i]!)) found.push({ before: undefined, after: now, within });
      else if (inner.has(i)) visit(inner.get(i)!, within);
    });
    passTo(Infinity);
  }

  if (top) visit(top, undefined);
  return found;
}
