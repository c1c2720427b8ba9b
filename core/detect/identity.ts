import { type FormatId, formatWithId } from '../formats/index.js';
import { loadProgram, type Program, programWithId } from '../programs/index.js';
import type { Syntax } from '../syntax/index.js';

/** What a file is. It is plain data, so it can be stored or sent to a worker. */
export interface Identity {
  readonly format: FormatId;
  readonly program?: string | undefined;
  /** False where the format is a guess that nothing in the name or the text confirms. */
  readonly certain: boolean;
}

/** A grammar is built once for each dialect. */
const built = new Map<string, Syntax>();

/** Loads a format, in the dialect of the program if there is one. */
export async function loadSyntax(
  identity: Pick<Identity, 'format' | 'program'>,
): Promise<{ syntax: Syntax; program: Program | undefined }> {
  const listed = programWithId(identity.program);
  const [format, program] = await Promise.all([formatWithId(identity.format).load(), listed && loadProgram(listed)]);
  const id = `${identity.format} ${program?.dialect ? program.id : ''}`;
  if (!built.has(id)) built.set(id, format.syntax(program?.dialect));
  return { syntax: built.get(id)!, program };
}
