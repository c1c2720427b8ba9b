// Work in progress outlasts a reload. It holds passwords, so it is kept in session storage, which goes with the tab.
import { keepsDrafts } from '../files/keeping.js';

const PREFIX = 'confweave-setup-1 ';

/** Undefined where nothing is kept, or the browser keeps nothing. */
export function recall<T>(key: string): T | undefined {
  try {
    return (JSON.parse(sessionStorage.getItem(PREFIX + key) ?? 'null') as T | null) ?? undefined;
  } catch {
    return undefined;
  }
}

/** False where the browser refuses. Nothing is kept for a user who has turned drafts off. */
export function keep(key: string, value: unknown): boolean {
  try {
    if (keepsDrafts()) sessionStorage.setItem(PREFIX + key, JSON.stringify(value));
    return true;
  } catch {
    return false;
  }
}
