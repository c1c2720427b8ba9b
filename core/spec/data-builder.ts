// The data for entries that a file does not have yet.
import { type Path, putKey, type Value, type ValueMap } from '../tree/index.js';
import type { BindingData, FieldBinding } from './bindings.js';
import type { Capabilities } from './capabilities.js';
import { same, toData } from './native.js';

/** An entry that was written, and so may get a comment. */
export interface Written {
  readonly path: Path;
  readonly part: BindingData;
  /** The entry only shows a placeholder, and must not stay live. */
  readonly example?: boolean;
}

export interface BuildOptions extends Capabilities {
  /** Whether to write optional fields that have their default. */
  readonly addOptional: boolean;
  /** Whether to write placeholders for fields that have no value of their own. */
  readonly examples: boolean;
}

/** Whether `value` differs from what the part reads as when it is absent. */
function mustBeWritten(part: BindingData, value: unknown, fallback: unknown): boolean {
  if (part.presence === 'repeated') return (value as unknown[]).length > 0;
  if (part.presence === 'maybe') return value !== undefined;
  if (part.kind === 'field') return !same(part.codec, value, fallback);
  return part.parts.some((inner) => mustBeWritten(inner, inner.lens.get(value), inner.lens.get(fallback)));
}

export class DataBuilder {
  readonly written: Written[] = [];

  constructor(private readonly options: BuildOptions) {}

  /** The members of the section at `path`. */
  members(parts: readonly BindingData[], value: unknown, defaults: unknown, path: Path): Value {
    const members: ValueMap = {};
    for (const part of parts) {
      const here = part.name === undefined ? path : [...path, part.name];
      const data = this.part(part, part.lens.get(value), part.lens.get(defaults), here);
      if (part.name === undefined) return data ?? [];
      if (data !== undefined) putKey(members, part.name, data);
    }
    return members;
  }

  /** Undefined where nothing need be written. */
  part(part: BindingData, value: unknown, fallback: unknown, path: Path): Value | undefined {
    const { addOptional, examples, typed, empty } = this.options;
    const { presence } = part;
    const needed = mustBeWritten(part, value, fallback);
    if (part.kind === 'field' && examples && !needed && presence !== 'required' && part.placeholder !== undefined)
      return this.#example(part, part.placeholder, path);
    if (!needed && presence !== 'required' && !(presence === 'optional' && addOptional)) return undefined;

    if (!needed && !empty && presence === 'optional' && part.kind === 'field' && part.codec.build(value) === '')
      return undefined;

    const mark = this.written.length;
    if (part.name !== undefined) this.written.push({ path, part });
    if (presence === 'repeated') return (value as unknown[]).map((item, i) => this.item(part, item, [...path, i]));
    if (part.kind === 'field') return toData(part.name, part.codec, value, typed);
    const members = this.members(part.parts, value, presence === 'maybe' ? part.defaults : fallback, path);
    if (needed || this.written.length > mark + 1) return members;
    this.written.length = mark;
    return undefined;
  }

  /** One item of a repeated part. */
  item(part: BindingData, value: unknown, path: Path): Value {
    return part.kind === 'field'
      ? toData(part.name, part.codec, value, this.options.typed)
      : this.members(part.parts, value, part.defaults, path);
  }

  #example(field: FieldBinding, placeholder: string, path: Path): Value {
    const { typed } = this.options;
    this.written.push({ path, part: field, example: true });
    const data = placeholderData(field, placeholder, typed);
    return typed && field.presence === 'repeated' ? [data] : data;
  }
}

/** A placeholder that is a valid value is written as one, so that it works once its comment marker is taken away. */
export function placeholderData({ name, codec }: FieldBinding, placeholder: string, typed: boolean): Value {
  const value = typed ? codec.get(placeholder) : undefined;
  return value === undefined ? placeholder : toData(name, codec, value, true);
}
