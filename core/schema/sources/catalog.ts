// SchemaStore's catalog. It is matched and searched here, so the file's name never leaves the browser.
import { childOf, isMap, type Value } from '../../tree/index.js';
import { SchemaError } from '../error.js';
import { Pattern } from '../rules/pattern/pattern.js';

export interface CatalogEntry {
  readonly name: string;
  readonly description: string;
  readonly url: string;
  readonly fileMatch: readonly string[];
}

export interface CatalogMatch {
  readonly entry: CatalogEntry;
  readonly glob: string;
  /** False where the glob tells files by their folder, which a browser does not know. */
  readonly byName: boolean;
}

export function parseCatalog(text: string): CatalogEntry[] {
  let schemas: Value | undefined;
  try {
    schemas = childOf(JSON.parse(text), 'schemas');
  } catch {
    // Reported below.
  }
  if (!Array.isArray(schemas)) throw new SchemaError('schema-unreadable', "SchemaStore's catalog could not be read.");
  return schemas.filter(isMap).flatMap(({ name, description, url, fileMatch }) => {
    if (typeof name !== 'string' || typeof url !== 'string') return [];
    const globs = Array.isArray(fileMatch) ? fileMatch.filter((glob) => typeof glob === 'string') : [];
    return { name, url, description: typeof description === 'string' ? description : '', fileMatch: globs };
  });
}

const GLOB_TOKEN = /!\(([^)]*)\)|\{([^}]*)\}|\[[\w-]+\]|\*+|[^]/g;
const literal = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

function matchesName(glob: string, name: string): boolean {
  if (!/[*?{[(]/.test(glob)) return glob.toLowerCase() === name.toLowerCase();
  const source = glob.replace(GLOB_TOKEN, (token, excluded?: string, options?: string) => {
    if (excluded !== undefined) return `(?!(?:${excluded.split('|').map(literal).join('|')})\\.).*`;
    if (options !== undefined) return `(?:${options.split(',').map(literal).join('|')})`;
    if (token.startsWith('*')) return '.*';
    return token === '?' ? '.' : token.length > 1 ? token : literal(token);
  });
  try {
    return new Pattern(`(?i)^${source}$`).test(name) === true;
  } catch {
    return false;
  }
}

/** The entries that suit a file's name, the likeliest first. */
export function matchCatalog(catalog: readonly CatalogEntry[], fileName: string): CatalogMatch[] {
  const name = fileName.replace(/\.(example|sample|dist|template)$/i, '');
  const scored = catalog.flatMap((entry) => {
    const matches = entry.fileMatch.flatMap((glob) => {
      const folders = glob.split('/').filter((part) => part !== '**');
      const last = folders.pop() ?? '*';
      if (!matchesName(last, name) && (name === fileName || !matchesName(last, fileName))) return [];
      const stem = last.replace(/\.\w+$|!\([^)]*\)|[*?.]/g, '');
      const byName = stem !== '' || folders.length === 0;
      // Of all the files that only their folder tells apart, GitHub's workflows are by far the most common.
      const common = glob.includes('.github/workflows/') ? 1 : 0;
      return { entry, glob, byName, score: byName ? (folders.length === 0 ? 200 : 100) + stem.length : common };
    });
    return matches.sort((a, b) => b.score - a.score).slice(0, 1);
  });
  return scored.sort((a, b) => b.score - a.score).map(({ entry, glob, byName }) => ({ entry, glob, byName }));
}

/** The entries that hold every word of the query, those that have it in their name first. */
export function searchCatalog(catalog: readonly CatalogEntry[], query: string): CatalogEntry[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const holdsAll = (text: string): boolean => words.every((word) => text.toLowerCase().includes(word));
  const rank = ({ name }: CatalogEntry): number => (holdsAll(name) ? name.length : 1000);
  return catalog
    .filter(({ name, description, fileMatch }) => holdsAll(`${name} ${description} ${fileMatch.join(' ')}`))
    .sort((a, b) => rank(a) - rank(b));
}
