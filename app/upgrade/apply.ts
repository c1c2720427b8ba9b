import { isolateHistory } from '@codemirror/commands';
import { ConfigFile } from '../../core/document/index.js';
import { narrow } from '../../core/text/index.js';
import { saveTab } from '../files/save.js';
import { catchUp, currentFile, dispatch } from '../state/dispatch.js';
import { clearFailures, tell } from '../state/notices.js';
import { setFile } from '../state/parsed.js';
import { findTab, showScreen, updateTab } from '../state/store.js';
import type { Session } from './session.js';

/** How long the notice offers to save. */
const OFFER_MS = 12_000;

export function leaveSession(): void {
  clearFailures();
  showScreen(null);
}

/** Puts the result into the tab, as one undo step. Nothing is saved. */
export function applyResult({ tabId, disk }: Session, { text, tree }: ConfigFile): void {
  const before = currentFile(tabId);
  if (text !== before.text)
    dispatch(tabId, {
      changes: narrow(before.text, { from: 0, to: before.text.length, insert: text }),
      effects: setFile.of(new ConfigFile(before.origin, text, tree.top.node)),
      annotations: isolateHistory.of('full'),
      filter: false,
    });
  updateTab(tabId, { typed: new Map(), ...(disk && { disk, savedText: disk.text }) });
  catchUp(tabId, true);
  leaveSession();
  const save = { label: 'Save now', run: () => findTab(tabId) && saveTab(tabId) };
  if (disk) tell('Both versions are merged. The file on disk is not changed until you save.', save, OFFER_MS);
  else tell(text === before.text ? 'The file needed no change.' : 'Applied. One Undo takes it all back.');
}
