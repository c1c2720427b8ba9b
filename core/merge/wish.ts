// A wish says how one part of a file is to become like a part of another, the model.
import type { Slot } from '../tree/index.js';
import { slotKey } from './pairing.js';

/** Without a model, the target is removed. */
export interface WishToChange {
  readonly kind: 'change';
  readonly model: Slot | undefined;
  readonly target: Slot;
}

export interface WishToAdd {
  readonly kind: 'add';
  readonly model: Slot;
  /** The list that gets it, or the nearest map above it that exists. */
  readonly target: Slot;
  /** The keys that lead there from that map, its own last. None for an item of a list. */
  readonly keys: readonly string[];
  /** Set where it joins any entries of its name. Otherwise it takes their place. */
  readonly joins: boolean;
}

export interface WishToOrder {
  readonly kind: 'order';
  /** Siblings, in the order that their counterparts are to have. */
  readonly models: readonly Slot[];
}

export type Wish = WishToChange | WishToAdd | WishToOrder;

export function wishToAdd(model: Slot, target: Slot, above: readonly string[] = []): WishToAdd {
  const key = slotKey(model);
  const joins = key === undefined || model.parent!.repeated || (above.length === 0 && target.get(key) !== undefined);
  return { kind: 'add', model, target, keys: key === undefined ? above : [...above, key], joins };
}
