import { findTab, showDialog } from '../state/store.js';
import { nameOfTab } from '../state/tab.js';
import { removeTab } from '../state/tabs.js';
import { Confirm } from '../ui/dialog.js';
import { forgetDrafts, loadDrafts } from './draft-store.js';
import { putAway } from './keep-drafts.js';

/** Closes a file, and forgets its draft. */
export function discardTab(id: string): void {
  if (findTab(id)) removeTab(id);
  void forgetDrafts([id]);
}

/** Changes live on as a draft. Where none can be kept, the user is asked first. */
export async function closeTab(id: string): Promise<void> {
  const tab = findTab(id)!;
  if (await putAway(tab)) {
    if (findTab(id)) removeTab(id);
    return void loadDrafts();
  }
  showDialog(
    <Confirm title={`Close ${nameOfTab(tab)}?`} confirm="Close and lose the changes" onConfirm={() => discardTab(id)}>
      It has changes that are not {tab.disk ? 'saved' : 'downloaded'}, and no draft is kept.
    </Confirm>,
  );
}
