import { chooseFiles } from '../files/intake.js';
import { saveTab } from '../files/save.js';
import { SEARCH_ID } from '../form/search-bar.js';
import { travel } from '../state/edits.js';
import { useApp } from '../state/store.js';

/** The tab that keys act on: none under a dialog or a guided setup. */
function tabInCharge(): string | undefined {
  const { activeId, dialog, screen } = useApp.getState();
  return dialog || screen ? undefined : activeId;
}

export function onShortcut(event: KeyboardEvent): void {
  const id = tabInCharge();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.isComposing || id === undefined) return;
  // On a keyboard without Latin letters, a shortcut goes by the key's position.
  const letter = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() : event.code.replace('Key', '').toLowerCase();
  const commands: Record<string, () => unknown> = event.shiftKey
    ? { z: () => travel(id, 'redo') }
    : {
        z: () => travel(id, 'undo'),
        y: () => travel(id, 'redo'),
        s: () => saveTab(id),
        o: chooseFiles,
        k: () => (document.getElementById(SEARCH_ID) as HTMLInputElement | null)?.select(),
      };
  const command = Object.hasOwn(commands, letter) ? commands[letter] : undefined;
  if (!command) return;
  event.preventDefault();
  event.stopPropagation();
  command();
}

/** Undo from a menu or a gesture would use a field's own history, which knows nothing of the file. */
export function onHistoryInput(event: InputEvent): void {
  const id = tabInCharge();
  if (id === undefined || !event.inputType.startsWith('history')) return;
  event.preventDefault();
  travel(id, event.inputType === 'historyUndo' ? 'undo' : 'redo');
}
