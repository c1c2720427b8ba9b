import { dismiss, warn } from '../state/notices.js';
import { useShell } from '../state/shell.js';
import { pickSchemaFile } from './picker.js';

const PICK = { label: 'Open a schema file', run: pickSchemaFile };

let inDialog: ((message: string) => void) | undefined;

/** While the dialog is open it covers the notices, so it shows failures itself. Returns how to stop. */
export function showFailuresWith(show: (message: string) => void): () => void {
  inDialog = show;
  return () => (inDialog = undefined);
}

export function forgetFailures(): void {
  for (const { id, action } of useShell.getState().notices) if (action === PICK) dismiss(id);
}

/** Says why there is no schema, and offers the file picker. */
export function reportFailure(message: string): void {
  forgetFailures();
  if (inDialog) inDialog(message);
  else warn(message, PICK);
}
