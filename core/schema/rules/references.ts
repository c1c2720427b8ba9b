// Finds what a `$ref` points to, among the documents that have been loaded.
import { childOf, isMap, type Value, type ValueMap } from '../../tree/index.js';
import type { DynamicScope } from './dynamic-scope.js';
import { metaSchemaAt } from './meta-schema.js';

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

type Referent = { readonly schema: Value } | { readonly missing: string } | undefined;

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
  /** The dynamic anchors of each resource, by its address and their names. A `$recursiveAnchor` is named `true`. */
  readonly #dynamic = new Map<string, Map<Value, ValueMap>>();

  /** `documents` has the root schema first. */
  constructor(documents: ReadonlyMap<string, Value>) {
    for (const [address, document] of documents) this.#add(address, document);
  }

  /** The dynamic anchors of the resource that a schema is part of. */
  dynamicAnchorsAt(schema: ValueMap): ReadonlyMap<Value, ValueMap> | undefined {
    return this.#dynamic.get(this.#scopes.get(schema)?.base ?? '');
  }

  isLegacy(schema: ValueMap): boolean {
    return this.#scopes.get(schema)?.legacy ?? false;
  }

  /** `scope` is given for a dynamic reference. */
  resolve(from: ValueMap, reference: string, scope?: DynamicScope): Referent {
    const [address, fragment = ''] = split(reference, this.#scopes.get(from)?.base ?? LOCAL) ?? [];
    if (address === undefined) return undefined;
    const isMeta = /^https?:\/\/json-schema\.org\//.test(address);
    if (isMeta && !this.#named.has(`${address}#`)) this.#add(address, metaSchemaAt(address) ?? true);
    const document = this.#named.get(`${address}#`);
    if (document === undefined) return { missing: address };
    const schema = fragment.startsWith('/') ? follow(document, fragment) : this.#named.get(`${address}#${fragment}`);
    if (schema === undefined) return isMeta ? { schema: true } : undefined;
    // A reference is dynamic only if it first leads to a dynamic anchor, by that anchor's name.
    const name = fragment || true;
    const anchored = isMap(schema) && (fragment ? schema.$dynamicAnchor : schema.$recursiveAnchor) === name;
    return { schema: (anchored && scope?.anchors.get(name)) || schema };
  }

  #add(base: string, document: Value): void {
    this.#named.set(`${base}#`, document);
    this.#index(document, { base, legacy: false });
  }

  #index(schema: Value, scope: Scope): void {
    if (Array.isArray(schema)) return schema.forEach((each) => this.#index(each, scope));
    if (!isMap(schema)) return;
    if (typeof schema.$schema === 'string') scope = { ...scope, legacy: /draft-0\d/.test(schema.$schema) };
    // Many documents are an `$id`, a `$ref` and the definitions that it leads to, and do mean that `$id`.
    const hidden = scope.legacy && schema.$ref !== undefined && this.#named.get(`${scope.base}#`) !== schema;
    const id = hidden ? undefined : (schema.$id ?? schema.id);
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
    if (dynamic) this.#dynamic.set(scope.base, (this.#dynamic.get(scope.base) ?? new Map()).set(dynamic, schema));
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
