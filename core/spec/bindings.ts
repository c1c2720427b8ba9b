// A declaration is data. Parsing, drafting, updating and the JSON Schema are separate interpreters of it.
import { iso, type Lens } from '../optics/index.js';
import type { Value } from '../tree/index.js';
import type { Codec } from './codecs.js';

/** Carries a binding's type for the compiler. It does not exist at run time. */
declare const binds: unique symbol;

/** A field or a section of a file, bound to a part of `S`. */
export interface Binding<S> {
  readonly [binds]: (value: S) => S;
}

/** What a spec says about a field or a section, for the people who edit the file. */
export interface Notes {
  /** Written above the entry in a fresh file, and its help in a form. */
  readonly comment?: string;
  /** More JSON Schema keywords, such as `title` or `minimum`. They guide a form; `parse` does not apply them. */
  readonly schema?: Readonly<Record<string, Value>>;
}

/** What a spec says about a field, beside its name and its codec. */
export interface FieldNotes extends Notes {
  /** An example, which a fresh file shows commented out. It never takes the place of a value. */
  readonly placeholder?: string;
}

export interface FieldBinding extends FieldNotes {
  readonly kind: 'field';
  readonly presence: 'required' | 'optional' | 'maybe' | 'repeated';
  readonly name: string;
  readonly lens: Lens<unknown, unknown>;
  readonly codec: Codec<unknown>;
}

interface SectionBinding extends Notes {
  readonly kind: 'section';
  readonly presence: FieldBinding['presence'];
  /** Undefined for the rows of a file that is a list. */
  readonly name: string | undefined;
  readonly lens: Lens<unknown, unknown>;
  /** What the parts start from. A plain section has none: its parts are bound to the enclosing value. */
  readonly defaults?: unknown;
  readonly parts: readonly BindingData[];
}

export type BindingData = FieldBinding | SectionBinding;

export const dataOfBindings = <S>(bindings: readonly Binding<S>[]): readonly BindingData[] =>
  bindings as unknown as BindingData[];

/** Whether a file that lacks this part is wrong. */
export const isRequired = (part: BindingData): boolean =>
  part.presence === 'required' && (part.kind === 'field' || part.parts.some(isRequired));

function bindField<S, A, T>(
  presence: FieldBinding['presence'],
  name: string,
  lens: Lens<S, A>,
  codec: Codec<T>,
  notes: FieldNotes = {},
): Binding<S> {
  return { ...notes, kind: 'field', presence, name, lens, codec } as unknown as Binding<S>;
}

function bindSection<S, A, T>(
  presence: SectionBinding['presence'],
  name: string | undefined,
  lens: Lens<S, A>,
  defaults: T | undefined,
  parts: readonly Binding<T>[],
  notes: Notes = {},
): Binding<S> {
  return { ...notes, kind: 'section', presence, name, lens, defaults, parts } as unknown as Binding<S>;
}

const itself = <S>(): Lens<S, S> =>
  iso(
    (value) => value,
    (value) => value,
  );

/** A field that the file must have. */
export const required = <S, T>(key: string, lens: Lens<S, T>, codec: Codec<T>, notes?: FieldNotes): Binding<S> =>
  bindField('required', key, lens, codec, notes);

/** A field that falls back on the default. */
export const optional = <S, T>(key: string, lens: Lens<S, T>, codec: Codec<T>, notes?: FieldNotes): Binding<S> =>
  bindField('optional', key, lens, codec, notes);

/** A field that is undefined when absent, and is removed when undefined. */
export const maybe = <S, T>(
  key: string,
  lens: Lens<S, NoInfer<T> | undefined>,
  codec: Codec<T>,
  notes?: FieldNotes,
): Binding<S> => bindField('maybe', key, lens, codec, notes);

/** A key that stands once for each item, as sshd's `Port` does. In a format that has lists, it is one. */
export const repeated = <S, T>(key: string, lens: Lens<S, T[]>, codec: Codec<T>, notes?: FieldNotes): Binding<S> =>
  bindField('repeated', key, lens, codec, notes);

/** A section of the file, which need not be one in `S`. It must be there if it has a required field. */
export const section = <S>(name: string, parts: readonly Binding<S>[], notes?: Notes): Binding<S> =>
  bindSection('required', name, itself<S>(), undefined, parts, notes);

/** A section whose fields all fall back on their defaults if the whole of it is absent. */
export const optionalSection = <S>(name: string, parts: readonly Binding<S>[], notes?: Notes): Binding<S> =>
  bindSection('optional', name, itself<S>(), undefined, parts, notes);

/** A section that is undefined when absent, and is removed when undefined. */
export const maybeSection = <S, T>(
  name: string,
  lens: Lens<S, T | undefined>,
  defaults: NoInfer<T>,
  parts: readonly Binding<T>[],
  notes?: Notes,
): Binding<S> => bindSection('maybe', name, lens, defaults, parts, notes);

/** A section that stands once for each item of a list. */
export const repeatedSection = <S, T>(
  name: string,
  lens: Lens<S, T[]>,
  defaults: NoInfer<T>,
  parts: readonly Binding<T>[],
  notes?: Notes,
): Binding<S> => bindSection('repeated', name, lens, defaults, parts, notes);

/** The records of a file that is a list, such as `hosts` or `fstab`. */
export const rows = <S, T>(lens: Lens<S, T[]>, defaults: NoInfer<T>, parts: readonly Binding<T>[]): Binding<S> =>
  bindSection('repeated', undefined, lens, defaults, parts);
