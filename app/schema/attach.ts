// Gives a tab a schema. Whatever throws here leaves the tab with the schema that it had.
import {
  type Download,
  fetchParts,
  fetchSuggested,
  hostOf,
  lastStep,
  type Neighbour,
  requestFor,
  type Schema,
  type SchemaSuggestion,
  sourceAmong,
} from '../../core/schema/index.js';
import type { FileEditor } from '../state/file-editor.js';
import { dismiss, messageOf, tell, warn } from '../state/notices.js';
import { useShell } from '../state/shell.js';
import type { StoredSchema } from '../state/tab.js';
import { setDeclined } from './consent.js';
import { forgetFailures, reportFailure } from './failure.js';
import { schemaOf } from './follow.js';
import { downloadFrom } from './network.js';

const IGNORED = 'Part of the schema is ignored.';

/** The allowed hosts on which a schema has parts that are not loaded. */
export const hostsWanted = ({ missing }: Schema): string[] => [
  ...new Set(missing.flatMap((address) => requestFor(address)?.host ?? [])),
];

/** A sentence for each part of a schema that does not apply, and cannot be fetched either. */
export function shortcomings({ faults, missing }: Schema): string[] {
  const unreachable = missing.filter((address) => !requestFor(address));
  return [
    ...faults,
    ...unreachable.map((address) =>
      hostOf(address)
        ? `It refers to ${lastStep(address)} on ${hostOf(address)}, which Confweave does not fetch from.`
        : `It refers to ${lastStep(address)}, which is a separate file.`,
    ),
  ];
}

export async function attach(
  editor: FileEditor,
  stored: StoredSchema,
  failures: readonly string[] = [],
): Promise<void> {
  const schema = await schemaOf(stored);
  editor.update({ schema: stored });
  setDeclined(editor.id, false);
  forgetFailures();
  const [first, ...more] = [...failures, ...shortcomings(schema)];
  for (const notice of useShell.getState().notices) if (notice.message.startsWith(IGNORED)) dismiss(notice.id);
  if (first) warn(`${IGNORED} ${first}${more.length > 0 ? ` The schema dialog lists the rest.` : ''}`);
}

async function withNoteOnCache<T>(host: string, work: (download: Download) => Promise<T>): Promise<T> {
  const download = downloadFrom(host);
  const result = await work(download);
  if (download.usedCache)
    tell(`The schema could not be fetched from ${host}, so the copy kept in this browser is used.`);
  return result;
}

/** Only to be called with the user's consent to the suggestion's host. */
export async function attachSuggested(
  editor: FileEditor,
  suggestion: SchemaSuggestion,
  signal?: AbortSignal,
): Promise<void> {
  const { name, host = '' } = suggestion;
  const before = editor.tab.schema;
  const parts = before?.name === name ? before.parts : undefined;
  const { source, failures } = await withNoteOnCache(host, (download) => fetchSuggested(suggestion, download, parts));
  signal?.throwIfAborted();
  // The user may have picked another one meanwhile.
  if (editor.tab.schema === before) await attach(editor, { name, ...source }, failures);
}

/** Only to be called with the user's consent to `host`. */
export async function attachParts(editor: FileEditor, host: string, signal?: AbortSignal): Promise<void> {
  const stored = editor.tab.schema;
  if (!stored) return;
  const { source, failures } = await withNoteOnCache(host, (download) => fetchParts(stored, download));
  signal?.throwIfAborted();
  if (editor.tab.schema === stored) await attach(editor, { ...stored, ...source }, failures);
}

/** Uses an open file as the schema, unless the tab has that version of it already. */
export async function attachBeside(
  editor: FileEditor,
  schema: Neighbour,
  neighbours: readonly Neighbour[],
): Promise<void> {
  const [name, before] = [lastStep(schema.path), editor.tab.schema];
  try {
    const source = await sourceAmong(schema, neighbours);
    const known =
      source.text === before?.text && Object.entries(source.parts!).every(([at, text]) => before.parts?.[at] === text);
    if (known || editor.tab.schema !== before) return;
    await attach(editor, { name, ...source, parts: { ...before?.parts, ...source.parts } });
    if (!before) tell(`${name} is used as this file's schema.`);
  } catch (error) {
    reportFailure(`${name} cannot be used as a schema. ${messageOf(error)}`);
  }
}
