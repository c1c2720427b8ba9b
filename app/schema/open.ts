// The ways to a schema that start outside the dialog, and so report through notices.
import { SchemaError } from '../../core/schema/index.js';
import { decode } from '../../core/text/index.js';
import { LIMITS } from '../../core/tree/index.js';
import type { FileEditor } from '../state/file-editor.js';
import { messageOf, tell, warn } from '../state/notices.js';
import { activeEditor, closeDialog, useShell } from '../state/shell.js';
import type { SchemaOffer, StoredSchema } from '../state/tab.js';
import { attach, attachParts, attachSuggested } from './attach.js';
import { reportFailure } from './failure.js';
import { schemaOf } from './follow.js';

let stopWaiting: (() => void) | undefined;

function attachToNextFile(stored: StoredSchema): void {
  stopWaiting?.();
  stopWaiting = useShell.subscribe(({ active }) => {
    if (!active) return;
    stopWaiting?.();
    attach(active, stored).catch((error) => warn(messageOf(error)));
  });
  tell(`${stored.name} will be the schema of the next file that you open.`);
}

export async function openSchemaFile(file: File): Promise<void> {
  useShell.setState({ busy: `Opening ${file.name}…` });
  try {
    if (file.size > LIMITS.size) throw new SchemaError('limit-schema-size', 'It is larger than the limit of 5 MB.');
    const decoded = await decode(new Uint8Array(await file.arrayBuffer()), undefined);
    const stored = { name: file.name, text: decoded?.text ?? '' };
    await schemaOf(stored);
    const editor = activeEditor();
    closeDialog();
    if (editor) await attach(editor, stored);
    else attachToNextFile(stored);
  } catch (error) {
    reportFailure(`${file.name} cannot be used as a schema. ${messageOf(error)}`);
  } finally {
    useShell.setState({ busy: undefined });
  }
}

/** It may run while the user does something else, so it closes no dialog. */
export async function loadOffered(editor: FileEditor, offer: SchemaOffer): Promise<void> {
  useShell.setState({ busy: 'Loading the schema…' });
  try {
    await ('restOn' in offer ? attachParts(editor, offer.restOn) : attachSuggested(editor, offer.suggestion));
  } catch (error) {
    reportFailure(`The schema could not be loaded. ${messageOf(error)}`);
  } finally {
    useShell.setState({ busy: undefined });
  }
}
