// SchemaStore's catalog. It is matched and searched here, so the file's name never leaves the browser.
import { childOf, isMap, type Value } from '../../tree/index.js';
import { SchemaError } from '../error.js';
import { Pattern } from '../rules/pattern/pattern.js';
import { lastStep, requestFor } from './hosts.js';
import { plainPath, type SchemaSuggestion } from './suggest.js';

export interface CatalogEntry {
  readonly name: string;
  readonly description: string;
  /** Where its own host is refused, the address of its newest version on one that is allowed, if there is one. */
  readonly url: string;
  readonly fileMatch: readonly string[];
}

interface CatalogMatch {
  readonly entry: CatalogEntry;
  readonly glob: string;
}

function newestAllowed(versions: Value | undefined): string | undefined {
  return Object.entries(isMap(versions) ? versions : {})
    .sort(([a], [b]) => b.localeCompare(a, 'en', { numeric: true }))
    .map(([, url]) => String(url))
    .find(requestFor);
}

export function parseCatalog(text: string): CatalogEntry[] {
  let schemas: Value | undefined;
  try {
    schemas = childOf(JSON.parse(text), 'schemas');
  } catch {
    // Reported below.
  }
  if (!Array.isArray(schemas)) throw new SchemaError('schema-unreadable', "SchemaStore's catalog could not be read.");
  return schemas.filter(isMap).flatMap(({ name, description, url, fileMatch, versions }) => {
    if (typeof name !== 'string' || typeof url !== 'string') return [];
    const globs = Array.isArray(fileMatch) ? fileMatch.filter((glob) => typeof glob === 'string') : [];
    return {
      name,
      url: requestFor(url) ? url : (newestAllowed(versions) ?? url),
      description: typeof description === 'string' ? description : '',
      fileMatch: globs,
    };
  });
}

/** Bounds the work that one glob can cause. */
const MOST_STEPS = 10;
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

/** Names that many programs give their files, so that they tell nothing. */
const ORDINARY =
  /^(?:|action|api|app|application|azure|block|bom|build|character|ci|clean|cluster|columns|commands|component|conf|config|configuration|contents|copy|data|default|dependencies|deploy|deployment|docker|env|environment|feed|fields|flow|func|function|generators|global|host|index|info|inventory|job|kind|macro|main|manifest|messages|meta|metadata|mocks|module|ops|overlay|pack|package|pattern|pipeline|plugin|pricing|problem|project|proxies|recipe|rules|schema|scripts|service|settings|site|spec|step|stubs|task|tasks|template|test|theme|up|values|vars|vault|version|watch|workflow|workflows)$/i;

/** Whether the path ends in what the glob's steps describe. */
function matchesSteps(glob: readonly string[], path: readonly string[]): boolean {
  const last = glob.at(-1);
  if (last === undefined) return true;
  if (last === '**')
    return path.some((_, i) => matchesSteps(glob.slice(0, -1), path.slice(0, i + 1))) || glob.length === 1;
  return path.length > 0 && matchesName(last, path.at(-1)!) && matchesSteps(glob.slice(0, -1), path.slice(0, -1));
}

/**
 * The entries that a file's name or path calls for, the likeliest first. An ordinary name counts only in its folder.
 * Where the file's content has led to a suggestion, no other schema is a match.
 */
export function matchCatalog(
  catalog: readonly CatalogEntry[],
  path: string,
  suggestion?: SchemaSuggestion,
): CatalogMatch[] {
  const agrees = ({ url }: CatalogEntry): boolean =>
    !suggestion || suggestion.named || ('address' in suggestion && lastStep(url) === lastStep(suggestion.address));
  const paths = [...new Set([path, plainPath(path)])].map((each) => each.split('/').filter(Boolean));
  const scored = catalog.filter(agrees).flatMap((entry) => {
    const matches = entry.fileMatch.flatMap((glob) => {
      const steps = glob.split('/').filter((step, i, all) => step !== '' && (step !== '**' || all[i - 1] !== '**'));
      const words = steps.map((step) => step.replace(/!\([^)]*\)|[*?]|\.(?:json[5c]?|ya?ml|toml|\{.*\})$/g, ''));
      const telling = words.slice(0, -1).some(Boolean) || !ORDINARY.test(words.at(-1)!.replace(/^[-_]|[-_.]$/g, ''));
      const fits = telling && steps.length < MOST_STEPS && paths.some((each) => matchesSteps(steps, each));
      return fits ? { entry, glob, score: words.join('').length } : [];
    });
    return matches.sort((a, b) => b.score - a.score).slice(0, 1);
  });
  return scored.sort((a, b) => b.score - a.score).map(({ entry, glob }) => ({ entry, glob }));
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
