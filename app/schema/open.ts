// The ways to a schema that start outside the dialog, and so report through notices.
import { SchemaError } from '../../core/schema/index.js';
import { decode } from '../../core/text/index.js';
import { LIMITS } from '../../core/tree/index.js';
import { messageOf, tell, warn } from '../state/notices.js';
import { activeTab, closeDialog, useApp } from '../state/store.js';
import type { StoredSchema } from '../state/tab.js';
import { attach, attachParts, attachSuggested } from './attach.js';
import { reportFailure } from './failure.js';
import { schemaOf } from './follow.js';
import type { Offer } from './offers.js';

let stopWaiting: (() => void) | undefined;

function attachToNextFile(stored: StoredSchema): void {
  stopWaiting?.();
  stopWaiting = useApp.subscribe(({ activeId }) => {
    if (activeId === undefined) return;
    stopWaiting?.();
    attach(activeId, stored).catch((error) => warn(messageOf(error)));
  });
  tell(`${stored.name} will be the schema of the next file that you open.`);
}

export async function openSchemaFile(file: File): Promise<void> {
  useApp.setState({ busy: `Opening ${file.name}…` });
  try {
    if (file.size > LIMITS.size) throw new SchemaError('limit-schema-size', 'It is larger than the limit of 5 MB.');
    const decoded = await decode(new Uint8Array(await file.arrayBuffer()), undefined);
    const stored = { name: file.name, text: decoded?.text ?? '' };
    await schemaOf(stored);
    const tab = activeTab();
    closeDialog();
    if (tab) await attach(tab.id, stored);
    else attachToNextFile(stored);
  } catch (error) {
    reportFailure(`${file.name} cannot be used as a schema. ${messageOf(error)}`);
  } finally {
    useApp.setState({ busy: undefined });
  }
}

/** It may run while the user does something else, so it closes no dialog. */
export async function loadOffered(id: string, offer: Offer): Promise<void> {
  useApp.setState({ busy: 'Loading the schema…' });
  try {
    await ('restOn' in offer ? attachParts(id, offer.restOn) : attachSuggested(id, offer.suggestion));
  } catch (error) {
    reportFailure(`The schema could not be loaded. ${messageOf(error)}`);
  } finally {
    useApp.setState({ busy: undefined });
  }
}
