// A folder of the browser's machine. Browsers have three ways to give one, and only a handle lets Save write back.
import { FolderTally, identifyConfig, Includes, isSkippedFolder, mayBeConfig } from '../../core/includes/index.js';
import { programWithId } from '../../core/programs/index.js';
import { decode } from '../../core/text/index.js';
import { clearFailures, messageOf, warn } from '../state/notices.js';
import { withProgress } from '../state/tasks.js';
import { fileSetOf } from './file-set.js';
import { showFolder } from './open-listed.js';
import { type FolderFile, NO_FOLDER } from './store.js';

interface Found {
  readonly path: string;
  readonly handle?: FileSystemFileHandle;
  file(): Promise<File>;
}

/** Reads wait for another process, so several run side by side. */
const AT_ONCE = 32;

async function* inHandle(folder: FileSystemDirectoryHandle, path: string): AsyncGenerator<Found> {
  for await (const handle of folder.values()) {
    const inner = `${path}/${handle.name}`;
    if (handle.kind === 'file') yield { path: inner, handle, file: () => handle.getFile() };
    else if (!isSkippedFolder(handle.name)) yield* inHandle(handle, inner);
  }
}

async function* inEntry(folder: FileSystemDirectoryEntry): AsyncGenerator<Found> {
  const reader = folder.createReader();
  const next = () => new Promise<FileSystemEntry[]>((done, fail) => reader.readEntries(done, fail));
  for (let entries = await next(); entries.length > 0; entries = await next())
    for (const entry of entries) {
      const file = () => new Promise<File>((done, fail) => (entry as FileSystemFileEntry).file(done, fail));
      if (entry.isFile) yield { path: entry.fullPath, file };
      else if (!isSkippedFolder(entry.name)) yield* inEntry(entry as FileSystemDirectoryEntry);
    }
}

async function load({ file, handle }: Found): ReturnType<FolderFile['load']> {
  const picked = await file();
  return {
    bytes: new Uint8Array(await picked.arrayBuffer()),
    disk: handle && { handle, modified: picked.lastModified },
  };
}

/** Undefined for a binary. A text in no known format has no identity. */
async function read(found: Found): Promise<FolderFile | undefined> {
  const { path } = found;
  const picked = await found.file();
  if (!mayBeConfig(path, picked.size)) return undefined;
  const bytes = new Uint8Array(await picked.arrayBuffer());
  const identity = await identifyConfig(path, bytes);
  // A small one is kept for now, since a config may turn out to include it.
  if (!identity && (bytes.length > 100_000 || bytes.includes(0))) return undefined;
  return { path, identity, bytes, text: (await decode(bytes))?.text ?? '', load: () => load(found) };
}

/** The configs among the files, and the files that these include, in the format of their program. */
async function withIncluded(all: readonly FolderFile[]): Promise<FolderFile[]> {
  const files = new Map(all.map((file) => [file.path, file]));
  const includes = new Includes(fileSetOf({ ...NO_FOLDER, files: new Map(files) }));
  for (const { path, identity } of all) {
    const found = programWithId(identity?.program)?.loadIncludes && (await includes.from(path));
    for (const real of found?.reached.values() ?? [])
      if (real !== path) files.set(real, { ...files.get(real)!, identity: found!.identity });
  }
  return [...files.values()].filter(({ identity }) => identity);
}

type Source = AsyncIterable<Found> | Iterable<Found>;

async function readFolder(root: string, source: Source, signal: AbortSignal): Promise<void> {
  const [tally, waiting, files]: [FolderTally, Found[], FolderFile[]] = [new FolderTally(), [], []];
  const refused = new Map<string, string>();
  for await (const found of source) {
    signal.throwIfAborted();
    tally.addFile();
    waiting.push(found);
  }
  async function work(): Promise<void> {
    for (let found = waiting.pop(); found && !signal.aborted; found = waiting.pop()) {
      const { path } = found;
      const file = await read(found).catch((error: unknown) => void refused.set(path, messageOf(error)));
      if (file?.identity) tally.addConfig(file.bytes.length);
      if (file) files.push(file);
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, work));
  const configs = await withIncluded(files);
  signal.throwIfAborted();
  if (configs.length === 0) throw new Error('There is no config in it.');
  showFolder(configs, { root, refused, listed: true });
}

function openFolder(name: string, root: string, source: Source): Promise<void> {
  clearFailures();
  return withProgress(`Reading ${name}…`, (signal) => readFolder(root, source, signal)).catch((error: unknown) =>
    warn(`${name} was not opened. ${messageOf(error)}`),
  );
}

/** Opens folders that were dropped or picked together, as one. */
export function openFolders(folders: readonly (FileSystemDirectoryHandle | FileSystemDirectoryEntry)[]): Promise<void> {
  async function* all(): AsyncGenerator<Found> {
    for (const folder of folders) yield* 'kind' in folder ? inHandle(folder, `/${folder.name}`) : inEntry(folder);
  }
  const names = folders.map(({ name }) => name);
  return openFolder(names.join(', '), names.length === 1 ? `/${names[0]}` : '', all());
}

/** Opens what the plain folder input gave. */
export async function openFolderFiles(files: readonly File[]): Promise<void> {
  const [name] = files[0]?.webkitRelativePath.split('/') ?? [];
  if (name === undefined) return warn('The folder was not opened. There is no file in it.');
  const found = files
    .filter(({ webkitRelativePath }) => !webkitRelativePath.split('/').slice(1, -1).some(isSkippedFolder))
    .map((file) => ({ path: `/${file.webkitRelativePath}`, file: () => Promise.resolve(file) }));
  return openFolder(name, `/${name}`, found);
}
