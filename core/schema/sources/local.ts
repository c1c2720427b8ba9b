// Builds a schema from files that are open.
import { SchemaError } from '../error.js';
import { compile } from '../rules/compile.js';
import { LOCAL_FOLDER, type Neighbour, neighbourAt, urlOf } from './beside.js';
import { lastStep } from './hosts.js';
import { parseSchema, parseSource, type SchemaSource } from './load.js';

const MOST_PARTS = 40;

/** A schema with the open files that it refers to. Throws `SchemaError` if it is no schema. */
export async function sourceAmong(schema: Neighbour, neighbours: readonly Neighbour[]): Promise<SchemaSource> {
  const url = LOCAL_FOLDER + lastStep(urlOf(schema.path));
  const source = { text: schema.text() ?? '', url, parts: {} as Record<string, string> };
  const documents = await parseSource(source);
  const tried = new Set<string>();
  for (;;) {
    const wanted = compile(documents).missing.filter((address) => !tried.has(address));
    if (wanted.length === 0 || tried.size > MOST_PARTS) return source;
    for (const address of wanted) {
      tried.add(address);
      const local = address.startsWith('file:');
      const real = local ? new URL(stepsTo(address, url), urlOf(schema.path)).href : address;
      const text = neighbourAt(real, neighbours, local && schema.path.includes('/'))?.text();
      if (text === undefined) continue;
      try {
        documents.set(address, await parseSchema(text));
        source.parts[address] = text;
      } catch (error) {
        if (!(error instanceof SchemaError)) throw error;
      }
    }
  }
}

/** An address as a relative reference from `base`. */
function stepsTo(address: string, base: string): string {
  const [to, from] = [address.split('/'), base.split('/').slice(0, -1)];
  const differing = from.findIndex((step, i) => step !== to[i]);
  const shared = differing < 0 ? from.length : differing;
  return `./${'../'.repeat(from.length - shared)}${to.slice(shared).join('/')}`;
}
