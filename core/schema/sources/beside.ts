// Schemas among the files that are open along with a file. They need no request, and so no consent.
import type { ConfigFile } from '../../document/index.js';
import { hostOf, lastStep } from './hosts.js';
import { namedSchema, NO_SCHEMA } from './named.js';
import { plainPath, suggestSchema } from './suggest.js';

/** An open file. Its path is only its name where its folder is not known. */
export interface Neighbour {
  readonly path: string;
  /** Undefined where it cannot be read. */
  text(): string | undefined;
}

const HELM_VALUES = /\/(?:[^/]*[.-])?values(?:[.-][^/]*)?\.ya?ml$/;

/**
 * A made-up folder for schemas among the open files. Links carry it, so it must not be the user's real one. It is deep
 * so that references with `../` resolve.
 */
export const LOCAL_FOLDER = `file:///${'_/'.repeat(8)}`;

export const urlOf = (path: string): string =>
  `file://${`/${path}`.replace(/^\/+/, '/').split('/').map(encodeURIComponent).join('/')}`;

/** The file at an address. Where folders are not known on one side, the only file of that name. */
export function neighbourAt(
  address: string,
  neighbours: readonly Neighbour[],
  inFolder: boolean,
): Neighbour | undefined {
  const same = (a: string, b: string): boolean => unescape(a) === unescape(b);
  const namesakes = neighbours.filter(({ path }) => same(lastStep(urlOf(path)), lastStep(address)));
  const loose = namesakes.filter(({ path }) => !inFolder || !path.includes('/'));
  return namesakes.find(({ path }) => same(urlOf(path), address)) ?? (loose.length === 1 ? loose[0] : undefined);
}

/** The open file that is this file's schema: the one that it names, one that was downloaded for it, or a Helm chart's. */
export function schemaBeside(file: ConfigFile, path: string, neighbours: readonly Neighbour[]): Neighbour | undefined {
  const named = namedSchema(file);
  if (named === NO_SCHEMA || neighbours.length === 0) return undefined;
  const relative = named === undefined && HELM_VALUES.test(plainPath(path)) ? 'values.schema.json' : named;
  if (relative !== undefined && !hostOf(relative)) {
    const reference = relative.replaceAll('\\', '/');
    if (!URL.canParse(reference, urlOf(path))) return undefined;
    return neighbourAt(new URL(reference, urlOf(path)).href, neighbours, path.includes('/'));
  }
  const suggestion = suggestSchema(file, path);
  if (!suggestion || suggestion.host || !('address' in suggestion)) return undefined;
  // A download is a file that was dropped by itself, under the last step of its address.
  const dropped = neighbours.filter((each) => !each.path.includes('/'));
  const found = [suggestion.address, `${suggestion.address}.json`].map((each) => neighbourAt(each, dropped, false));
  return found.find((each) => each?.text()?.includes('json-schema.org'));
}
