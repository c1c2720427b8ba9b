// Two files side by side: how they differ, and which entry of one is which of the other.
import { type ConfigFile, readingOf } from '../document/index.js';
import { type Delta, diff, type DiffRules, equal, isMap, match, type Slot } from '../tree/index.js';

/** Identifies a slot within its file. Slots are made on demand, so two objects may stand for the same one. */
export const slotId = (slot: Slot): string =>
  `${slot.place.from} ${slot.place.depth} ${slot.repeated} ${slot.lender?.parent?.place.from} ${slot.lender?.step}`;

/** The map or list that holds an entry. Twins lie directly in their map. */
export const holderOf = ({ parent }: Slot): Slot | undefined => (parent?.repeated ? parent.parent : parent);

/** Undefined for an item of a list. */
export function slotKey(slot: Slot): string | undefined {
  const step = slot.parent?.repeated ? slot.parent.step : slot.step;
  return typeof step === 'string' ? step : undefined;
}

interface Options {
  /** Set where a value that is only shown through an alias is compared too. */
  readonly throughAliases?: boolean;
  /** Unset where the second file is the first after some edits, so that an item in its old place is the same one. */
  readonly strict?: boolean;
}

export class Pairing {
  readonly #rules: DiffRules<Slot>;
  readonly #items = new Map<string, Map<number, Slot>>();

  constructor(
    readonly first: ConfigFile,
    readonly second: ConfigFile,
    { throughAliases = false, strict = true }: Options = {},
  ) {
    const textOf = ({ text }: ConfigFile, { place: { valueSpan } }: Slot) => text.slice(valueSpan.from, valueSpan.to);
    const isPlain = ({ places, place, lender }: Slot): boolean =>
      places.length === 1 && !(throughAliases && (place.node.links > 0 || lender));
    const same = (a: Slot, b: Slot): boolean => {
      if (!throughAliases && ((a.alias !== undefined && a.alias === b.alias) || (a.inherited && b.inherited)))
        return true;
      if (a.kind !== b.kind || a.place.node.traits.tag !== b.place.node.traits.tag) return false;
      if (a.kind !== 'scalar') return isPlain(a) && isPlain(b) && textOf(first, a) === textOf(second, b);
      if (!equal(a.toValue(), b.toValue())) return false;
      // Other quotes may turn a reference into text. Of a file with an unknown name, that may not be known.
      const [left, right] = [readingOf(first, a), readingOf(second, b)];
      return !left || !right || left.expands === right.expands;
    };
    const { fold, columns, variants } = first.syntax;
    // A record with no field in common is another kind of row.
    const replaces = (a: Slot, b: Slot): boolean => {
      const [old, now] = (columns || variants) && typeof a.step === 'number' ? [a.toValue(), b.toValue()] : [];
      return isMap(old) && isMap(now) && !equal(Object.keys(old).sort(), Object.keys(now).sort());
    };
    this.#rules = { fold, same, strict, replaces };
  }

  /** How two entries differ: by default the whole files. */
  delta(a = this.first.tree.root, b = this.second.tree.root): Delta<Slot> | undefined {
    return diff(a, b, this.#rules);
  }

  /** The entry of the second file that continues this one of the first. */
  counterpart(slot: Slot): Slot | undefined {
    const holder = holderOf(slot);
    if (!holder) return this.second.tree.root;
    const [other, key] = [this.counterpart(holder), slotKey(slot)];
    const named = key === undefined ? other : other?.get(key);
    if (!named || (key !== undefined && !named.repeated && !slot.parent!.repeated)) return named;
    const list = typeof slot.step === 'number' ? slot.parent! : slot;
    return this.#itemsOf(list, named).get(list === slot ? 0 : (slot.step as number));
  }

  /** The items of `other` by the index of the item of `list` that each continues. */
  #itemsOf(list: Slot, other: Slot): Map<number, Slot> {
    if (!this.#items.has(slotId(list))) {
      const matching = match(list, other, this.#rules);
      this.#items.set(
        slotId(list),
        new Map(matching?.isList ? matching.origins.map((old, i) => [old, matching.news[i]!]) : []),
      );
    }
    return this.#items.get(slotId(list))!;
  }
}
