// The ways to a schema that start outside the dialog, and so report through notices.
import { SchemaError } from '../../core/schema/index.js';
import { decode } from '../../core/text/index.js';
import { LIMITS } from '../../core/tree/index.js';
import type { FileEditor } from '../state/file-editor.js';
import { messageOf, tell, warn } from '../state/notices.js';
import { activeEditor, closeDialog, useShell } from '../state/shell.js';
import type { SchemaOffer, StoredSchema } from '../state/tab.js';
import { withProgress } from '../state/tasks.js';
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

async function readSchemaFile(file: File, signal: AbortSignal): Promise<void> {
  if (file.size > LIMITS.size) throw new SchemaError('limit-schema-size', 'It is larger than the limit of 5 MB.');
  const decoded = await decode(new Uint8Array(await file.arrayBuffer()), undefined);
  const stored = { name: file.name, text: decoded?.text ?? '' };
  await schemaOf(stored);
  signal.throwIfAborted();
  const editor = activeEditor();
  closeDialog();
  if (editor) await attach(editor, stored);
  else attachToNextFile(stored);
}

export const openSchemaFile = (file: File): Promise<void> =>
  withProgress(`Opening ${file.name}…`, (signal) => readSchemaFile(file, signal)).catch((error: unknown) =>
    reportFailure(`${file.name} cannot be used as a schema. ${messageOf(error)}`),
  );

/** It may run while the user does something else, so it closes no dialog. */
export const loadOffered = (editor: FileEditor, offer: SchemaOffer): Promise<void> =>
  withProgress('Loading the schema…', (signal) =>
    'restOn' in offer ? attachParts(editor, offer.restOn, signal) : attachSuggested(editor, offer.suggestion, signal),
  ).catch((error: unknown) => reportFailure(`The schema could not be loaded. ${messageOf(error)}`));
