// The files of `confweave FILE…`, read from and written to its server.
import { baseName } from '../../core/detect/index.js';
import { decode } from '../../core/text/index.js';
import { isSharedFile, receiveFile } from '../files/receive.js';
import { messageOf, warn } from '../state/notices.js';
import { bringToFront, findEditor, openTabs } from '../state/shell.js';
import type { ServedDisk } from '../state/tab.js';
import { openListed, showFolder } from './open-listed.js';
import { FILES_ROUTE, type ServedListing } from './served-listing.js';
import { type FolderFile, useFolder } from './store.js';

const CHANGED_ON_DISK = 412;

let session: { readonly token: string; readonly paths: readonly string[] } | undefined;

async function ask(route: string, token: string, init: RequestInit = {}): Promise<Response> {
  const headers = { ...init.headers, authorization: `Bearer ${token}` };
  const response = await fetch(route, { ...init, headers, cache: 'no-store' }).catch(() => {
    throw new Error('The confweave command does not answer. It, or the ssh connection to it, may have ended.');
  });
  if (response.ok || response.status === CHANGED_ON_DISK) return response;
  throw new Error(response.status === 404 ? 'The running command does not serve it.' : await response.text());
}

function askFor(path: string, init?: RequestInit): Promise<Response> {
  const number = session?.paths.indexOf(path) ?? -1;
  if (!session || number < 0) throw new Error(`Run "confweave ${path}" again, and open the address that it prints.`);
  return ask(`${FILES_ROUTE}/${number}`, session.token, init);
}

/** Gives what is known of the file afterwards; or nothing, and writes nothing, if something else has changed it. */
export async function writeServed(
  disk: ServedDisk,
  bytes: Uint8Array,
  overwrite: boolean,
): Promise<ServedDisk | undefined> {
  const headers = { 'if-match': overwrite ? '*' : disk.version };
  const response = await askFor(disk.served, { method: 'PUT', headers, body: bytes as Uint8Array<ArrayBuffer> });
  return response.ok ? { ...disk, version: response.headers.get('etag')! } : undefined;
}

/** A file as it is on disk now. */
export async function readServed(path: string): Promise<{ bytes: Uint8Array; disk: ServedDisk }> {
  const response = await askFor(path);
  const disk = { served: path, version: response.headers.get('etag')! };
  return { bytes: new Uint8Array(await response.arrayBuffer()), disk };
}

/** Tabs that are open already, from a draft or from an earlier run of the command, stand for their files. */
const servedTabs = (): Map<string, string> =>
  new Map(openTabs().flatMap(({ id, disk }) => (disk && 'served' in disk ? [[disk.served, id]] : [])));

export async function openServed(token: string): Promise<void> {
  const response = await ask(FILES_ROUTE, token).catch((error: unknown) => {
    throw new Error(`The files were not opened. ${messageOf(error)}`);
  });
  const body = new Uint8Array(await response.arrayBuffer());
  let at = body.indexOf(10) + 1;
  const listing = JSON.parse(new TextDecoder().decode(body.subarray(0, at))) as ServedListing;
  session = { token, paths: listing.files.map(({ path }) => path) };

  const [files, refused]: [FolderFile[], Map<string, string>] = [[], new Map(listing.refused)];
  for (const { path, identity, size, failure } of listing.files) {
    const bytes = body.subarray(at, (at += size));
    if (failure !== undefined) refused.set(path, failure);
    else files.push({ path, identity, bytes, text: (await decode(bytes))?.text ?? '', load: () => readServed(path) });
  }
  const { root, home, hasFolder } = listing;
  const listed = hasFolder || listing.files.some(({ named }) => !named);
  showFolder(files, { root, home, served: true, refused, links: new Map(listing.links), tabIds: servedTabs(), listed });

  const named = listing.files.filter((file) => file.named);
  for (const { path, failure } of named) {
    const name = baseName(path);
    if (failure !== undefined) warn(`${name} was not opened. ${failure}`);
    else if (isSharedFile(name)) await receiveFile(new File([(await readServed(path)).bytes as BlobPart], name));
    else await openListed(path);
  }
  const first = findEditor(useFolder.getState().tabIds.get(named[0]?.path ?? ''));
  if (first) bringToFront(first);
}
