import { childrenNamed, mergeIndexes, nameIndex } from './names.js';
import type { Naming } from './naming.js';
import type { Node } from './node.js';
import type { Place } from './place.js';
import { type Path, putKey, type Step, type Value, type ValueMap } from './value.js';

/** What a slot needs from the tree that it lies in. */
interface SlotTree {
  readonly naming: Naming;
  resolve(place: Place): Place;
  anchored(name: string): readonly Place[];
}

/** One value of the data, with the places where it is written. Slots are made on demand and are cheap. */
export class Slot {
  #recent: { step: Step; slot: Slot | undefined } | undefined;

  constructor(
    readonly tree: SlotTree,
    readonly parent: Slot | undefined,
    readonly step: Step | undefined,
    /** One place, except for a repeated name and for a collection that is written in parts. */
    readonly places: readonly Place[],
    /** A list that exists only because its name stands more than once. */
    readonly repeated = false,
    /** A key that its parent does not hold itself, but takes from a merge key. */
    readonly inherited = false,
  ) {}

  get place(): Place {
    return this.places[0]!;
  }

  get path(): Path {
    return this.parent ? [...this.parent.path, this.step!] : [];
  }

  get kind(): 'scalar' | 'map' | 'list' {
    if (this.repeated) return 'list';
    const { kind } = this.tree.resolve(this.place).node;
    return kind === 'map' || kind === 'list' ? kind : 'scalar';
  }

  /** The anchor's name, if this value is written as an alias. */
  get alias(): string | undefined {
    const { kind, value } = this.place.node;
    return kind === 'alias' ? String(value) : undefined;
  }

  /** The places that hold the content: `places`, with an alias followed. */
  get sources(): readonly Place[] {
    return this.alias === undefined ? this.places : [this.tree.resolve(this.place)];
  }

  /** The outermost slot at or above this one whose content is written elsewhere: an alias, or a key from a merge. */
  get lender(): Slot | undefined {
    return this.parent?.lender ?? (this.inherited || this.alias !== undefined ? this : undefined);
  }

  /** Whether this entry could get a twin of the same name, and so counts as a list of one. */
  get repeatable(): boolean {
    return this.tree.naming.repeats === 'list' && typeof this.step === 'string' && this.kind !== 'list';
  }

  get(step: Step): Slot | undefined {
    // Paths that follow each other mostly share their start, and a name that repeats often is slow to look up.
    if (!this.#recent || this.#recent.step !== step) this.#recent = { step, slot: this.#child(step) };
    return this.#recent.slot;
  }

  #child(step: Step): Slot | undefined {
    if (typeof step === 'number') return this.#item(step);
    if (this.kind !== 'map') return undefined;
    const { fold } = this.tree.naming;
    const places = this.sources.flatMap((source) =>
      childrenNamed(source.node, step, fold).map((i) => source.child(i)!),
    );
    return places.length > 0 ? this.#member(places) : this.#inherit().find((member) => member.step === step);
  }

