import { storeNow } from '../files/keep-drafts.js';
import { tell } from '../state/notices.js';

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

/** Keeps a copy of the app for use without a network. A browser tab changes to a new release only when its user asks. */
export function workOffline(): void {
  if (!import.meta.env.PROD || !('serviceWorker' in navigator)) return;
  addEventListener('load', async () => {
    const { registerSW } = await import('virtual:pwa-register');
    let [accepted, inCharge] = [false, false];
    async function accept(): Promise<void> {
      await storeNow();
      accepted = true;
      if (inCharge) return location.reload();
      await keepParts().catch(() => undefined);
      await takeOver();
    }
    const takeOver = registerSW({
      onNeedRefresh: () => tell('A new version of Confweave is ready.', { label: 'Reload', run: () => void accept() }),
      onNeedReload() {
        inCharge = true;
        if (accepted) location.reload();
      },
    });
  });
}
