// The built-in formats. The catalog is made by the build, from the `about` of each file in this folder.
import type { Syntax } from '../syntax/index.js';
import type { FormatAbout } from './about.js';
import { CATALOG } from './catalog.generated.js';

/** The id of a built-in format, such as `yaml` or `nginx`. */
export type FormatId = keyof typeof CATALOG;

/** What a program may say about its own variant of a format: the argument of that format's `syntax`. */
export type DialectOf<Id extends FormatId> = Parameters<Awaited<ReturnType<(typeof CATALOG)[Id]['load']>>['syntax']>[0];

export interface Format extends Omit<FormatAbout, 'fileName'> {
  readonly id: FormatId;
  load(): Promise<{ readonly about: FormatAbout; syntax(dialect?: object): Syntax }>;
}

/** They lack their `signs`, `keywords`, `guess` and `lines`, which `formatsWithSigns` adds, and `load` gives. */
export const FORMATS: readonly Format[] = Object.values(CATALOG);

/** The formats with all that they say about themselves. Only a file whose name says nothing needs that. */
export async function formatsWithSigns(): Promise<readonly Format[]> {
  const { SIGNS } = await import('./signs.generated.js');
  return FORMATS.map((format) => ({ ...format, ...SIGNS[format.id] }));
}

export const isFormatId = (id: unknown): id is FormatId => typeof id === 'string' && Object.hasOwn(CATALOG, id);

export const formatWithId = (id: FormatId): Format => CATALOG[id];

/** The format that gives a better form than the one that was detected, as `plist` does for some XML. */
export const refinedFormat = (detected: string, text: string): FormatId | undefined =>
  FORMATS.find(({ refines }) => refines?.format === detected && refines.signs.test(text.slice(0, 4096)))?.id;
