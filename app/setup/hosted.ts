import { LinkError, parseSetup, type Setup } from '../../core/share/index.js';
import { LIMITS } from '../../core/tree/index.js';

/** The only thing that a link can have fetched: a JSON file on the app's own origin. */
export function hostedAddress(path: string, app: string): URL {
  const url = URL.canParse(path, app) ? new URL(path, app) : undefined;
  const { protocol, host } = new URL(app);
  if (
    url?.protocol !== protocol ||
    url.host !== host ||
    url.username ||
    url.password ||
    url.search ||
    !url.pathname.endsWith('.json')
  )
    throw new Error('A setup can only be loaded from a .json file on this site, so nothing was fetched.');
  return url;
}

export async function fetchSetup(path: string): Promise<Setup> {
  const url = hostedAddress(path, location.origin + location.pathname);
  const failure = (reason: string): Error => new Error(`The setup ${url.pathname} could not be loaded. ${reason}`);
  const response = await fetch(url, { mode: 'same-origin', redirect: 'error' }).catch(() => {
    throw failure('The server cannot be reached, or it redirects.');
  });
  if (!response.ok) throw failure(`The server answered ${response.status}.`);

  const reader = response.body?.getReader();
  const chunks: BlobPart[] = [];
  for (let size = 0, chunk; (chunk = (await reader?.read())?.value); chunks.push(chunk)) {
    size += chunk.length;
    if (size <= LIMITS.size) continue;
    await reader!.cancel();
    throw new LinkError('limit-size');
  }
  return parseSetup(await new Blob(chunks).text());
}
