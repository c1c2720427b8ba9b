import { tell } from '../state/notices.js';
import { useWorkbench } from './load-workbench.js';

/** Where the service worker looks for a part that the newest release does not have. Also in vite.config.ts. */
const EARLIER_PARTS = 'confweave-earlier';

/** A new release removes the old one's parts, which other browser tabs may have yet to load. */
async function keepParts(): Promise<void> {
  const { scope } = await navigator.serviceWorker.ready;
  await caches.delete(EARLIER_PARTS);
  const kept = await caches.open(EARLIER_PARTS);
  for (const name of (await caches.keys()).filter((each) => each.endsWith(scope))) {
    const cache = await caches.open(name);
    await Promise.all((await cache.keys()).map(async (request) => kept.put(request, (await cache.match(request))!)));
  }
}

async function changeRelease({ waiting }: ServiceWorkerRegistration): Promise<void> {
  await useWorkbench.getState().entrances?.storeNow();
  // Another browser tab may have put the new release in charge already.
  if (waiting?.state !== 'installed') return location.reload();
  await keepParts().catch(() => undefined);
  waiting.addEventListener('statechange', () => waiting.state !== 'activating' && location.reload());
  waiting.postMessage({ type: 'SKIP_WAITING' });
}

async function register(): Promise<void> {
  const registration = await navigator.serviceWorker.register('./sw.js');
  function offer(): void {
    if (registration.waiting && registration.active)
      tell('A new version of Confweave is ready.', { label: 'Reload', run: () => void changeRelease(registration) });
  }
  const watch = (): void => registration.installing?.addEventListener('statechange', offer);
  registration.addEventListener('updatefound', watch);
  watch();
  offer();
}

/** Keeps a copy of the app for use without a network. A browser tab changes to a new release only when its user asks. */
export function workOffline(): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  // Where the browser refuses a service worker, the page works as long as there is a network.
  addEventListener('load', () => void register().catch(() => undefined));
}
