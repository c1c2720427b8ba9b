// Gives a tab a schema. Whatever throws here leaves the tab with the schema that it had.
import { type Download, fetchParts, fetchSchema, hostOf, requestFor, type Schema } from '../../core/schema/index.js';
import { clearFailures, tell, warn } from '../state/notices.js';
import { closeDialog, updateTab } from '../state/store.js';
import type { StoredSchema } from '../state/tab.js';
import { forgetFailures } from './failure.js';
import { schemaOf } from './follow.js';
import { downloadFrom } from './network.js';

export const lastStep = (address: string): string => /([^/\\#?]+)\/?(?:[?#].*)?$/.exec(address)?.[1] ?? address;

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

export async function attach(id: string, stored: StoredSchema, failures: readonly string[] = []): Promise<void> {
  const schema = await schemaOf(stored);
  updateTab(id, { schema: stored });
  closeDialog();
  clearFailures();
  forgetFailures();
  const [first, ...more] = [...failures, ...shortcomings(schema)];
  if (first)
    warn(`Part of the schema is ignored. ${first}${more.length > 0 ? ` The schema dialog lists the rest.` : ''}`);
}

async function withNoteOnCache<T>(host: string, work: (download: Download) => Promise<T>): Promise<T> {
  const download = downloadFrom(host);
  const result = await work(download);
  if (download.usedCache)
    tell(`The schema could not be fetched from ${host}, so the copy kept in this browser is used.`);
  return result;
}

/** Only to be called for a click that names the address's host. */
export async function attachFrom(id: string, address: string, name = lastStep(address)): Promise<void> {
  const host = requestFor(address)?.host ?? '';
  const { source, failures } = await withNoteOnCache(host, (download) => fetchSchema(address, download));
  await attach(id, { name, ...source }, failures);
}

/** Only to be called for a click that names `host`. */
export async function attachParts(id: string, stored: StoredSchema, host: string): Promise<void> {
  const { source, failures } = await withNoteOnCache(host, (download) => fetchParts(stored, download));
  await attach(id, { ...stored, ...source }, failures);
}
