// The combinators as users get them. A codec may also be a prism, a pattern names itself in errors, and a wrong
// sequence is refused at once.
import * as engine from '../lens/index.js';
import {
  type Codec,
  fieldNamesOf,
  givesBareValue,
  hasFields,
  type Joined,
  type Lens,
  type Named,
  partOf,
  type Stored,
  type Unstored,
} from '../lens/index.js';
import type { Prism } from '../optics/index.js';

/** Any prism from text. The codecs of `confweave/spec` also keep the style of the text that they replace. */
type TextPrism<T> = Prism<string, T> & {
  /** How an error names the text that was wanted: `a port number`. */
  readonly expected?: string;
  /** Writes a value in the style of the old text `like`. It is tried before `build`. */
  readonly spell?: (value: T, like?: string) => string;
};

function codecOf<T>(codec: TextPrism<T> | Codec<T>): Codec<T> {
  if ('decode' in codec) return codec;
  const { get, build, spell } = codec;
  return {
    decode: get,
    encode(value, { old }) {
      try {
        return spell ? [spell(value, old), build(value)] : build(value);
      } catch (error) {
        // A choice offers its value to every option, also to those of another type.
        if (error instanceof TypeError) return [];
        throw error;
      }
    },
  };
}

const describe = (pattern: RegExp | Unstored): string | undefined =>
  pattern instanceof RegExp ? `text like /${pattern.source}/` : undefined;

/** Text that is stored: as it is, or as what a prism makes of it. Where the prism finds nothing, it does not match. */
export function token(pattern: RegExp | Unstored, codec?: undefined, expected?: string): Lens<string>;
/** The same, with a codec or a prism. `expected` is how an error names the text that was wanted. */
export function token<T>(pattern: RegExp | Unstored, codec: TextPrism<T> | Codec<T>, expected?: string): Lens<T>;
export function token<T>(
  pattern: RegExp | Unstored,
  codec?: TextPrism<T> | Codec<T>,
  expected?: string,
): Lens<T | string> {
  expected ??= (codec && 'expected' in codec ? codec.expected : undefined) ?? describe(pattern);
  return codec ? engine.token(pattern, codecOf(codec), expected) : engine.token(pattern, undefined, expected);
}

/** The key of the enclosing map entry. */
export const label = (
  pattern: RegExp | Unstored,
  codec?: TextPrism<string> | Codec<string>,
  expected?: string,
): Unstored => engine.label(pattern, codec && codecOf(codec), expected);

/** Text that is kept but not stored. `fallback` is written where there is none to keep or copy. */
export const skip = (pattern: RegExp, fallback = ''): Unstored =>
  engine.skip(pattern, fallback, { expected: describe(pattern) });

/** Parts in order. The value is that of the one stored part, or the record of all the fields. A string is a literal. */
export function sequence<const Parts extends readonly (Lens | string)[]>(...parts: Parts): Lens<Joined<Parts>> {
  const stored = parts
    .flatMap((part) => (typeof part === 'string' ? [] : partOf(part)))
    .filter((part) => givesBareValue(part) || hasFields(part));
  if (stored.length > 1 && stored.some(givesBareValue))
    throw new TypeError('A sequence stores several values only if `field` gives each a name.');
  const twice = stored
    .flatMap((part) => [...new Set(fieldNamesOf(part))])
    .find((name, i, all) => all.indexOf(name) < i);
  if (twice !== undefined) throw new TypeError(`This sequence has two fields called "${twice}".`);
  return engine.sequence(...parts);
}

/** A sequence under a name of its own, so that its fields do not join those around it. */
export const group = <Name extends string, const Parts extends readonly (Lens | string)[]>(
  name: Name,
  ...parts: Parts
): Lens<Named<Name, Joined<Parts>>> => engine.field(name, sequence(...parts));

/** How often an item may stand, and what parts and ends the items. */
export interface RepeatOptions {
  /** The fewest items: by default 0. A `RangeError` is thrown unless it is a whole number from 0 to `max`. */
  readonly min?: number;
  /** The most items. By default there is no limit. */
  readonly max?: number;
  /** What stands between two items. */
  readonly separator?: Unstored;
  /** The items end where this matches. */
  readonly until?: Unstored;
}

/** The options of `list`, `map` and `multimap`. */
interface CollectionOptions<Item = never> extends RepeatOptions {
  /**
   * Which old item lends a new one its formatting. `model`: the one that is equal, or stood between the same
   * neighbours. `source`: the same, but the text's order is kept. `position`: the one with the same index.
   * A function: the one with the same label. Lists default to `model`, and maps to `source`.
   */
  readonly align?: 'model' | 'source' | 'position' | ((item: Item) => string);
  /** How much further than their parent new items are indented, where there is none to copy. */
  readonly indent?: string;
}

/** Repeats what stores nothing. */
export const repeat: (item: Unstored, options?: RepeatOptions) => Unstored = engine.repeat;

/**
 * Repeats an item, and stores the values as a list. An item that stores nothing, such as a comment line, is left out.
 */
export const list: <T>(item: Lens<T>, options?: CollectionOptions<Stored<T>>) => Lens<Stored<T>[]> = engine.list;

/** Entries keyed by the `label` in each. A label that stands twice is an error. */
export const map: <T>(entry: Lens<T>, options?: CollectionOptions<Stored<T>>) => Lens<Record<string, Stored<T>>> =
  engine.map;

/** Like `map`, but a label that stands more than once gives a list. The text's order is always kept. */
export const multimap: <T>(
  entry: Lens<T>,
  options?: Omit<CollectionOptions, 'align'>,
) => Lens<Record<string, Stored<T> | Stored<T>[]>> = engine.multimap;

/** A record as an instance of a class, which is made with no arguments and then given the fields. */
export function instance<T extends object>(Class: new () => T, lens: Lens<Partial<NoInfer<T>>>): Lens<T> {
  // A field that the text lacks must not keep its initial value, or put would write it.
  const absent = Object.fromEntries(fieldNamesOf(partOf(lens)).map((name) => [name, undefined]));
  return engine.convert<Partial<T>, T>(
    lens,
    (fields) => Object.assign(new Class(), absent, fields),
    (value) => (value instanceof Class ? value : undefined),
  );
}
