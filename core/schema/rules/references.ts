// Finds what a `$ref` points to, among the documents that have been loaded.
import { childOf, isMap, type Value, type ValueMap } from '../../tree/index.js';

/** The address of a schema that came from no address. */
export const LOCAL = 'file:///schema';

/** Keywords that hold data, in which an `$id` means nothing. */
const DATA = new Set(['const', 'enum', 'default', 'examples']);
/** Keywords whose keys are the user's names. */
const NAMES = new Set(['properties', 'patternProperties', 'definitions', '$defs', 'dependencies', 'dependentSchemas']);

interface Scope {
  readonly base: string;
  /** Up to draft 7, a `$ref` hides the keywords beside it. */
  readonly legacy: boolean;
}

export type Target = { readonly schema: Value } | { readonly missing: string } | undefined;

function split(reference: string, base: string): [address: string, fragment: string] | undefined {
  try {
    const [address = '', fragment = ''] = (
      reference.startsWith('#') ? base + reference : new URL(reference, base).href
    ).split('#');
    return [address, fragment.replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent)];
  } catch {
    return undefined;
  }
}

export class References {
  readonly #named = new Map<string, Value>();
  readonly #scopes = new Map<ValueMap, Scope>();
  /** The first of each name, which is the outermost wherever one schema extends another. */
  readonly #dynamic = new Map<Value, ValueMap>();

  /** `documents` has the root schema first. */
  constructor(documents: ReadonlyMap<string, Value>) {
    for (const [base, document] of documents) {
      this.#named.set(`${base}#`, document);
      this.#index(document, { base, legacy: false });
    }
  }

  isLegacy(schema: ValueMap): boolean {
    return this.#scopes.get(schema)?.legacy ?? false;
  }

  resolve(from: ValueMap, reference: string, dynamic: boolean): Target {
    const [address, fragment = ''] = split(reference, this.#scopes.get(from)?.base ?? LOCAL) ?? [];
    if (address === undefined) return undefined;
    const document = this.#named.get(`${address}#`);
    // A value that must itself be a schema is not checked, which spares a request to a host that is not allowed.
    if (document === undefined)
      return /^https?:\/\/json-schema\.org\//.test(address) ? { schema: true } : { missing: address };
    const schema = fragment.startsWith('/') ? follow(document, fragment) : this.#named.get(`${address}#${fragment}`);
    if (schema === undefined) return undefined;
    const anchor = dynamic && isMap(schema) ? (schema.$dynamicAnchor ?? schema.$recursiveAnchor) : undefined;
    return { schema: (anchor && this.#dynamic.get(anchor)) || schema };
  }

  #index(schema: Value, scope: Scope): void {
    if (Array.isArray(schema)) return schema.forEach((each) => this.#index(each, scope));
    if (!isMap(schema)) return;
    if (typeof schema.$schema === 'string') scope = { ...scope, legacy: /draft-0\d/.test(schema.$schema) };
    const id = schema.$id ?? schema.id;
    const named = typeof id === 'string' ? split(id, scope.base) : undefined;
    if (named) {
      scope = { ...scope, base: named[0] };
      if (!this.#named.has(named.join('#'))) this.#named.set(named.join('#'), schema);
      if (!this.#named.has(`${scope.base}#`)) this.#named.set(`${scope.base}#`, schema);
    }
    this.#scopes.set(schema, scope);
    for (const anchor of [schema.$anchor, schema.$dynamicAnchor]) {
      if (typeof anchor === 'string') this.#named.set(`${scope.base}#${anchor}`, schema);
    }
    const dynamic = schema.$dynamicAnchor ?? schema.$recursiveAnchor;
    if (dynamic && !this.#dynamic.has(dynamic)) this.#dynamic.set(dynamic, schema);
    for (const [keyword, value] of Object.entries(schema)) {
      if (!DATA.has(keyword)) this.#index(NAMES.has(keyword) && isMap(value) ? Object.values(value) : value, scope);
    }
  }
}

function follow(document: Value, pointer: string): Value | undefined {
  let value: Value | undefined = document;
  for (const token of pointer.split('/').slice(1)) {
    value = childOf(value, Array.isArray(value) ? Number(token) : token.replaceAll('~1', '/').replaceAll('~0', '~'));
  }
  return value;
}
