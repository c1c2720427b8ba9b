// Reading without optics or defaults, for a program that never writes its file.
import type { Document } from '../document/index.js';
import { startOf } from '../syntax/index.js';
import { positionsIn } from '../text/index.js';
import type { Value } from '../tree/index.js';
import type { Codec } from './codecs.js';
import { asConfigFile, SectionScope } from './scope.js';

/** Carries a reader's type for the compiler. It does not exist at run time. */
declare const yields: unique symbol;

/** How to read one `T` from a section. */
export interface Reader<T> {
  readonly [yields]: T;
}

/** A reader for each field of `T`. */
type Readers<T> = { readonly [K in keyof T]: Reader<T[K]> };

/** After a problem the value is never seen, so a step may then give undefined. */
type Step<T> = (scope: SectionScope) => T | undefined;

const step = <T>(run: Step<T>): Reader<T> => run as unknown as Reader<T>;

function record<T>(scope: SectionScope | undefined, readers: Readers<T>): T | undefined {
  const steps = Object.entries(readers as Record<string, unknown>) as [string, Step<unknown>][];
  return scope && (Object.fromEntries(steps.map(([name, run]) => [name, run(scope)])) as T);
}

const orElse = <T>(value: T | undefined, fallback: T): T => (value === undefined ? fallback : value);

/** The readers that `read` takes: one for each way in which a field or a section may be present. */
export const reader = {
  /** A field that must be there. */
  required: <T>(key: string, codec: Codec<T>): Reader<T> => step((scope) => scope.requiredField(key, codec)),

  /** A field that is undefined where it is missing. */
  maybe: <T>(key: string, codec: Codec<T>): Reader<T | undefined> => step((scope) => scope.field(key, codec)),

  /** A field that is `fallback` where it is missing. */
  defaulted: <T>(key: string, codec: Codec<T>, fallback: NoInfer<T>): Reader<T> =>
    step((scope) => orElse(scope.field(key, codec), fallback)),

  /** A section that must be there. */
  section: <T>(name: string, readers: Readers<T>): Reader<T> =>
    step((scope) => record(scope.requiredSection(name), readers)),

  /** A section that is undefined where it is missing. */
  maybeSection: <T>(name: string, readers: Readers<T>): Reader<T | undefined> =>
    step((scope) => record(scope.section(name), readers)),

  /** A section that is `fallback` where it is missing. */
  defaultedSection: <T>(name: string, readers: Readers<T>, fallback: NoInfer<T>): Reader<T> =>
    step((scope) => record(scope.section(name), readers) ?? fallback),

  /** Each section of that name on its own. */
  repeatedSection: <T>(name: string, readers: Readers<T>): Reader<T[]> =>
    step((scope) =>
      scope.lists(name).flatMap(({ items }) => items.map((item) => record(scope.enter(name, [item]), readers) as T)),
    ),
} as const;

/** Reads a record from a document, with a reader for each field. Throws a `SpecError` that lists every problem. */
export function read<T>(document: Document, readers: Readers<T>): T {
  const scope = new SectionScope(asConfigFile(document));
  const value = record(scope, readers);
  scope.throwIfReported();
  return value as T;
}

/** Every entry under these section names and key, undecoded and in file order. */
export function lookup(document: Document, ...names: [string, ...string[]]): { value: Value; line: number }[] {
  const file = asConfigFile(document);
  const { slots } = names.reduce((scope, name) => {
    const within = scope.slots.flatMap((slot) => (slot.kind === 'list' ? slot.items() : [slot]));
    return new SectionScope(file, new SectionScope(file, within).entries(name));
  }, new SectionScope(file));
  const positionOf = positionsIn(file.text);
  return slots.map((slot) => ({ value: slot.toValue(), line: positionOf(startOf(file.text, slot.place)).line }));
}
