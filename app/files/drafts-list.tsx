import { useEffect } from 'react';
import { forgetCopies } from '../schema/copies.js';
import { bringToFront, closeDialog, findEditor, showDialog } from '../state/shell.js';
import { claim } from './claims.js';
import { discardDraft } from './close.js';
import { loadDrafts, setKeeping, useDrafts } from './draft-store.js';
import type { Draft } from './draft.js';
import { reopen, storeNow } from './keep-drafts.js';

async function open(draft: Draft): Promise<void> {
  closeDialog();
  const editor = findEditor(draft.id) ?? (await reopen(draft, await claim(draft.id)));
  if (editor) bringToFront(editor);
}

const lossOf = (names: readonly string[]): string =>
  `The changes to ${names.join(', ')} were never downloaded, and will be lost.`;

/** Forgetting closes the file too, or its draft would be back with the next key. */
function forget(drafts: readonly Draft[], forgetMore?: () => unknown): void {
  function run(): void {
    drafts.forEach(({ id }) => discardDraft(id));
    forgetMore?.();
  }
  const unsaved = drafts.filter(({ saved }) => !saved).map(({ name }) => name);
  if (unsaved.length === 0) return run();
  showDialog({
    kind: 'confirm',
    title: drafts.length > 1 ? 'Forget all drafts?' : 'Forget this draft?',
    text: lossOf(unsaved),
    confirm: 'Forget',
    onConfirm: run,
  });
}

function stopKeeping(drafts: readonly Draft[]): void {
  const lost = drafts.filter(({ id, saved }) => !saved && !findEditor(id)).map(({ name }) => name);
  if (lost.length === 0) return void setKeeping(false);
  showDialog({
    kind: 'confirm',
    title: 'Keep no drafts?',
    text: lossOf(lost),
    confirm: 'Keep none',
    onConfirm: () => void setKeeping(false),
  });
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
