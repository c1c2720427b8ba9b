/** Set in local storage by a user who has turned drafts off. */
export const KEEP_NONE = 'confweave-keep-none';

export function keepsDrafts(): boolean {
  try {
    return localStorage.getItem(KEEP_NONE) === null;
  } catch {
    return true;
  }
}
