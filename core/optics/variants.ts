import { fieldLens, onDemand } from './fields.js';
import { type Lens, type Optional, type Prism, prism } from './optic.js';

/** The fields that every variant has, and that hold a string. */
type TagOf<S> = { [K in keyof S]: S[K] extends string ? K : never }[keyof S];
/** The keys that at least one variant has. */
type AnyKey<S> = S extends unknown ? keyof S : never;
/** The types that a field has in the variants that have it. */
type FieldType<S, K> = S extends unknown ? (K extends keyof S ? S[K] : never) : never;
/** What can be written to a field whatever the variant. Where variants disagree on its type, that is less. */
type Writable<S, K> = (S extends unknown ? (K extends keyof S ? (value: S[K]) => void : never) : never) extends (
  value: infer Common,
) => void
  ? Common
  : never;
/** `K` if all variants that have this field give it one type, and otherwise `never`. */
type Agreed<S, K> = [FieldType<S, K>] extends [Writable<S, K>] ? K : never;

/** An optic for each field of a union but its tag. A field whose type differs between variants has none. */
type UnionFields<S, Tag> = {
  readonly [K in Exclude<AnyKey<S>, Tag> & string as Agreed<S, K>]: [S] extends [Record<K, unknown>]
    ? Lens<S, FieldType<S, K>>
    : Optional<S, FieldType<S, K>>;
};

/** The optics of a union whose variants are told apart by the field `Tag`. */
export interface Union<S, Tag extends keyof S> {
  /** A prism for each variant, under its tag. */
  readonly variants: { readonly [Name in S[Tag] & string]: Prism<S, Extract<S, Record<Tag, Name>>> };
  /** A lens for each field that all variants have, and an optional for each that only some have. */
  readonly fields: UnionFields<S, Tag>;
}

/** The optics of a tagged union: `union<Shape>().by('kind')`. */
export function union<S extends object>(): { by<Tag extends TagOf<S>>(tag: Tag): Union<S, Tag> } {
  const where = (test: (source: S) => boolean): Prism<S, S> =>
    prism(
      (source) => (test(source) ? source : undefined),
      (variant) => variant,
    );
  return {
    by: (tag) => ({
      variants: onDemand((name) => where((source) => source[tag] === name)),
      fields: onDemand((name) => where((source) => name in source).compose(fieldLens<S, keyof S>(name as keyof S))),
    }),
  };
}
