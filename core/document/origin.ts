import { type Identity, loadSyntax } from '../detect/index.js';
import type { FormatId } from '../formats/index.js';
import { loadSettings, type Program, type Settings } from '../programs/index.js';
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
  ...(await loadSyntax(identity)),
});

/** The origin with its program's settings. They are many, so a page shows the file first. */
export async function withSettings(origin: Origin): Promise<Origin> {
  const settings = origin.certain ? await loadSettings(origin.program?.id) : undefined;
  return settings ? { ...origin, settings } : origin;
}

/** What `loadOrigin` needs to give this origin again. A user's lens has no id, and counts as text. */
export const identityOf = ({ format, program, certain }: Origin): Identity => ({
  format: format === 'custom' ? 'text' : format,
  program: program?.id,
  certain,
});
