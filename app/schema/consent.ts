// What the user has said about schemas that are offered. It is kept in this browser.
import { create } from 'zustand';

const KEY = 'confweave-schema-consent';
const MOST_DECLINED = 100;

interface Consent {
  /** Whether a schema that would be offered is loaded without asking. */
  readonly always: boolean;
  /** The ids of the tabs that are to get no schema unless the user picks one. */
  readonly declined: readonly string[];
}

function stored(): Consent {
  try {
    const { always, declined } = JSON.parse(localStorage.getItem(KEY) ?? '{}');
    return { always: always === true, declined: Array.isArray(declined) ? declined : [] };
  } catch {
    return { always: false, declined: [] };
  }
}

export const useConsent = create(stored);

// Consent that is withdrawn in one window ends in all.
addEventListener('storage', () => useConsent.setState(stored()));

function change(part: Partial<Consent>): void {
  useConsent.setState(part);
  try {
    localStorage.setItem(KEY, JSON.stringify(useConsent.getState()));
  } catch {
    // Where storage is blocked, it holds until the page is closed.
  }
}

export const setAlways = (always: boolean): void => change({ always });

export function setDeclined(id: string, declined: boolean): void {
  const all = useConsent.getState().declined;
  if (declined === all.includes(id)) return;
  change({ declined: declined ? [...all, id].slice(-MOST_DECLINED) : all.filter((each) => each !== id) });
}
