// The known programs. The catalog is made by the build, from the `about` of each program in this folder.
import { CATALOG } from './catalog.generated.js';
import type { ProgramAbout, ProgramData } from './program.js';
import type { Settings } from './settings/settings.js';

export interface ListedProgram extends ProgramAbout {
  load(): Promise<{ readonly data: ProgramData }>;
  /** Set where its folder has a `settings.ts`. */
  loadSettings?(): Promise<{ readonly settings: Settings }>;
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

/** What is known of a program's settings, if anything is. */
export const loadSettings = async (id: string | undefined): Promise<Settings | undefined> =>
  (await programWithId(id)?.loadSettings?.())?.settings;
