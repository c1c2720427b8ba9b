import type { Remark } from '../tree/index.js';
import { lensOf, partOf } from './lens.js';
import type { Alignment, Codec, Lens, Part, RepeatPart, Role, TokenPart, Unstored, ValueOf } from './lens.js';

const sticky = (pattern: RegExp): RegExp => new RegExp(pattern.source, `${pattern.flags.replace(/[gy]/g, '')}y`);

export const escapePattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

interface SkipOptions {
  /** How an error names this part: `a closing bracket`. Without it, errors do not mention it. */
  readonly expected?: string;
  readonly role?: Role;
  readonly remark?: Remark;
}

/** Text that is kept but not stored. `fallback` is written where there is none to keep or copy. */
export function skip(pattern: RegExp, fallback = '', { expected, role, remark }: SkipOptions = {}): Unstored {
  return lensOf({ kind: 'skip', pattern: sticky(pattern), fallback, expected, role, remark });
}

/** Exactly this text. It is not stored. */
export const literal = (text: string): Unstored =>
  skip(new RegExp(escapePattern(text)), text, { expected: `"${text}"` });

/** A known mistake. An editor reports it and reads on as if all were well; `get` rejects it. */
export const mistake = (pattern: RegExp, message: string): Unstored =>
  skip(pattern, '', { remark: { severity: 'error', code: 'syntax', message } });

const verbatim: Codec<string> = {
  decode: (text) => text,
  encode: (value) => (typeof value === 'string' ? value : []),
};

/** Stored text. The pattern must also match a spelling on its own, so it cannot look behind its start. */
export function token(pattern: RegExp | Unstored, codec?: undefined, expected?: string): Lens<string>;
export function token<T>(pattern: RegExp | Unstored, codec: Codec<T>, expected?: string): Lens<T>;
export function token(pattern: RegExp | Unstored, codec: Codec<unknown> = verbatim, expected?: string): Lens {
  return lensOf({
    kind: 'token',
    pattern: pattern instanceof RegExp ? sticky(pattern) : partOf(pattern),
    codec,
    expected,
    label: false,
  });
}

/** The key of the enclosing map entry. */
export function label(pattern: RegExp | Unstored, codec: Codec<string> = verbatim, expected = 'a name'): Unstored {
  return lensOf({ ...(partOf(token(pattern, codec, expected)) as TokenPart), label: true });
}

/** No text, and always this value: the null of a key that stands alone. */
export const constant = <const T>(value: T): Lens<T> => token(/(?:)/, { decode: () => value, encode: () => '' });

/** Repeats the entry's label in any letter case, as a closing tag does. `of` picks the part of the label to repeat. */
export const echo = (of: (label: string) => string = (whole) => whole): Unstored => lensOf({ kind: 'echo', of });

/** Blanks that indent a line further than the one on which its entry began, as on a continuation line. */
export const deeper: Unstored = lensOf({ kind: 'deeper' });

/** An intersection as one object type, which reads better in a type error. */
type Flat<T> = { [K in keyof T]: T[K] };
/** The value of two parts in a row. */
type Join<A, B> = [A] extends [undefined] ? B : [B] extends [undefined] ? A : Flat<Spread<A> & Spread<B>>;
/** An optional group of fields leaves each of them optional. */
type Spread<T> = undefined extends T ? Partial<NonNullable<T>> : T;
/** The value of a sequence: that of its one stored part, or the record of all its fields. */
export type Joined<Parts, Result = undefined> = Parts extends readonly [infer First, ...infer Rest]
  ? Joined<Rest, Join<Result, First extends string ? undefined : ValueOf<First>>>
  : Result;

/** Parts in order. The value is that of the one stored part, or the record of all the fields. A string is a literal. */
export const sequence = <const Parts extends readonly (Lens | string)[]>(...parts: Parts): Lens<Joined<Parts>> =>
  lensOf({ kind: 'sequence', parts: parts.map((part) => partOf(typeof part === 'string' ? literal(part) : part)) });

