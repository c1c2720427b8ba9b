// Between a codec's values and a document's data, which in some formats has numbers, booleans and lists of its own.
import type { Source } from '../syntax/index.js';
import { childOf, EditError, equal, type Slot, type Value } from '../tree/index.js';
import { type Codec, nativeTypeOf } from './codecs.js';

/** `equal` alone cannot see into values such as a `URL`, and the spelling alone cannot tell `['a, b']` from `['a', 'b']`. */
export const same = <T>(codec: Codec<T>, a: T | undefined, b: T | undefined): boolean =>
  a === undefined || b === undefined ? a === b : equal(a, b) && codec.build(a) === codec.build(b);

/** Where an entry's text is: an XML element with attributes has it under a key of its own. */
export const textSlot = ({ syntax }: Source, slot: Slot): Slot => (syntax.textKey && slot.get(syntax.textKey)) || slot;

/** Undefined if the entry holds no `T`. */
export function fromData<T>(source: Source, entry: Slot, codec: Codec<T>): T | undefined {
  const slot = textSlot(source, entry);
  const shape = nativeTypeOf(codec);
  if (slot.kind === 'map') return undefined;
  if (slot.kind === 'list') {
    const items = slot.items();
    const codecs = shape.type === 'list' ? items.map(() => shape.item) : shape.type === 'pair' && shape.halves;
    if (!codecs || codecs.length !== items.length) return undefined;
    const values = items.map((item, i) => fromData(source, item, codecs[i]!));
    return values.includes(undefined) ? undefined : (values as T);
  }
  const value = slot.toValue();
  // A key that stands alone is a flag that is on.
  if (value === null)
    return source.syntax.leaves === 'text' ? codec.get(shape.type === 'boolean' ? 'true' : '') : undefined;
  // As text, `version: 1.10` is not 1.1.
  const asWritten = typeof value === 'number' && (shape.type === 'string' || shape.type === 'enum');
  const { from, to } = slot.sources[0]!.valueSpan;
  return codec.get(asWritten ? source.text.slice(from, to) : String(value));
}

/** The data to write. With `typed` it has the format's own types, unless `old` shows that the file has text here. */
export function toData<T>(name: string, codec: Codec<T>, value: T, typed: boolean, old?: Value): Value {
  const shape = nativeTypeOf(codec);
  const native = typed && typeof old !== 'string';
  if (native && Array.isArray(value)) {
    if (shape.type === 'list') return value.map((item, i) => toData(name, shape.item, item, true, childOf(old, i)));
    if (shape.type === 'pair' && Array.isArray(old))
      return shape.halves.map((half, i) => toData(name, half, value[i], true, old[i]));
  }
  const spelling = value === undefined ? '' : codec.spell(value, typeof old === 'string' ? old : undefined);
  const read = typeof spelling === 'string' ? codec.get(spelling) : undefined;
  if (read === undefined || !same(codec, read, value)) {
    throw new EditError(
      'cannot-hold',
      `"${name}" must be ${codec.expected}, and this value would not read back as it is.`,
    );
  }
  return native && ['number', 'integer', 'boolean'].includes(shape.type) ? (value as Value) : spelling;
}
