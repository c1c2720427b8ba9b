import { openFile } from '../../document/index.js';
import { isMap, LimitError, type Value } from '../../tree/index.js';
import { SchemaError } from '../error.js';
import { LOCAL } from '../rules/references.js';
import { Schema } from '../schema.js';

/** All that is needed to build a schema again without the network. Drafts store it, so it may only gain fields. */
export interface SchemaSource {
  readonly text: string;
  /** Where the text came from, which relative references start from. */
  readonly url?: string | undefined;
  /** The texts of the documents that it refers to, by address. */
  readonly parts?: Readonly<Record<string, string>> | undefined;
}

/** A map with none of these is some other file, most often the config file itself. */
const KEYWORD =
  /^(\$(ref|defs|id)|type|title|description|definitions|required|enum|const|not|if|dependencies|(all|any|one)Of|\w*[pP]ropert(ies|yNames)|\w*[iI]tems|dependent\w+)$/;

/** Reads a schema document from JSON or YAML. Throws `SchemaError`. */
export async function parseSchema(text: string): Promise<Value> {
  const refuse = (reason: string): SchemaError => new SchemaError('schema-unreadable', reason);
  if (/^\s*</.test(text)) throw refuse('This is HTML or XML, not a JSON Schema.');
  const format = /^\s*(\{\s*["}/]|\/[/*])/.test(text) ? 'json' : 'yaml';
  const file = await openFile(text, { format }).catch((error: unknown) => {
    throw error instanceof LimitError
      ? new SchemaError('limit-schema-size', 'The schema is larger than the limit of 5 MB.')
      : error;
  });
  const problem = file.problems.find(({ severity }) => severity === 'error');
  if (problem)
    throw refuse(`The schema is not valid ${format.toUpperCase()}. Line ${problem.line}: ${problem.message}`);
  const { value } = file;
  if (isMap(value) || typeof value === 'boolean') return value;
  throw refuse(
    value === null
      ? 'The schema is empty.'
      : 'This is not a JSON Schema, which is a map of keywords such as "type" and "properties".',
  );
}

export async function parseSource({ text, url = LOCAL, parts = {} }: SchemaSource): Promise<Map<string, Value>> {
  const root = await parseSchema(text);
  const keys = Object.keys(root ?? {});
  const declared = isMap(root) && String(root.$schema).includes('json-schema.org');
  if (keys.length > 0 && !declared && !keys.some((key) => KEYWORD.test(key)))
    throw new SchemaError(
      'schema-unreadable',
      'This is not a JSON Schema: it has no keyword such as "type" or "properties".',
    );
  const documents = new Map([[url, root]]);
  for (const [address, part] of Object.entries(parts)) documents.set(address, await parseSchema(part));
  return documents;
}

/** Builds a schema from JSON or YAML. It fetches nothing. Throws `SchemaError`. */
export async function loadSchema(source: SchemaSource | string): Promise<Schema> {
  return new Schema(await parseSource(typeof source === 'string' ? { text: source } : source));
}
