import { type Document, openFile, type OpenOptions } from '../document/index.js';
import type { Value } from '../tree/index.js';
import { type Binding, type BindingData, dataOfBindings } from './bindings.js';
import { fillEmptyFile } from './create.js';
import { sectionSchema } from './json-schema.js';
import { deepCopy, parseParts } from './parse.js';
import { asConfigFile, SectionScope } from './scope.js';
import { update, type UpdatePolicy } from './update.js';

/** A file's sections and fields, bound to the type `S`. It serves every format. */
export interface Spec<S> {
  /** Throws a `SpecError` with every problem of the file. */
  parse(document: Document, policy?: Pick<UpdatePolicy, 'unknown'>): S;
  /** A fresh file with comments, for `value` or else the defaults. Its format follows from the options, as in `open`. */
  create(options: OpenOptions, value?: S): Promise<Document>;
  /** The document with `value` in it, and no other byte changed. Throws a `SpecError` or an `EditError`. */
  update(document: Document, value: S, policy?: UpdatePolicy): Document;
  /** A JSON Schema for files of the format of `like`, or else for JSON, YAML and TOML. */
  jsonSchema(like?: Document): Record<string, Value>;
}

/** `defaults` fills a fresh file, and stands in for optional fields and for whatever no field is bound to. */
export function spec<S>(defaults: NoInfer<S>, bindings: readonly Binding<S>[]): Spec<S> {
  const parts = dataOfBindings(bindings);
  checkNames(parts);
  return {
    parse(document, { unknown } = {}) {
      const scope = new SectionScope(asConfigFile(document), undefined, unknown);
      const value = parseParts(scope, parts, deepCopy(defaults));
      scope.throwIfReported();
      return value as S;
    },
    create: async (options, value = defaults) => fillEmptyFile(await openFile('', options), parts, value, defaults),
    update: (document, value, policy = {}) => update(asConfigFile(document), parts, value, defaults, policy),
    jsonSchema: (like) => ({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      ...sectionSchema(parts, defaults, !like || asConfigFile(like).syntax.leaves === 'typed'),
    }),
  };
}

function checkNames(parts: readonly BindingData[]): void {
  const names = new Set<string | undefined>();
  for (const part of parts) {
    if (part.name === undefined && parts.length > 1) throw new TypeError('Nothing can be declared beside `rows`.');
    if (names.has(part.name)) throw new TypeError(`"${part.name}" is declared twice in one section.`);
    names.add(part.name);
    if (part.kind === 'section') checkNames(part.parts);
  }
}
