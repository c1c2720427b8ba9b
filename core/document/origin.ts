import { type Identity, loadSyntax } from '../detect/index.js';
import type { FormatId } from '../formats/index.js';
import { hasSettings, loadSettings, type Program, type Settings } from '../programs/index.js';
import type { Syntax } from '../syntax/index.js';
import type { Encoding } from '../text/index.js';

/** What stays the same through all versions of a file. */
export interface Origin {
  /** Without its folders. */
  readonly name: string;
  readonly format: FormatId | 'custom';
  readonly certain: boolean;
  readonly syntax: Syntax;
  readonly program: Program | undefined;
  /** What is known of the program's settings, once `withSettings` has loaded it. */
  readonly settings?: Settings | undefined;
  readonly encoding: Encoding;
}

export const loadOrigin = async (name: string, identity: Identity, encoding: Encoding): Promise<Origin> => ({
  name,
  format: identity.format,
  certain: identity.certain,
  encoding,
  settings: undefined,
  ...(await loadSyntax(identity)),
});

/** Whether `withSettings` would add anything. Nothing is said about the settings of a format that is only guessed. */
export const lacksSettings = ({ certain, program, settings }: Origin): boolean =>
  certain && !settings && hasSettings(program?.id);

/** The origin with its program's settings. They are many, so a page shows the file first. */
export async function withSettings(origin: Origin): Promise<Origin> {
  return lacksSettings(origin) ? { ...origin, settings: await loadSettings(origin.program?.id) } : origin;
}

/** What `loadOrigin` needs to give this origin again. A user's lens has no id, and counts as text. */
export const identityOf = ({ format, program, certain }: Origin): Identity => ({
  format: format === 'custom' ? 'text' : format,
  program: program?.id,
  certain,
});
