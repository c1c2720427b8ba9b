// Where the command's files enter. What reads them is loaded only when some arrive.
import { messageOf, warn } from '../state/notices.js';
import { TOKEN_PREFIX } from './served-listing.js';

/** The token stays with this browser tab, for a reload, and out of the address bar and its bookmarks. */
const TOKEN = 'confweave-token';

const failed = (error: unknown): void => warn(messageOf(error));

function keptToken(fresh: string | undefined): string | undefined {
  try {
    if (fresh === undefined) return sessionStorage.getItem(TOKEN) ?? undefined;
    sessionStorage.setItem(TOKEN, fresh);
    history.replaceState(null, '', location.pathname);
  } catch {
    // Without storage it stays in the address.
  }
  return fresh;
}

/** Opens the command's files, if the address has a token. With `orKept`, also if it had one before a reload. */
export function receiveServed(orKept: boolean): void {
  const fresh = location.hash.startsWith(`#${TOKEN_PREFIX}`) ? location.hash.slice(TOKEN_PREFIX.length + 1) : undefined;
  const token = fresh !== undefined || orKept ? keptToken(fresh) : undefined;
  if (token !== undefined) import('./served.js').then(({ openServed }) => openServed(token)).catch(failed);
}
