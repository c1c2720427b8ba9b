// Which files of a folder are its configs. The page and the command agree on this.
import { detect, type Identity } from '../detect/index.js';
import { decode, looksBinary } from '../text/index.js';
import { LIMITS } from '../tree/index.js';

const FOLDER_LIMITS = { files: 10_000, bytes: 100 * 1024 * 1024 } as const;

/** Whether a folder of this name is left out, with all that is in it. */
export const isSkippedFolder = (name: string): boolean => /^(?:\.git|\.hg|\.svn|node_modules)$/.test(name);

const BINARY_NAME =
  /\.(?:png|jpe?g|gif|webp|avif|ico|pdf|zip|t?gz|bz2|xz|zst|7z|jar|so|dll|exe|o|a|class|pyc|wasm|woff2?|ttf|otf|mp[34]|mov|webm|sqlite3?)$/i;

/** Whether a file is worth reading to see if it is a config. */
export const mayBeConfig = (path: string, size: number): boolean => size <= LIMITS.size && !BINARY_NAME.test(path);

/** Counts a folder's files as they are found, and throws as soon as they pass a limit. */
export class FolderTally {
  #files = 0;
  #bytes = 0;

  addFile(): void {
    if (++this.#files > FOLDER_LIMITS.files)
      throw new Error('It has more than the limit of 10,000 files. Open a folder inside it.');
  }

  addConfig(size: number): void {
    if ((this.#bytes += size) > FOLDER_LIMITS.bytes)
      throw new Error('Its configs have more than the limit of 100 MB. Open a folder inside it.');
  }
}

/** What a file in a folder is. Undefined for one that is binary, or in no known format. */
export async function identifyConfig(path: string, bytes: Uint8Array): Promise<Identity | undefined> {
  // Guessing the encoding of a binary is slow. Of texts, only those with a mark of UTF-16 or UTF-32 hold zeros.
  if (bytes[0]! < 0xfe && bytes.subarray(0, 8192).includes(0)) return undefined;
  const text = (await decode(bytes))?.text;
  if (text === undefined || looksBinary(text)) return undefined;
  const identity = await detect(path, text);
  return identity.format === 'text' || (!identity.certain && text.trim() === '') ? undefined : identity;
}
