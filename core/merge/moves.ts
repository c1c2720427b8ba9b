// Entries that changed their order where that has a meaning: in a list, among twins, or by the program's rules.
import { type Origin, orderMatters } from '../document/index.js';
import { type Delta, type Slot, unmoved } from '../tree/index.js';
import { slotId } from './pairing.js';

type Pair = readonly [before: Slot, after: Slot];

export interface Reordering {
  /** The entries of one list or map whose order matters, as the second file has them. */
  readonly entries: readonly Slot[];
  /** The fewest entries that must have moved. */
  readonly moved: readonly Pair[];
}

/** Past this many entries, a map is not searched for pairs whose order matters. */
const MOST_MEMBERS = 2000;

function pairsIn({ before, after, matching, inner }: Delta<Slot>): Pair[] {
  if (!matching) return [[before, after]];
  return matching.origins.flatMap((origin, i): Pair[] => {
    const [old, now, delta] = [matching.olds[origin], matching.news[i]!, inner.get(i)];
    if (!old) return [];
    if (matching.isList || !(old.repeated || now.repeated)) return [[old, now]];
    return delta ? pairsIn(delta) : old.occurrences().map((twin, j) => [twin, now.occurrences()[j]!]);
  });
}

function movedAmong(pairs: readonly Pair[]): Pair[] {
  const still = unmoved(pairs.map(([old]) => old.place.from));
  return pairs.filter(([old]) => !still.has(old.place.from));
}

/** The members of a map that have passed, or been passed by, one whose order against them matters. */
function crossedIn(origin: Origin, delta: Delta<Slot>): Pair[] {
  const pairs = pairsIn(delta).sort(([, a], [, b]) => a.place.from - b.place.from);
  const crossed = new Set<Pair>();
  for (const mover of pairs.length > MOST_MEMBERS ? [] : movedAmong(pairs)) {
    for (const other of pairs) {
      const passed = mover[0].place.from < other[0].place.from !== mover[1].place.from < other[1].place.from;
      const [a, b] = [mover[1].place.node, other[1].place.node];
      if (passed && (a.key === b.key || orderMatters(origin, a, b))) crossed.add(mover).add(other);
    }
  }
  return pairs.filter((pair) => crossed.has(pair));
}

/** In the order of the text. A twin that is new has crossed nothing, but must keep its place among those that have. */
function withTwins(entries: readonly Slot[]): Slot[] {
  const named = entries.map((entry) => (entry.parent?.repeated ? entry.parent : entry));
  return [...new Map(named.map((each) => [slotId(each), each])).values()]
    .flatMap((each) => each.occurrences())
    .sort((a, b) => a.place.from - b.place.from);
}

export function reorderingsIn(origin: Origin, delta: Delta<Slot> | undefined, inOrderedMap = false): Reordering[] {
  if (!delta?.matching) return [];
  const { isList } = delta.matching;
  const hasRules = !isList && (origin.program?.order ?? origin.syntax.order) !== undefined;
  const ordered = hasRules && delta.matching.news.length <= MOST_MEMBERS / 2;
  // The twins in such a map are judged with its other members.
  const pairs = ordered
    ? crossedIn(origin, delta)
    : isList && !(inOrderedMap && delta.after.repeated)
      ? pairsIn(delta)
      : [];
  const moved = movedAmong(pairs);
  const entries = isList ? delta.matching.news : withTwins(pairs.map(([, after]) => after));
  const below = [...delta.inner.values()].flatMap((inner) => reorderingsIn(origin, inner, ordered));
  return moved.length > 0 ? [{ entries, moved }, ...below] : below;
}
