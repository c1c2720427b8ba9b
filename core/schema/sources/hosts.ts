// Where schemas may come from. The page's Content Security Policy names the same hosts.
export const CATALOG_URL = 'https://www.schemastore.org/api/json/catalog.json';

const SCHEMASTORE = ['www.schemastore.org', 'json.schemastore.org', 'schemastore.org'];
const GITHUB = 'raw.githubusercontent.com';

export const isSchemaStore = (host: string): boolean => SCHEMASTORE.includes(host);

/** SchemaStore's names lead to one site, and redirect to each other. */
export const sameSite = (a: string, b: string): boolean => a === b || (isSchemaStore(a) && isSchemaStore(b));

/** The host of a web address; undefined for a path or anything else. */
export function hostOf(address: string): string | undefined {
  return /^https?:\/\//i.test(address) && URL.canParse(address) ? new URL(address).host : undefined;
}

/** What to request for an address, without its query or credentials; undefined if its host is not allowed. */
export function requestFor(address: string): URL | undefined {
  const host = hostOf(address);
  if (!host) return undefined;
  const { pathname } = new URL(address);
  const [, repository, file] = (host === 'github.com' && /^(\/[^/]+\/[^/]+)\/(?:raw|blob)(\/.+)$/.exec(pathname)) || [];
  if (repository) return new URL(`https://${GITHUB}${repository}${file}`);
  return host === GITHUB || isSchemaStore(host) ? new URL(`https://${host}${pathname}`) : undefined;
}
