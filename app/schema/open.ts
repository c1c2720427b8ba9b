// The ways to a schema that start outside the dialog, and so report through notices.
import { SchemaError } from '../../core/schema/index.js';
import { decode } from '../../core/text/index.js';
import { LIMITS } from '../../core/tree/index.js';
import { messageOf, tell, warn } from '../state/notices.js';
import { activeTab, useApp } from '../state/store.js';
import type { StoredSchema } from '../state/tab.js';
import { attach, attachFrom, attachParts } from './attach.js';
import { reportFailure } from './failure.js';
import { schemaOf } from './follow.js';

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
    if (tab) await attach(tab.id, stored);
    else attachToNextFile(stored);
  } catch (error) {
    reportFailure(`${file.name} cannot be used as a schema. ${messageOf(error)}`);
  } finally {
    useApp.setState({ busy: undefined });
  }
}

async function loading(load: () => Promise<void>): Promise<void> {
  useApp.setState({ busy: 'Loading the schema…' });
  try {
    await load();
  } catch (error) {
    reportFailure(`The schema could not be loaded. ${messageOf(error)}`);
  } finally {
    useApp.setState({ busy: undefined });
  }
}

export const loadNamed = (id: string, address: string): Promise<void> => loading(() => attachFrom(id, address));

export const loadParts = (id: string, stored: StoredSchema, host: string): Promise<void> =>
  loading(() => attachParts(id, stored, host));
