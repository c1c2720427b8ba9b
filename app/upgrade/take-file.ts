import { loadExtraRulesFor } from '../../core/secrets/index.js';
import { clearFailures, messageOf, warn } from '../state/notices.js';
import { openCounterpart } from './counterpart.js';
import { changeFiles, useSession } from './session.js';

export type OtherSide = 'theirs' | 'base';

/** Makes a file one side of the session. If it cannot be read, that is said, and the session stays as it is. */
export async function takeFile(
  side: OtherSide,
  name: string,
  read: () => Uint8Array | Promise<Uint8Array>,
): Promise<void> {
  const { mine } = useSession.getState().session!;
  try {
    const file = await openCounterpart(mine.origin, await read(), name);
    // Without a network, the common shapes of secrets have to do.
    await Promise.allSettled([loadExtraRulesFor(mine.text), loadExtraRulesFor(file.text)]);
    if (useSession.getState().session?.mine !== mine) return;
    clearFailures();
    changeFiles({ [side]: file });
  } catch (error) {
    warn(`${name} was not opened. ${messageOf(error)}`);
  }
}
