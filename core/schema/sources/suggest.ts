// Which schema a file should get. It is decided here, without a request.
import type { ConfigFile } from '../../document/index.js';
import { documentsOf } from '../check/subject.js';
import { hostOf, lastStep, requestFor } from './hosts.js';
import { KNOWN_SCHEMAS, type KnownSchema } from './known.js';
import { KUBERNETES, kubernetesKindsOf } from './kubernetes.js';
import { namedSchema, NO_SCHEMA } from './named.js';

/** A schema for a file: one address or path, or else the kinds of its Kubernetes objects. */
export type SchemaSuggestion = {
  readonly name: string;
  /** Whether the file names it itself. */
  readonly named: boolean;
  /** The host to ask. Undefined where the user has to get the schema and open it. */
  readonly host: string | undefined;
} & ({ readonly address: string } | { readonly kinds: readonly string[] });

/** A file's path without a suffix that marks it as a template, and with `/` at its start. */
export const plainPath = (path: string): string =>
  `/${path}`.replace(/^\/+/, '/').replace(/\.(?:example|sample|dist|template)$/i, '');

const at = (address: string, name: string, named: boolean): SchemaSuggestion => ({
  name,
  named,
  address,
  host: requestFor(address)?.host,
});

/** What a file holds counts for more than its name. Every document of it must agree. */
function knownSchemaOf(file: ConfigFile, path: string): KnownSchema | undefined {
  const documents = documentsOf(file).map(({ slot }) => slot);
  const [first = file.tree.root] = documents;
  return (
    KNOWN_SCHEMAS.find(
      ({ opens, signs }) => opens?.test(file.text) || (signs && signs(first) && documents.every(signs)),
    ) ?? KNOWN_SCHEMAS.find(({ paths, needs }) => paths?.test(path) && (!needs || needs(first)))
  );
}

/** The one schema to offer for a file, if it is clear which that is. `path` may have folders. */
export function suggestSchema(file: ConfigFile, path = file.origin.name): SchemaSuggestion | undefined {
  const named = namedSchema(file);
  // A file that names a draft is a schema itself.
  if (named === NO_SCHEMA || !file.readable || hostOf(named ?? '') === 'json-schema.org') return undefined;
  const own = named === undefined ? undefined : at(named, lastStep(named), true);
  // What a template's marks stand for cannot be checked.
  if (file.syntax.leaves !== 'typed' || file.problems.some(({ code }) => code === 'template')) return own;

  const kinds = kubernetesKindsOf(file);
  // Where there are several kinds, a comment names the schema of one document only.
  if (kinds.length > 0 && (!own || kinds.length > 1 || (!own.host && hostOf(named!))))
    return { name: KUBERNETES, named: false, host: 'raw.githubusercontent.com', kinds };
  const known = knownSchemaOf(file, plainPath(path));
  const guess = known && at(known.address, known.name, false);
  // A package's own copy is the published schema. Any other that the file names may differ from that.
  return !own || (guess?.host && /(?:^|\/)node_modules\//.test(named!)) ? guess : own;
}
