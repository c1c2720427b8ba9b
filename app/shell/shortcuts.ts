import { chooseFiles } from '../files/intake.js';
import { saveTab } from '../files/save.js';
import { SEARCH_ID } from '../form/search-bar.js';
import { travel } from '../state/edits.js';
import type { FileEditor } from '../state/file-editor.js';
import { useShell } from '../state/shell.js';

/** The editor that keys act on: none under a dialog or a guided setup. */
function editorInCharge(): FileEditor | undefined {
  const { active, dialog, screen } = useShell.getState();
  return dialog || screen ? undefined : active;
}

const isInRefusedField = (): boolean => document.activeElement?.matches('[aria-invalid=true]') ?? false;

export function onShortcut(event: KeyboardEvent): void {
  const editor = editorInCharge();
  if (!(event.ctrlKey || event.metaKey) || event.altKey || event.isComposing || !editor) return;
  // On a keyboard without Latin letters, a shortcut goes by the key's position.
  const letter = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() : event.code.replace('Key', '').toLowerCase();
  const commands: Record<string, () => unknown> = event.shiftKey
    ? { z: () => travel(editor, 'redo') }
    : {
        z: () => travel(editor, 'undo', isInRefusedField()),
        y: () => travel(editor, 'redo'),
        s: () => saveTab(editor),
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
  const editor = editorInCharge();
  if (!editor || !event.inputType.startsWith('history')) return;
  event.preventDefault();
  travel(editor, event.inputType === 'historyUndo' ? 'undo' : 'redo', isInRefusedField());
}
