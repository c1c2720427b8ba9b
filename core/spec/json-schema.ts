import { putKey, type Value, type ValueMap } from '../tree/index.js';
import { type BindingData, type FieldBinding, isRequired } from './bindings.js';
import { type Codec, nativeTypeOf } from './codecs.js';
import { placeholderData } from './data-builder.js';
import { toData } from './native.js';

/** The schema of a section. Without `typed`, the format has no lists of its own, and a list codec's value is text. */
export function sectionSchema(parts: readonly BindingData[], defaults: unknown, typed: boolean): ValueMap {
  const properties: ValueMap = {};
  for (const part of parts) {
    const schema = partSchema(part, part.lens.get(defaults), typed);
    if (part.name === undefined) return schema;
    putKey(properties, part.name, schema);
  }
  const required = parts.filter(isRequired).map(({ name }) => name!);
  return { type: 'object', properties, ...(required.length > 0 && { required }) };
}

function partSchema(part: BindingData, fallback: unknown, typed: boolean): ValueMap {
  const own =
    part.kind === 'field'
      ? fieldSchema(part, fallback, typed)
      : sectionSchema(part.parts, part.defaults ?? fallback, typed);
  return {
    ...(part.presence === 'repeated' ? { type: 'array', items: own } : own),
    ...(part.comment !== undefined && { description: part.comment }),
    ...part.schema,
  };
}

function fieldSchema(field: FieldBinding, fallback: unknown, typed: boolean): ValueMap {
  const { name, codec, presence, placeholder } = field;
  const native = typed || nativeTypeOf(codec).type !== 'list';
  return {
    ...codecSchema(codec, typed),
    ...(presence === 'optional' && { default: toData(name, codec, fallback, native) }),
    ...(placeholder !== undefined && { examples: [placeholderData(field, placeholder, native)] }),
  };
}

function codecSchema(codec: Codec<unknown>, typed: boolean): Record<string, Value> {
  const shape = nativeTypeOf(codec);
  if (shape.type === 'enum') return { type: 'string', enum: [...shape.names] };
  if (shape.type === 'list')
    return typed ? { type: 'array', items: codecSchema(shape.item, true) } : { type: 'string' };
  return { type: shape.type === 'pair' ? 'string' : shape.type };
}
