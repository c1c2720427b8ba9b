// Codecs are prisms from text. The form uses them too, so this file must import little.
import { prism, type Prism } from '../optics/index.js';
import { readBoolean, spellBoolean, spellNumber } from '../tree/index.js';

/** `get` reads a text, or gives undefined if it is no `T`. `build` writes a value in its usual spelling. */
export interface Codec<T> extends Prism<string, T> {
  /** How an error names a valid text: `a whole number`. */
  readonly expected: string;
  /** Like `build`, in the style of the text being replaced: `Off` after `On`, `0x20` after `0x1F`. */
  readonly spell: (value: T, like?: string) => string;
}

/** What a codec's values are in a format that has types of its own. */
type NativeType =
  | { readonly type: 'string' | 'number' | 'integer' | 'boolean' }
  | { readonly type: 'enum'; readonly names: readonly string[] }
  | { readonly type: 'list'; readonly item: Codec<unknown> }
  | { readonly type: 'pair'; readonly halves: readonly [Codec<unknown>, Codec<unknown>] };

const nativeTypes = new WeakMap<object, NativeType>();

export const nativeTypeOf = <T>(of: Codec<T>): NativeType => nativeTypes.get(of) ?? { type: 'string' };

function withNativeType<T>(shape: NativeType, made: Codec<T>): Codec<T> {
  nativeTypes.set(made, shape);
  return made;
}

/** Your own codec. `read` gives undefined for a text that is no `T`; `write` may follow the style of `like`. */
export function codec<T>(
  expected: string,
  read: (text: string) => T | undefined,
  write: (value: T, like?: string) => string,
): Codec<T> {
  return { ...prism(read, (value) => write(value)), expected, spell: write };
}

const DIGITS = String.raw`\d+(?:_\d+)*`;
const DECIMAL = new RegExp(String.raw`^[+-]?(?:${DIGITS}(?:\.(?:${DIGITS})?)?|\.${DIGITS})(?:e[+-]?\d+)?$`, 'i');
const RADIX = /^0(?:x[\da-f]+(?:_[\da-f]+)*|o[0-7]+(?:_[0-7]+)*|b[01]+(?:_[01]+)*)$/i;

function readNumber(spelling: string): number | undefined {
  const literal = spelling.trim();
  const value = DECIMAL.test(literal) || RADIX.test(literal) ? Number(literal.replaceAll('_', '')) : NaN;
  return Number.isFinite(value) ? value : undefined;
}

function readInteger(spelling: string): number | undefined {
  const value = readNumber(spelling);
  return Number.isSafeInteger(value) ? value : undefined;
}

/** Any text, as it is. */
export const text: Codec<string> = codec('text', String, (value) => value);

/** A finite number: `1.5`, `-2e3`, `1_000`, `0x1F`. */
export const number: Codec<number> = withNativeType(
  { type: 'number' },
  codec<number>('a number', readNumber, spellNumber),
);

/** A whole number that JavaScript holds exactly. */
export const integer: Codec<number> = withNativeType(
  { type: 'integer' },
  codec<number>('a whole number', readInteger, spellNumber),
);

/** `true`, `yes`, `t`, `y`, `on`, `1`, `enabled` and their opposites, in any letter case. */
export const boolean: Codec<boolean> = withNativeType(
  { type: 'boolean' },
  codec('true or false', (word) => readBoolean(word.trim()), spellBoolean),
);

/** One of the names. Letter case counts only where it tells two of them apart. */
export function oneOf<const Name extends string>(...names: readonly [Name, ...Name[]]): Codec<Name> {
  const read = (spelling: string): Name | undefined => {
    const word = spelling.trim();
    return names.find((name) => name === spelling) ?? names.find((name) => name.toLowerCase() === word.toLowerCase());
  };
  const expected = `one of ${names.map((name) => `"${name}"`).join(', ')}`;
  return withNativeType(
    { type: 'enum', names },
    codec(expected, read, (name) => name),
  );
}

/** A text cut at a separator: the pieces without their outer blanks, and the first joint with its own. */
function cut(whole: string, separator: string, most = Infinity): { pieces: string[]; joint: string } {
  const mark = separator.trim();
  const pieces: string[] = [];
  let rest = whole.trim();
  let joint: string | undefined;
  while (pieces.length + 1 < most) {
    const at = mark ? rest.indexOf(mark) : rest.search(/\s/);
    if (at < 0) break;
    const [piece, after] = [rest.slice(0, at).trimEnd(), rest.slice(at + mark.length).trimStart()];
    joint ??= rest.slice(piece.length, rest.length - after.length);
    pieces.push(piece);
    rest = after;
  }
  return { pieces: [...pieces, rest], joint: joint ?? separator };
}

function describe(separator: string): string {
  if (separator === '') throw new RangeError('A separator cannot be empty.');
  return separator.trim() ? `"${separator.trim()}"` : 'blanks';
}

/** Items with a separator between them. Blanks round it do not count, and the empty text is the empty list. */
export function list<T>(item: Codec<T>, separator = ', '): Codec<T[]> {
  const read = (whole: string): T[] | undefined => {
    const items = whole.trim() === '' ? [] : cut(whole, separator).pieces.map((piece) => item.get(piece));
    return items.every((each) => each !== undefined) ? items : undefined;
  };
  const write = (items: T[], like = ''): string => {
    const { pieces, joint } = cut(like, separator);
    const spellings = new Map(pieces.map((piece) => [item.get(piece), piece]));
    return items.map((each, i) => spellings.get(each) ?? item.spell(each, pieces[i] ?? pieces.at(-1))).join(joint);
  };
  const expected = `a list with ${describe(separator)} between its items, each ${item.expected}`;
  return withNativeType({ type: 'list', item: item as Codec<unknown> }, codec(expected, read, write));
}

/** Two values, parted at the first separator, which belongs to neither. */
export function pair<A, B>(left: Codec<A>, separator: string, right: Codec<B>): Codec<[A, B]> {
  const read = (whole: string): [A, B] | undefined => {
    const [first = '', second] = cut(whole, separator, 2).pieces;
    const [a, b] = [left.get(first), second === undefined ? undefined : right.get(second)];
    return a === undefined || b === undefined ? undefined : [a, b];
  };
  const write = ([a, b]: [A, B], like = ''): string => {
    const { pieces, joint } = cut(like, separator, 2);
    return left.spell(a, pieces[0]) + joint + right.spell(b, pieces[1]);
  };
  const expected = `${left.expected}, then ${describe(separator)}, then ${right.expected}`;
  const halves = [left as Codec<unknown>, right as Codec<unknown>] as const;
  return withNativeType({ type: 'pair', halves }, codec(expected, read, write));
}
