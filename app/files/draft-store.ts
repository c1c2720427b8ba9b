import { createStore, del, promisifyRequest, values } from 'idb-keyval';
import { create } from 'zustand';
import { forgetCopies } from '../schema/copies.js';
import { warn } from '../state/notices.js';
import type { Draft } from './draft.js';
import { KEEP_NONE, keepsDrafts } from './keeping.js';

const store = createStore('confweave', 'drafts');

/** `failing`: the last attempt to store a draft did not succeed. */
export const useDrafts = create(() => ({ keeping: keepsDrafts(), failing: false, all: [] as readonly Draft[] }));

addEventListener('storage', () => useDrafts.setState({ keeping: keepsDrafts() }));

/** Storage that is full or blocked is reported once, and the editor goes on without it. */
async function guarded(step: () => Promise<unknown>): Promise<boolean> {
  try {
    await step();
    return true;
  } catch (error) {
    const cause = (error as Error | null)?.name === 'QuotaExceededError' ? 'is full' : 'is blocked';
    if (!useDrafts.getState().failing)
      warn(
        `This browser's storage ${cause}, so no draft is kept. You can go on editing; download the file before you leave.`,
      );
    useDrafts.setState({ failing: true });
    return false;
  }
}

/** Commits at once: a page that is unloading may not live to see the transaction end by itself. */
const put = (draft: Draft): Promise<unknown> =>
  store('readwrite', (drafts) => {
    drafts.put(draft, draft.id);
    drafts.transaction.commit();
    return promisifyRequest(drafts.transaction);
  });

export async function storeDraft(draft: Draft): Promise<boolean> {
  const stored = useDrafts.getState().keeping && (await guarded(() => put(draft)));
  if (stored && useDrafts.getState().failing) useDrafts.setState({ failing: false });
  return stored;
}

/** Oldest first. */
export async function loadDrafts(): Promise<readonly Draft[]> {
  await guarded(async () =>
    useDrafts.setState({ all: (await values<Draft>(store)).sort((a, b) => a.updated - b.updated) }),
  );
  return useDrafts.getState().all;
}

export async function forgetDrafts(ids: readonly string[]): Promise<void> {
  await guarded(() => Promise.all(ids.map((id) => del(id, store))));
  await loadDrafts();
}

export async function setKeeping(keeping: boolean): Promise<void> {
  useDrafts.setState({ keeping });
  await guarded(async () => (keeping ? localStorage.removeItem(KEEP_NONE) : localStorage.setItem(KEEP_NONE, '')));
  if (!keeping) await Promise.all([forgetCopies(), forgetDrafts((await loadDrafts()).map(({ id }) => id))]);
}