  /** A map's members in file order, those it inherits last; a list's items; nothing for a scalar. */
  children(): Slot[] {
    if (this.kind !== 'map') return this.kind === 'list' ? this.items() : [];
    const groups = new Map<string, Place[]>();
    for (const source of this.sources) {
      for (const [name, indexes] of nameIndex(source.node, this.tree.naming.fold)) {
        const places = indexes.map((i) => source.child(i)!);
        const earlier = groups.get(name);
        if (earlier) for (const place of places) earlier.push(place);
        else groups.set(name, places);
      }
    }
    const own = [...groups.values()].map((places) => this.#member(places));
    return own.concat(this.#inherit().filter((member) => !groups.has(member.step as string)));
  }

  /** A list's items. A repeatable entry is its own only item. */
  items(): Slot[] {
    if (this.repeated) return this.places.map((place, i) => new Slot(this.tree, this, i, [place]));
    if (this.kind !== 'list') return this.repeatable ? [this] : [];
    const groups: Place[][] = [];
    for (const source of this.sources) {
      if (source.node.kind === 'map') groups.at(-1)?.push(source);
      else for (const child of source.children) if (child.node.kind !== 'unread') groups.push([child]);
    }
    return groups.map((places, i) => new Slot(this.tree, this, i, places));
  }

  /** Each twin of a repeated name, or else this slot alone. */
  occurrences(): Slot[] {
    return this.repeated ? this.items() : [this];
  }

  /** The merge keys of a map. */
  merges(): Slot[] {
    if (this.tree.naming.repeats !== 'last') return [];
    const source = this.sources[0]!;
    return mergeIndexes(source.node).map((i) => new Slot(this.tree, this, '<<', [source.child(i)!]));
  }

  /** Fresh plain data, built on each call. */
  toValue(): Value {
    const { naming } = this.tree;
    const { node } = this.place;
    if (naming.repeats === 'last' && !naming.fold && node.links === 0) return plainValue(node);
    const { kind } = this;
    if (kind === 'list') return this.items().map((item) => item.toValue());
    if (kind === 'scalar') {
      const { node } = this.sources[0]!;
      return node.kind === 'scalar' ? node.value : null;
    }
    const map: ValueMap = {};
    for (const member of this.children()) putKey(map, member.step as string, member.toValue());
    return map;
  }

  #member(places: Place[]): Slot {
    const { repeats, twins } = this.tree.naming;
    if (twins && places.length > 1 && isBlankStart(places[0]!.node) && places[1]!.node.traits.implicit)
      return this.#member(places.slice(1));
    const many = places.length > 1;
    return new Slot(
      this.tree,
      this,
      places[0]!.node.key,
      many && repeats === 'last' ? places.slice(-1) : places,
      many && (repeats === 'list' || (twins === true && !areParts(places))),
    );
  }

  #item(index: number): Slot | undefined {
    if (this.repeated) return this.places[index] && new Slot(this.tree, this, index, [this.places[index]]);
    const source = this.sources[0]!;
    const direct = this.kind === 'list' && this.places.length === 1 && !hasUnread(source);
    if (!direct) return this.items()[index];
    const place = source.child(index);
    return place && new Slot(this.tree, this, index, [place]);
  }

  /** The first merged map to hold a key wins. */
  #inherit(): Slot[] {
    const found = new Map<Step | undefined, Slot>();
    for (const lender of this.merges().flatMap((merge) => (merge.kind === 'list' ? merge.items() : [merge]))) {
      for (const { step, places } of lender.kind === 'map' ? lender.children() : []) {
        if (!found.has(step)) found.set(step, new Slot(this.tree, this, step, places, false, true));
      }
    }
    return [...found.values()];
  }
}

/** `$a = []` or `a = load()` only makes what later assignments fill, and is not shown beside them. */
const isBlankStart = ({ kind, children, traits }: Node): boolean =>
  traits.expression === true || (kind === 'list' && children.length === 0);

/** Whether entries of one name make one map: at most one of them is written whole, and the others add to it. */
const areParts = (places: readonly Place[]): boolean =>
  places.every(({ node }) => node.kind === 'map') &&
  places.filter(({ node: { traits } }) => !traits.implicit && !traits.open).length < 2;

/** The value of a node in which each entry stands for itself, and a later one replaces an earlier of its name. */
function plainValue({ kind, value, children }: Node): Value {
  if (kind === 'list') return children.filter((item) => item.kind !== 'unread').map(plainValue);
  if (kind !== 'map') return kind === 'scalar' ? value : null;
  const map: ValueMap = {};
  for (const child of children)
    if (child.kind !== 'unread' && child.key !== undefined) putKey(map, child.key, plainValue(child));
  return map;
}

const unreadIn = new WeakMap<object, boolean>();

/** Whether a list has lines that are no items, so that an item's index may differ from its node's. */
export function hasUnread({ node }: Place): boolean {
  let found = unreadIn.get(node);
  if (found === undefined) unreadIn.set(node, (found = node.children.some(({ kind }) => kind === 'unread')));
  return found;
}
