// Where schemas may come from. The page's Content Security Policy names the same hosts.
import { mirrorOf } from './mirrors.js';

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

/** The name of the file at an address or path. */
export const lastStep = (address: string): string => /([^/\\#?]+)\/?(?:[?#].*)?$/.exec(address)?.[1] ?? address;

/** What to request for an address or its mirror, without query or credentials; undefined if no allowed host has it. */
export function requestFor(address: string): URL | undefined {
  const host = hostOf(address);
  if (!host) return undefined;
  const url = new URL(address);
  const allowed = host === GITHUB || isSchemaStore(host) ? `https://${host}${url.pathname}` : mirrorOf(url);
  return allowed === undefined ? undefined : new URL(allowed);
}
