import { useEffect, useState } from 'react';
import { messageOf } from '../state/notices.js';
import { resultOf, type UpgradeResult } from './result.js';
import type { Session } from './session.js';

export interface UpgradeStatus {
  /** Undefined until the session's files have been merged once. After a choice, it may lag for a moment. */
  readonly result?: UpgradeResult | undefined;
  /** Why the files cannot be merged. */
  readonly failure?: string | undefined;
  /** Whether the result is yet to follow the session. */
  readonly working: boolean;
}

function attempt(session: Session): Omit<UpgradeStatus, 'working'> {
  try {
    return { result: resultOf(session) };
  } catch (error) {
    return { failure: messageOf(error) };
  }
}

/** A merge of large files takes longer than a blink, so each starts after the click that asked for it is painted. */
export function useResult(session: Session): UpgradeStatus {
  const [done, setDone] = useState<{ readonly session: Session } & Omit<UpgradeStatus, 'working'>>();
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    const frame = requestAnimationFrame(() => (timer = setTimeout(() => setDone({ session, ...attempt(session) }))));
    return () => {
      cancelAnimationFrame(frame);
      clearTimeout(timer);
    };
  }, [session]);
  const sameFiles = (['mine', 'theirs', 'base'] as const).every((side) => done?.session[side] === session[side]);
  return { ...(sameFiles && done), working: session.theirs !== undefined && done?.session !== session };
}
