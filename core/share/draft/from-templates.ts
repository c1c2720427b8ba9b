import { questionsOf, type Setup } from '../setup/definition.js';
import { cleanOriginals, type Original, publish, type SetupOutline } from '../setup/publish.js';
import { draftSteps } from './draft.js';

/** A setup of these files, with the steps of `outline` or else those of a first draft. Throws `LinkError`. */
export function setupOf(
  originals: readonly Original[],
  outline: Omit<SetupOutline, 'steps'> & Partial<SetupOutline>,
): Setup {
  const { steps = draftSteps(cleanOriginals(originals)) } = outline;
  const secrets = questionsOf({ steps }).flatMap(({ secret, writes }) => (secret ? writes : []));
  return publish({ ...outline, steps }, cleanOriginals(originals, secrets));
}
