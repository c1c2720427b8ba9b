import { isolateHistory } from '@codemirror/commands';
import { ConfigFile } from '../../core/document/index.js';
import { narrow } from '../../core/text/index.js';
import { saveTab } from '../files/save.js';
import { clearFailures, tell } from '../state/notices.js';
import { setFile } from '../state/parsed.js';
import { closeScreen } from '../state/shell.js';
import type { Session } from './session.js';

/** How long the notice offers to save. */
const OFFER_MS = 12_000;

export function leaveSession(): void {
  clearFailures();
  closeScreen();
}

/** Puts the result into the tab, as one undo step. Nothing is saved. */
export function applyResult({ editor, disk }: Session, { text, tree }: ConfigFile): void {
  const before = editor.currentFile();
  if (text !== before.text)
    editor.dispatch({
      changes: narrow(before.text, { from: 0, to: before.text.length, insert: text }),
      effects: setFile.of(new ConfigFile(before.origin, text, tree.top.node)),
      annotations: isolateHistory.of('full'),
      filter: false,
    });
  editor.update({ typed: new Map(), ...(disk && { disk, savedText: disk.text }) });
  editor.catchUp(true);
  leaveSession();
  const save = { label: 'Save now', run: () => editor.isOpen && saveTab(editor) };
  if (disk) tell('Both versions are merged. The file on disk is not changed until you save.', save, OFFER_MS);
  else tell(text === before.text ? 'The file needed no change.' : 'Applied. One Undo takes it all back.');
}
