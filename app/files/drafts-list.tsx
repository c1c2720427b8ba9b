import { useEffect } from 'react';
import { forgetCopies } from '../schema/copies.js';
import { closeDialog, findTab, showDialog, useApp } from '../state/store.js';
import { isServed, nameOfTab } from '../state/tab.js';
import { Confirm, Dialog } from '../ui/dialog.js';
import { claim } from './claims.js';
import { discardTab } from './close.js';
import { loadDrafts, setKeeping, useDrafts } from './draft-store.js';
import type { Draft } from './draft.js';
import { reopen, storeNow, wantDraft } from './keep-drafts.js';

async function open(draft: Draft): Promise<void> {
  closeDialog();
  if (findTab(draft.id)) useApp.setState({ activeId: draft.id });
  else await reopen(draft, await claim(draft.id));
}

/** Forgetting closes the file too, or its draft would be back with the next key. */
function forget(drafts: readonly Draft[], forgetMore?: () => unknown): void {
  function run(): void {
    drafts.forEach(({ id }) => discardTab(id));
    forgetMore?.();
  }
  const unsaved = drafts.filter(({ saved }) => !saved).map(({ name }) => name);
  if (unsaved.length === 0) return run();
  showDialog(
    <Confirm title={drafts.length > 1 ? 'Forget all drafts?' : 'Forget this draft?'} confirm="Forget" onConfirm={run}>
      The changes to {unsaved.join(', ')} were never downloaded, and will be lost.
    </Confirm>,
  );
}

function stopKeeping(drafts: readonly Draft[]): void {
  const lost = drafts.filter(({ id, saved }) => !saved && !findTab(id)).map(({ name }) => name);
  if (lost.length === 0) return void setKeeping(false);
  showDialog(
    <Confirm title="Keep no drafts?" confirm="Keep none" onConfirm={() => void setKeeping(false)}>
      The changes to {lost.join(', ')} were never downloaded, and will be lost.
    </Confirm>,
  );
}

export function DraftsList() {
  const { all, keeping } = useDrafts();
  useEffect(() => void storeNow().then(loadDrafts), [keeping]);
  return (
    <div className="drafts">
      {all.length > 0 && (
        <ul>
          {all.toReversed().map((draft) => (
            <li key={draft.id}>
              <button className="link" onClick={() => void open(draft)}>
                {draft.name}
              </button>
              <span className="muted">
                {new Date(draft.updated).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })}
                {!draft.saved && ' · not downloaded'}
              </span>
              <button className="link" aria-label={`Forget ${draft.name}`} onClick={() => forget([draft])}>
                Forget
              </button>
            </li>
          ))}
        </ul>
      )}
      <div className="drafts-choices">
        <label className="check">
          <input
            type="checkbox"
            checked={keeping}
            onChange={() => (keeping ? stopKeeping(all) : void setKeeping(true))}
          />{' '}
          Keep drafts in this browser
        </label>
        {all.length > 0 && (
          <button className="link" onClick={() => forget(all, forgetCopies)}>
            Forget all
          </button>
        )}
      </div>
    </div>
  );
}

/** The choice for the file in front, if it came from the command. */
function ServedChoice() {
  const tab = useApp(({ activeId }) => findTab(activeId));
  const keeping = useDrafts((drafts) => drafts.keeping);
  if (!tab || !isServed(tab) || !keeping) return null;
  return (
    <label className="check">
      <input
        type="checkbox"
        checked={tab.draftWanted ?? false}
        onChange={({ target }) => void wantDraft(tab.id, target.checked)}
      />{' '}
      Keep a draft of {nameOfTab(tab)}, though it comes from the command
    </label>
  );
}

export const DraftsDialog = () => (
  <Dialog title="Drafts">
    <p className="muted">Drafts hold your files as they are, secrets included, and never leave this browser.</p>
    <ServedChoice />
    <DraftsList />
  </Dialog>
);
