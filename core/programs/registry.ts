// The known programs. The catalog is made by the build, from the `about` of each program in this folder.
import { CATALOG, SETTINGS } from './catalog.generated.js';
import type { IncludeRules } from './include-rules.js';
import type { ProgramAbout, ProgramData } from './program.js';
import type { Settings } from './settings/settings.js';

export interface ListedProgram extends ProgramAbout {
  load(): Promise<{ readonly data: ProgramData }>;
  /** Set where its folder has an `includes.ts`. */
  loadIncludes?(): Promise<{ readonly includeRules: IncludeRules }>;
}

/** A program with its data loaded. */
export interface Program extends ProgramAbout, ProgramData {}

export const PROGRAMS: readonly ListedProgram[] = Object.values(CATALOG);

export const programWithId = (id: string | undefined): ListedProgram | undefined =>
  PROGRAMS.find((program) => program.id === id);

export const loadProgram = async ({ load, ...about }: ListedProgram): Promise<Program> => ({
  ...about,
  ...(await load()).data,
});

/** Whether the program's folder has a `settings.ts`. */
export const hasSettings = (id: string | undefined): id is keyof typeof SETTINGS => id !== undefined && id in SETTINGS;

/** What is known of a program's settings, if anything is. */
export const loadSettings = async (id: string | undefined): Promise<Settings | undefined> =>
  hasSettings(id) ? (await SETTINGS[id]()).settings : undefined;
