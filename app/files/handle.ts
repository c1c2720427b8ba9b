// Writing to a file that the browser gave a handle for.
import type { HandleDisk } from '../state/tab.js';

interface WithPermission {
  requestPermission?(options: { mode: 'readwrite' }): Promise<PermissionState>;
}

async function hasChanged({ handle, modified, writing = [] }: HandleDisk): Promise<boolean> {
  const file = await handle.getFile();
  if (file.lastModified === modified) return false;
  const found = new Uint8Array(await file.arrayBuffer());
  return !writing.some((own) => own.length === found.length && own.every((byte, i) => byte === found[i]));
}

/** Gives what is known of the file afterwards; or nothing, and writes nothing, if something else has changed it. */
export async function writeHandle(
  disk: HandleDisk,
  bytes: Uint8Array,
  overwrite: boolean,
): Promise<HandleDisk | undefined> {
  const { handle } = disk;
  const permission = await (handle as WithPermission).requestPermission?.({ mode: 'readwrite' });
  if (permission === 'denied') throw new Error('The browser was not allowed to write to it.');
  if (!overwrite && (await hasChanged(disk))) return undefined;
  const stream = await handle.createWritable();
  await stream.write(bytes as Uint8Array<ArrayBuffer>);
  await stream.close();
  return { ...disk, modified: (await handle.getFile()).lastModified };
}