/** A record of one field, which is left out where its value is undefined. */
export type Named<Name extends string, T> = undefined extends T ? { [K in Name]?: T } : { [K in Name]: T };

/** Stores a lens's value under a name. The fields of a sequence join into one record. */
export const field = <Name extends string, T>(name: Name, lens: Lens<T>): Lens<Named<Name, T>> =>
  lensOf({ kind: 'field', name, lens: partOf(lens) });

/** The first option that matches; when writing, the one that was there, or else the first that can hold the value. */
export const choice = <const Options extends readonly Lens[]>(...options: Options): Lens<ValueOf<Options[number]>> =>
  lensOf({ kind: 'choice', options: options.map(partOf) });

/** The lens where it matches. Elsewhere it takes no text, and its value is undefined. */
export const optional = <T>(lens: Lens<T>): Lens<T | undefined> => lensOf({ kind: 'optional', lens: partOf(lens) });

/** A forward reference, for grammars that contain themselves. */
export function lazy<T>(define: () => Lens<T>): Lens<T> {
  let lens: Part | undefined;
  return lensOf({ kind: 'lazy', get: () => (lens ??= partOf(define())) });
}

/** The value in another form. `from` gives undefined for a value that belongs to another option of a choice. */
export const convert = <A, B>(lens: Lens<A>, to: (inner: A) => B, from: (outer: B) => A | undefined): Lens<B> =>
  lensOf({ kind: 'convert', lens: partOf(lens), to, from });

/** How often an item may stand, what parts and ends the items, and how new ones are laid out. */
export interface RepeatOptions<T = never> {
  /** The fewest items: by default 0. */
  readonly min?: number;
  /** The most items. By default there is no limit. */
  readonly max?: number;
  /** What stands between two items. */
  readonly separator?: Unstored;
  /** The items end where this matches. It consumes nothing. */
  readonly until?: Unstored;
  /** Which old item lends a new one its formatting. Lists default to `model`, and maps to `source`. */
  readonly align?: Exclude<Alignment, object> | ((item: T) => string);
  /** The items are lines: an editor reports one that it cannot read, and reads on. */
  readonly lines?: boolean;
  /** How much further than their parent new items are indented, where there is none to copy. */
  readonly indent?: string;
}

function repeated<T, Item>(collect: RepeatPart['collect'], item: Lens, options: RepeatOptions<Item>): Lens<T> {
  const { min = 0, max = Infinity, lines = false, indent = '' } = options;
  if (!(Number.isInteger(min) && min >= 0 && min <= max))
    throw new RangeError(`Nothing can be repeated from ${min} to ${max} times.`);
  const [separator, until] = [options.separator, options.until].map((lens) => lens && partOf(lens));
  const align = options.align ?? (collect === 'list' ? 'model' : 'source');
  return lensOf({ kind: 'repeat', item: partOf(item), collect, separator, min, max, align, until, lines, indent });
}

/** The value of a collection's item. Items whose value is undefined are left out. */
export type Stored<T> = Exclude<T, undefined>;

export const repeat = (item: Unstored, options: RepeatOptions = {}): Unstored => repeated('nothing', item, options);

export const list = <T>(item: Lens<T>, options: RepeatOptions<Stored<T>> = {}): Lens<Stored<T>[]> =>
  repeated('list', item, options);

/** Entries keyed by the `label` in each. */
export const map = <T>(entry: Lens<T>, options: RepeatOptions = {}): Lens<Record<string, Stored<T>>> =>
  repeated('map', entry, options);

/** Like `map`, but a label may stand more than once, and then gives a list. */
export const multimap = <T>(
  entry: Lens<T>,
  options: RepeatOptions = {},
): Lens<Record<string, Stored<T> | Stored<T>[]>> => repeated('multimap', entry, options);
