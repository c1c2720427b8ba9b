// Compares my changes with theirs, and decides what becomes of each.
import { type ConfigFile, winnerAmong } from '../document/index.js';
import {
  type Discrepancy,
  discrepanciesIn,
  equal,
  identified,
  itemsOf,
  type Path,
  type Slot,
  type Value,
} from '../tree/index.js';
import { Mentions } from './mentions.js';
import { type Reordering, reorderingsIn } from './moves.js';
import { holderOf, Pairing, slotId, slotKey } from './pairing.js';
import { type Wish, type WishToAdd, wishToAdd } from './wish.js';

/** What became of one setting in a merge. */
export interface Note {
  /**
   * The result has my version of a setting that is `carried` (my change applies as it is), in `conflict` (we both
   * changed it), `dropped` (they no longer have it) or `renamed`. It has their version of a `new-default` (only they
   * changed it), of one that is `new`, and of one that is `gone` (they removed it, and I had not changed it).
   */
  readonly kind: 'carried' | 'conflict' | 'dropped' | 'renamed' | 'new-default' | 'new' | 'gone';
  /** In my file, if that has the setting. */
  readonly path: Path;
  /** Its value in my file, if that has it. */
  readonly mine?: Value;
  /** Its value in the new template, if that has it. */
  readonly theirs?: Value;
  /** Its value in the old template, if that has it. */
  readonly base?: Value;
  /** Set where it is the setting's place among its siblings that differs, and not its value. */
  readonly moved?: boolean;
  /** Where a renamed setting seems to live on. */
  readonly to?: Path;
  /** Set where a change of mine could not be written, and says why. */
  readonly reason?: string;
}

/** A note, with what it takes to give their file my version of it. */
export interface Verdict {
  readonly note: Note;
  readonly wish: Wish | undefined;
}

interface Sides {
  readonly mine?: Slot | undefined;
  readonly theirs?: Slot | undefined;
  readonly base?: Slot | undefined;
}

function noteOn(kind: Note['kind'], sides: Sides): Note {
  const present = Object.entries(sides).filter((side): side is [string, Slot] => side[1] !== undefined);
  const { path } = (sides.mine ?? sides.base ?? sides.theirs)!;
  return { kind, path, ...Object.fromEntries(present.map(([side, slot]) => [side, slot.toValue()])) };
}

const ancestorsOf = (slot: Slot | undefined): Slot[] => (slot ? [slot, ...ancestorsOf(holderOf(slot))] : []);

/** Part of an item, or of a block with a header such as `location /api`, means nothing without the rest. */
const isIndivisible = (slot: Slot): boolean =>
  typeof slot.step === 'number' ||
  slot.kind === 'list' ||
  (!slot.place.node.traits.open && !!slotKey(slot)?.includes(' '));

export class ThreeWay {
  readonly verdicts: Verdict[] = [];
  readonly #mineToTheirs: Pairing;
  readonly #inTheirs: Mentions;
  /** The entries of the old template that I changed or removed, and those of the new one that I added too. */
  readonly #settled = new Set<string>();

  constructor(
    private readonly mine: ConfigFile,
    private readonly theirs: ConfigFile,
    base: ConfigFile | undefined,
  ) {
    this.#mineToTheirs = new Pairing(mine, theirs);
    this.#inTheirs = new Mentions(theirs);
    if (base) this.#withBase(base);
    else this.#withoutBase(mine.tree.root, theirs.tree.root, new Mentions(mine));
  }

