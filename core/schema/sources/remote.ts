import { SchemaError } from '../error.js';
import { compile } from '../rules/compile.js';
import type { Download } from './download.js';
import { kubernetesSchema } from './kubernetes.js';
import { parseSchema, parseSource, type SchemaSource } from './load.js';
import type { SchemaSuggestion } from './suggest.js';

interface Fetched {
  readonly source: SchemaSource;
  /** Why documents that it refers to could not be had. The schema works without them. */
  readonly failures: readonly string[];
}

/** Adds the documents that a schema refers to, as far as they are on the host that the user chose. */
export async function fetchParts(source: SchemaSource, download: Download): Promise<Fetched> {
  const documents = await parseSource(source);
  const parts = { ...source.parts };
  const tried = new Set<string>();
  const failures = new Set<string>();
  for (;;) {
    const wanted = compile(documents).missing.filter((address) => download.allows(address) && !tried.has(address));
    if (wanted.length === 0) return { source: { ...source, parts }, failures: [...failures] };
    const fetching = wanted.map(async (address) => {
      tried.add(address);
      try {
        const { text, value } = await download.read(address, parseSchema);
        parts[address] = text;
        documents.set(address, value);
      } catch (error) {
        if (!(error instanceof SchemaError)) throw error;
        failures.add(error.message);
      }
    });
    await Promise.all(fetching);
  }
}

/** Throws `SchemaError` if the schema itself cannot be had. */
export async function fetchSchema(address: string, download: Download): Promise<Fetched> {
  const { text } = await download.read(address, parseSchema);
  const { origin, pathname, hash } = new URL(address);
  const url = origin + pathname;
  // An address may name one definition inside a document.
  const source =
    hash.length > 1 ? { text: JSON.stringify({ $ref: url + hash }), parts: { [url]: text } } : { text, url };
  return fetchParts(source, download);
}

/** `parts` are documents that an earlier click fetched. Throws `SchemaError` if nothing of the schema can be had. */
export async function fetchSuggested(
  suggestion: SchemaSuggestion,
  download: Download,
  parts?: SchemaSource['parts'],
): Promise<Fetched> {
  if ('address' in suggestion) return fetchSchema(suggestion.address, download);
  const fetched = await fetchParts({ text: kubernetesSchema(suggestion.kinds), parts }, download);
  if (Object.keys(fetched.source.parts!).length === 0) throw new SchemaError('schema-network', fetched.failures[0]!);
  return fetched;
}
