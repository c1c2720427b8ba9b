import type { Value, ValueMap } from '../../tree/index.js';

/** Each scope costs a copy of the rules that are reached in it. */
const MOST_SCOPES = 64;

/** Where `$dynamicRef` and `$recursiveRef` lead: to the outermost anchor of their name on the way to them. */
export class DynamicScope {
  readonly #inner = new Map<ReadonlyMap<Value, ValueMap>, DynamicScope>();

  constructor(
    readonly anchors: ReadonlyMap<Value, ValueMap> = new Map(),
    private readonly made = { count: 0 },
  ) {}

  /** The scope inside a schema resource that has these dynamic anchors. The same way gives the same object. */
  entering(anchors: ReadonlyMap<Value, ValueMap> | undefined): DynamicScope {
    if (!anchors || [...anchors.keys()].every((name) => this.anchors.has(name))) return this;
    if (!this.#inner.has(anchors) && this.made.count++ < MOST_SCOPES)
      this.#inner.set(anchors, new DynamicScope(new Map([...anchors, ...this.anchors]), this.made));
    return this.#inner.get(anchors) ?? this;
  }
}