  #add(kind: Note['kind'], sides: Sides, wish?: Wish): void {
    this.verdicts.push({ note: noteOn(kind, sides), wish });
  }

  /** Compares two parts that have no common base, so every difference needs a decision. `old` is as for `#onlyMine`. */
  #withoutBase(myPart: Slot, theirPart: Slot, old: Mentions | undefined): void {
    const delta = new Pairing(this.theirs, this.mine).delta(theirPart, myPart);
    for (const { before: theirs, after: mine, within } of discrepanciesIn(delta)) {
      if (theirs)
        this.#add(mine ? 'conflict' : 'new', { mine, theirs }, { kind: 'change', model: mine, target: theirs });
      else this.#onlyMine(wishToAdd(mine!, within!.before), old);
    }
    for (const reordering of reorderingsIn(this.mine.origin, delta)) this.#reordered('conflict', reordering);
  }

  #reordered(kind: Note['kind'], { entries, moved }: Reordering): void {
    const note = { ...noteOn(kind, { mine: moved[0]![1] }), moved: true };
    this.verdicts.push({ note, wish: { kind: 'order', models: entries } });
  }

  #withBase(base: ConfigFile): void {
    const [toMine, toTheirs] = [new Pairing(base, this.mine), new Pairing(base, this.theirs)];
    const [myDelta, inBase] = [toMine.delta(), new Mentions(base)];
    const theirChanges = discrepanciesIn(toTheirs.delta());
    const theirAdditions = new Set(theirChanges.flatMap(({ before, after }) => (before ? [] : slotId(after!))));

    for (const { before, after: mine, within } of discrepanciesIn(myDelta)) {
      if (before) this.#settled.add(slotId(before));
      const [holder, theirs] = [within && toTheirs.counterpart(within.before), before && toTheirs.counterpart(before)];
      if (before && theirs) this.#changedByMe(before, mine, theirs, toTheirs);
      else if (!mine) this.#add('carried', { base: before });
      else if (!before && holder?.kind === within!.after.kind) this.#addedByMe(mine, holder, theirAdditions, inBase);
      else {
        const kept = slotKey(mine) !== undefined && this.#inTheirs.has(mine.path);
        this.#add(
          !kept ? 'dropped' : before ? 'conflict' : 'carried',
          { mine, base: before },
          this.#wishToRestore(mine, within!.before, toTheirs),
        );
      }
    }
    for (const reordering of reorderingsIn(this.mine.origin, myDelta)) this.#reordered('carried', reordering);
    for (const change of theirChanges) this.#changedByThem(change, toMine, toTheirs);
  }

  #changedByMe(base: Slot, mine: Slot | undefined, theirs: Slot, toTheirs: Pairing): void {
    const agreed = mine !== undefined && this.#agree(this.#mineToTheirs, mine, theirs);
    const kind = agreed || this.#agree(toTheirs, base, theirs) ? 'carried' : 'conflict';
    this.#add(kind, { mine, theirs, base }, agreed ? undefined : { kind: 'change', model: mine, target: theirs });
  }

  #agree(pairing: Pairing, a: Slot, b: Slot): boolean {
    return discrepanciesIn(pairing.delta(a, b)).length === 0;
  }

  #addedByMe(mine: Slot, holder: Slot, theirAdditions: ReadonlySet<string>, inBase: Mentions): void {
    const theirs = this.#sameAddition(mine, holder, theirAdditions);
    if (theirs) {
      this.#settled.add(`theirs ${slotId(theirs)}`);
      if (this.#agree(this.#mineToTheirs, mine, theirs)) this.#add('carried', { mine, theirs });
      else this.#withoutBase(mine, theirs, inBase);
      return;
    }
    this.#onlyMine(wishToAdd(mine, holder), inBase);
  }

  /** `old` says which settings they once had. A section that they have commented out is judged setting by setting. */
  #onlyMine(wish: WishToAdd, old: Mentions | undefined): void {
    const { model: mine, target, keys, joins } = wish;
    const isMentioned = !joins && this.#inTheirs.has([...target.path, ...keys]);
    const members =
      mine.kind === 'map' && !joins && (isMentioned || old?.has(mine.path)) && !isIndivisible(mine)
        ? mine.children()
        : [];
    if (members.length > 0 && members.every(({ repeated, inherited }) => !repeated && !inherited))
      return members.forEach((member) => this.#onlyMine(wishToAdd(member, target, keys), old));
    this.#add(!joins && !isMentioned && old?.has(mine.path) ? 'dropped' : 'carried', { mine }, wish);
  }

  /** The entry that they added where I added this one, unless the two can stand side by side. */
  #sameAddition(mine: Slot, holder: Slot, theirAdditions: ReadonlySet<string>): Slot | undefined {
    const key = slotKey(mine);
    const named = key === undefined ? holder : holder.get(key);
    const all =
      !named || theirAdditions.size === 0 ? [] : key === undefined || named.repeated ? itemsOf(named) : [named];
    const rivals = all.filter(
      (each) => theirAdditions.has(slotId(each)) && !this.#settled.has(`theirs ${slotId(each)}`),
    );
    if (rivals.length === 0) return undefined;
    const { origin } = this.mine;
    const addsUp =
      origin.program?.duplicates !== undefined &&
      mine.kind === 'scalar' &&
      !winnerAmong(origin, mine.place.node, holder.place.node);
    if (key !== undefined && !mine.parent!.repeated && !named!.repeated && !addsUp) return rivals[0];
    const values = rivals.map((each) => each.toValue());
    const value = mine.toValue();
    return rivals.find((_, i) => equal(values[i], value)) ?? rivals[identified(values, [value])[0]?.[0] ?? -1];
  }

  /** The wish that brings back an entry of mine whose parent they removed, with as few of its ancestors as it needs. */
  #wishToRestore(mine: Slot, baseHolder: Slot, toTheirs: Pairing): Wish {
    const [mines, bases] = [ancestorsOf(mine), ancestorsOf(baseHolder)];
    const kept = bases.findIndex((each, i) => toTheirs.counterpart(each)?.kind === mines[i + 1]!.kind);
    if (kept < 0) return { kind: 'change', model: mines.at(-1), target: this.theirs.tree.root };
    const missing = mines.slice(0, kept + 1);
    // What was one of several twins comes back whole, or it would be taken for a twin that they kept.
    const whole = Math.max(
      0,
      missing.findLastIndex((each, i) => isIndivisible(each) || bases[i - 1]?.parent?.repeated),
    );
    const above = missing.slice(whole + 1).map((each) => slotKey(each)!);
    const wish = wishToAdd(missing[whole]!, toTheirs.counterpart(bases[kept]!)!, above.reverse());
    // What they put in the place of my map or list makes way for it.
    return toTheirs.counterpart(bases[kept - 1] ?? bases[kept]!) && kept > 0 ? { ...wish, joins: false } : wish;
  }

  #changedByThem({ before: base, after: theirs, within }: Discrepancy<Slot>, toMine: Pairing, toTheirs: Pairing): void {
    const settled = ancestorsOf(base ?? within!.before).some((each) => this.#settled.has(slotId(each)));
    if (settled || (theirs && this.#settled.has(`theirs ${slotId(theirs)}`))) return;
    const mine = base && toMine.counterpart(base);
    if (theirs)
      this.#add(base ? 'new-default' : 'new', { mine, theirs, base }, { kind: 'change', model: mine, target: theirs });
    else this.#add('gone', { mine, base }, mine && this.#wishToRestore(mine, within!.before, toTheirs));
  }
}
