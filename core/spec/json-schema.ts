import { putKey, type Value, type ValueMap } from '../tree/index.js';
import { type Field, isRequired, type Part } from './bindings.js';
import { type Codec, shapeOf } from './codecs.js';
import { placeholderData } from './draft.js';
import { encode } from './native.js';

/** The schema of a section. Without `typed`, the format has no lists of its own, and a list codec's value is text. */
export function sectionSchema(parts: readonly Part[], defaults: unknown, typed: boolean): ValueMap {
  const properties: ValueMap = {};
  for (const part of parts) {
    const schema = partSchema(part, part.lens.get(defaults), typed);
    if (part.name === undefined) return schema;
    putKey(properties, part.name, schema);
  }
  const required = parts.filter(isRequired).map(({ name }) => name!);
  return { type: 'object', properties, ...(required.length > 0 && { required }) };
}

function partSchema(part: Part, fallback: unknown, typed: boolean): ValueMap {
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

function fieldSchema(field: Field, fallback: unknown, typed: boolean): ValueMap {
  const { name, codec, presence, placeholder } = field;
  const native = typed || shapeOf(codec).type !== 'list';
  return {
    ...codecSchema(codec, typed),
    ...(presence === 'optional' && { default: encode(name, codec, fallback, native) }),
    ...(placeholder !== undefined && { examples: [placeholderData(field, placeholder, native)] }),
  };
}

function codecSchema(codec: Codec<unknown>, typed: boolean): Record<string, Value> {
  const shape = shapeOf(codec);
  if (shape.type === 'enum') return { type: 'string', enum: [...shape.names] };
  if (shape.type === 'list')
    return typed ? { type: 'array', items: codecSchema(shape.item, true) } : { type: 'string' };
  return { type: shape.type === 'pair' ? 'string' : shape.type };
}
