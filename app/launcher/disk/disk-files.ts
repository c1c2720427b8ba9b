// The machine's files, for following includes.
import { readdirSync, realpathSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { relative, resolve, sep } from 'node:path';
import type { FileSet } from '../../../core/includes/index.js';
import { causeOf, errorCodeOf } from './causes.js';
import { readLimited } from './read.js';

const ON_WINDOWS = sep === '\\';

/** A path of this machine as a file set has it: `C:\a` is `/C:/a`. */
export const toSetPath = (path: string): string =>
  ON_WINDOWS ? `/${resolve(path).replaceAll(sep, '/')}` : resolve(path);

export const toDiskPath = (path: string): string => (ON_WINDOWS ? resolve(path.slice(1)) : path || '/');

/** Undefined where there is no such thing. Any other failure is thrown, in plain words. */
function ifThere<T>(step: () => T): T | undefined {
  try {
    return step();
  } catch (error) {
    if (['ENOENT', 'ENOTDIR', 'ENAMETOOLONG'].includes(errorCodeOf(error))) return undefined;
    throw new Error(causeOf(error), { cause: error });
  }
}

export class DiskFiles implements FileSet {
  readonly extent = 'all';
  readonly home = toSetPath(homedir());
  readonly #contents = new Map<string, ReturnType<FileSet['read']>>();

  /** With `relativeLabels`, a file below the working folder is named from there. */
  constructor(private readonly relativeLabels = false) {}

  /** Has a path read as this content from now on, whatever the disk holds. */
  hold(path: string, content: ReturnType<FileSet['read']>): void {
    this.#contents.set(this.realPath(path) ?? path, content);
  }

  /** Only regular files count: reading a pipe or a device may never end. */
  realPath(path: string): string | undefined {
    const onDisk = toDiskPath(path);
    return ifThere(() => (statSync(onDisk).isFile() ? toSetPath(realpathSync(onDisk)) : undefined));
  }

  namesIn(folder: string): readonly string[] | undefined {
    return ifThere(() => readdirSync(toDiskPath(folder)));
  }

  read(path: string): ReturnType<FileSet['read']> {
    const content = this.#contents.get(path) ?? ifThere(() => readLimited(toDiskPath(path)));
    if (!content) throw new Error('It is gone.');
    this.#contents.set(path, content);
    return content;
  }

  label(path: string): string {
    const near = relative('', toDiskPath(path));
    return this.relativeLabels && !near.startsWith('..') ? near : toDiskPath(path);
  }
}
