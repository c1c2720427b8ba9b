import type { Naming } from './naming.js';
import type { Node } from './node.js';
import { Place } from './place.js';
import { Slot } from './slot.js';
import type { Path } from './value.js';

/** A parsed text, seen both as it is written (`top`, places) and as the data it means (`root`, slots). */
export class Tree {
  readonly top: Place;
  readonly root: Slot;
  #anchors: Map<string, Place[]> | undefined;

  constructor(
    node: Node,
    readonly naming: Naming,
    /** For a commented-out entry: the tree that it lies in and where, since its aliases may refer to that. */
    readonly host?: { readonly tree: Tree; readonly at: number },
  ) {
    this.top = new Place(node);
    this.root = new Slot(this, undefined, undefined, [this.top]);
  }

  find(path: Path): Slot | undefined {
    return path.reduce<Slot | undefined>((slot, step) => slot?.get(step), this.root);
  }

  /** The deepest slot on a path that exists, and the steps that are left. */
  descend(path: Path): [Slot, Path] {
    let slot = this.root;
    for (const [i, step] of path.entries()) {
      const child = slot.get(step);
      if (!child) return [slot, path.slice(i)];
      slot = child;
    }
    return [slot, []];
  }

  /** The slot that a place is written for. Where it has none (an overridden key, an unread line), its parent's. */
  slotOf(place: Place): Slot {
    if (!place.parent) return this.root;
    const parent = this.slotOf(place.parent);
    const holds = (slot: Slot | undefined): boolean =>
      slot?.places.some(({ from, node }) => from === place.from && node === place.node) ?? false;
    const slot = parent.get(place.node.key ?? place.index);
    // In TOML, a map that follows a list of its name is part of that list's last item.
    const partOfItem = slot?.kind === 'list' && place.node.kind === 'map';
    if (slot && !slot.repeated && !partOfItem && holds(slot)) return slot;
    return (place.node.key === undefined ? parent : slot)?.items().find(holds) ?? parent;
  }

  /** Every node that carries this anchor, in text order. */
  anchored(name: string): readonly Place[] {
    if (!this.#anchors) collectAnchors(this.top, (this.#anchors = new Map()));
    return this.#anchors.get(name) ?? [];
  }

  /** What an alias stands for. Any other place stands for itself, and so does an alias that leads nowhere. */
  resolve(place: Place): Place {
    if (place.node.kind !== 'alias') return place;
    const { host } = this;
    if (host && place.top !== this.top) return host.tree.resolve(place);
    const name = String(place.node.value);
    return this.#target(name, place.from) ?? (host && host.tree.#target(name, host.at)) ?? place;
  }

  /** The last anchor of this name before `at`, unless it holds `at` or lies in an earlier document. */
  #target(name: string, at: number): Place | undefined {
    const places = this.anchored(name);
    let [low, high] = [0, places.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (places[middle]!.from < at) low = middle + 1;
      else high = middle;
    }
    const target = places[low - 1];
    const start = this.top.node.traits.documents ? (this.top.childBefore(at)?.from ?? 0) : 0;
    return target && target.from >= start && target.to <= at ? target : undefined;
  }
}

function collectAnchors(place: Place, anchors: Map<string, Place[]>): void {
  const { traits, children } = place.node;
  if (traits.anchor !== undefined && !anchors.get(traits.anchor)?.push(place)) anchors.set(traits.anchor, [place]);
  children.forEach((child, i) => child.links > 0 && collectAnchors(place.child(i)!, anchors));
}
