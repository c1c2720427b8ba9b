// Lenses are data. Matching, get, put, create and the ambiguity check are separate interpreters of this union.
import type { Remark } from '../tree/index.js';

/** Carries a lens's value type for the compiler. It does not exist at run time. */
declare const valueType: unique symbol;

/** A two-way mapping between text and a value of type `T`. */
export interface Lens<T = unknown> {
  readonly [valueType]: [T];
}

/** A lens that reads text but adds nothing to the value. */
export type Unstored = Lens<undefined>;

/** The type of the value that a lens reads and writes. */
export type ValueOf<L> = L extends Lens<infer T> ? T : never;

// A lens is a `Part` at run time. Its public type does not say so, which leaves the parts free to change.
export const partOf = (lens: Lens): Part => lens as unknown as Part;
export const lensOf = <T>(part: Part): Lens<T> => part as unknown as Lens<T>;

export type Part =
  | SkipPart
  | TokenPart
  | EchoPart
  | DeeperPart
  | SequencePart
  | FieldPart
  | ChoicePart
  | OptionalPart
  | RepeatPart
  | ConvertPart
  | LazyPart;

/** Text that is kept as it is, and written as `fallback` where there is none to keep or copy. */
export interface SkipPart {
  readonly kind: 'skip';
  readonly pattern: RegExp;
  readonly fallback: string;
  readonly expected: string | undefined;
  readonly role: Role | undefined;
  /** Reported wherever this matches. One that is an error matches only while recovering. */
  readonly remark: Remark | undefined;
}

/**
 * How a skip behaves in a new entry, which otherwise copies a sibling's. A `comment` is never copied, an `indent`
 * and a `newline` follow the surroundings, and a `separator` is padded to keep values in one column. What is
 * `tolerated` is kept where it stands but never written, so a choice goes on to another option. `code` is never
 * written either, and makes the item that starts with it text that is shown but not read.
 */
export type Role = 'comment' | 'indent' | 'newline' | 'separator' | 'tolerated' | 'code';

/** Text that is stored: as a value, or as the label of the enclosing map entry. */
export interface TokenPart {
  readonly kind: 'token';
  /** A regular expression, or an unstored lens whose whole match is the token's text. */
  readonly pattern: RegExp | Part;
  readonly codec: Codec<unknown>;
  readonly expected: string | undefined;
  readonly label: boolean;
}

/** Turns a token's text into a value, and back. */
export interface Codec<T> {
  /** Undefined if the text is no such value. The token then does not match. */
  decode(text: string): T | undefined;
  /**
   * Spellings of the value, best first. The first that fits the token's pattern and decodes to the value is written.
   * May throw an `EditError` to say why there is none.
   */
  encode(value: T, context: Spelling): string | readonly string[];
}

/** What a codec may want to know about the place it writes to. */
export interface Spelling {
  /** The text being replaced, if any. */
  readonly old: string | undefined;
  /** What follows that on its line. */
  readonly rest?: string | undefined;
  /** The label of the entry being written. */
  readonly label?: string | undefined;
  /** The whole text that is written to, for a codec that follows its habits. */
  readonly source?: string | undefined;
  /** The indent of the entry being written, for a value of several lines. */
  readonly indent: string;
  /** The line end that the text uses there. */
  readonly eol: string;
  /** Whether the file's encoding can hold this text. A codec that has escapes should use them where it cannot. */
  canEncode(text: string): boolean;
}

/** Repeats a part of the entry's label, in any letter case, as a closing tag does. */
interface EchoPart {
  readonly kind: 'echo';
  readonly of: (label: string) => string;
}

/** Blanks, but only if they are more than the indent of the line on which the entry began. */
interface DeeperPart {
  readonly kind: 'deeper';
}

export interface SequencePart {
  readonly kind: 'sequence';
  readonly parts: readonly Part[];
}

interface FieldPart {
  readonly kind: 'field';
  readonly name: string;
  readonly lens: Part;
}

/** The first option that matches is taken, and never reconsidered. */
export interface ChoicePart {
  readonly kind: 'choice';
  readonly options: readonly Part[];
}

interface OptionalPart {
  readonly kind: 'optional';
  readonly lens: Part;
}

/** Takes as many items as it can. An item that stores nothing, such as a comment line, is no part of the value. */
export interface RepeatPart {
  readonly kind: 'repeat';
  readonly item: Part;
  /** In a `multimap`, a label that stands more than once gives a list; in a `map` it is an error. */
  readonly collect: 'nothing' | 'list' | 'map' | 'multimap';
  readonly separator: Part | undefined;
  readonly min: number;
  readonly max: number;
  readonly align: Alignment;
  /** The items end where this matches. It consumes nothing. */
  readonly until: Part | undefined;
  /** Items are lines or blocks of lines, so a line that is no item can be reported and stepped over. */
  readonly lines: boolean;
  /** How the lines begin that may follow the collection. It ends at such a line, rather than stepping over it. */
  readonly followers?: readonly Part[];
  /** How much further than their parent new items are indented, where the file has no example. */
  readonly indent: string;
}

/**
 * Which old item gives a new one its formatting, and in which order they are written. `model`: the one that is
 * equal or stood between the same neighbours, in the value's order. `source`: the same, in the text's order.
 * `position`: the one with the same index. A function: the one with the same label, in the value's order.
 */
export type Alignment = 'model' | 'source' | 'position' | ((item: never) => string);

interface ConvertPart {
  readonly kind: 'convert';
  readonly lens: Part;
  readonly to: (inner: never) => unknown;
  /** Undefined for a value that this lens does not write, so that a choice goes on to its next option. */
  readonly from: (outer: never) => unknown;
}

interface LazyPart {
  readonly kind: 'lazy';
  readonly get: () => Part;
}

export function subpartsOf(part: Part): readonly Part[] {
  switch (part.kind) {
    case 'sequence':
      return part.parts;
    case 'choice':
      return part.options;
    case 'field':
    case 'optional':
    case 'convert':
      return [part.lens];
    case 'repeat':
      return part.separator ? [part.item, part.separator] : [part.item];
    case 'lazy':
      return [part.get()];
    default:
      return [];
  }
}

const storing = new WeakMap<Part, boolean>();

/** Whether anything in this lens ends up in the value or is a label. A recursive lens is taken to. */
export function stores(part: Part): boolean {
  let known = storing.get(part);
  if (known === undefined) {
    known = ['token', 'echo', 'field', 'convert', 'lazy'].includes(part.kind) || subpartsOf(part).some(stores);
    storing.set(part, known);
  }
  return known;
}
