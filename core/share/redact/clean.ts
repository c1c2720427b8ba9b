// Files as they are handed on: without the secrets that were found, and as the user has overruled that guess.
import { type ConfigFile, markedSecrets } from '../../document/index.js';
import type { Guide } from '../../schema/index.js';
import type { Path } from '../../tree/index.js';
import { findSecrets, type FoundSecret } from './find.js';
import { redact } from './redact.js';

export interface Uncleaned {
  /** Tells the file from the others. It is not sent. */
  readonly name: string;
  readonly file: ConfigFile;
  readonly guide?: Guide | undefined;
}

/** Plain data, so that it can be kept. */
export interface Overrides {
  /** The secrets that are sent all the same, each by `keyOfSecret`. */
  readonly kept?: readonly string[] | undefined;
  /** The settings that are left out as well, each by `keyOfSetting`. */
  readonly settings?: readonly string[] | undefined;
  /** Texts that are left out wherever they stand. */
  readonly texts?: readonly string[] | undefined;
}

export interface Cleaned extends Uncleaned {
  /** `file` is what is left of this. */
  readonly original: ConfigFile;
  /** All that were found, and those of them that were taken out. */
  readonly secrets: readonly FoundSecret[];
  readonly removed: readonly FoundSecret[];
}

export const keyOfSetting = (name: string, path: Path): string => JSON.stringify([name, path]);

/**
 * Names a secret in `Overrides`. The key includes the line, so that after the file changes an override does not apply
 * to another secret.
 */
export const keyOfSecret = (name: string, { from, line, path }: FoundSecret): string =>
  JSON.stringify([name, from, line, path]);

/** The files are cleaned together, because a secret of one may be repeated in another. */
export function cleanFiles<T extends Uncleaned>(
  files: readonly T[],
  { kept = [], settings = [], texts = [] }: Overrides = {},
  counts: (secret: FoundSecret) => boolean = () => true,
): (T & Cleaned)[] {
  const [staying, added] = [new Set(kept), new Set(settings)];
  const searched = files.map(({ name, file, guide }) => {
    const isMarked = markedSecrets(file);
    const known = (path: Path): boolean =>
      added.has(keyOfSetting(name, path)) || Boolean(isMarked?.(path) || guide?.describe(file, path)?.secret);
    return { file, known: guide || isMarked || added.size > 0 ? known : undefined };
  });
  return findSecrets(searched, texts).map((found, i) => {
    const { name, file } = files[i]!;
    const secrets = found.filter(counts);
    const removed = secrets.filter((secret) => !staying.has(keyOfSecret(name, secret)));
    return { ...files[i]!, original: file, file: redact(file, removed), secrets, removed };
  });
}

/** The live settings that lost a secret. */
export const blanksOf = ({ removed }: Pick<Cleaned, 'removed'>): Path[] =>
  removed.flatMap(({ where, path }) => (where === 'live' ? [path!] : []));
