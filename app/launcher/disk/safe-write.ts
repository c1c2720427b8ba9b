// Replaces a file's content so that a failure leaves the old one whole. All is synchronous, so no two writes overlap.
import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { causeOf, errorCodeOf } from './causes.js';

/** The file no longer holds what the writer expected, and was left as it is. */
export class ChangedOnDiskError extends Error {
  constructor() {
    super('Something else changed it in the meantime.');
  }
}

/** With these, a folder takes no new file, an owner cannot be given, or a name cannot be replaced, as a mount's. */
const NO_RENAME = ['EACCES', 'EPERM', 'EROFS', 'EBUSY', 'EXDEV', 'EINVAL', 'ENOTSUP', 'ENOENT'];

/** Hidden, and with no config's ending, so that no include of a program matches it. */
const temporaryIn = (folder: string): string => join(folder, `.confweave-${randomBytes(6).toString('hex')}.tmp`);

function writeAt(fd: number, bytes: Uint8Array, from: number, to: number): void {
  for (let at = from; at < to;) at += fs.writeSync(fd, bytes, at, to - at, at);
}

/** Makes a file that only its owner can read, and lets `finish` work on it. If anything fails, it is removed. */
function create(path: string, bytes: Uint8Array, finish?: (fd: number) => void): string {
  const fd = fs.openSync(path, 'wx', 0o600);
  try {
    writeAt(fd, bytes, 0, bytes.length);
    finish?.(fd);
    fs.fsyncSync(fd);
    return path;
  } catch (error) {
    fs.rmSync(path, { force: true });
    throw error;
  } finally {
    fs.closeSync(fd);
  }
}

/** Access control lists and SELinux labels, which Node cannot reach. Without GNU's `cp` they are not carried over. */
function copyAttributes(from: string, to: string): void {
  if (process.platform === 'linux')
    spawnSync('cp', ['--attributes-only', '--preserve=all', '--no-preserve=timestamps', '--', from, to]);
}

/** The rename has happened either way, and not every system can flush a folder. */
function flushFolder(folder: string): void {
  try {
    const fd = fs.openSync(folder, 'r');
    fs.fsync(fd, () => fs.closeSync(fd));
  } catch {
    return;
  }
}

function byRenaming(path: string, bytes: Uint8Array, old: Buffer, { uid, gid, mode }: fs.Stats): void {
  const temporary = temporaryIn(dirname(path));
  create(temporary, bytes, (fd) => {
    const made = fs.fstatSync(fd);
    if (made.uid !== uid || made.gid !== gid) fs.fchownSync(fd, uid, gid);
    copyAttributes(path, temporary);
    fs.fchmodSync(fd, mode & 0o7777);
  });
  try {
    if (!fs.readFileSync(path).equals(old)) throw new ChangedOnDiskError();
    fs.renameSync(temporary, path);
  } catch (error) {
    fs.rmSync(temporary, { force: true });
    throw error;
  }
  flushFolder(dirname(path));
}

/** A copy for the case that the machine stops halfway: beside the file if that can be, where it will be found. */
function backUp(path: string, old: Buffer): string {
  try {
    return create(temporaryIn(dirname(path)), old);
  } catch {
    return create(temporaryIn(tmpdir()), old);
  }
}

function inPlace(path: string, fd: number, bytes: Uint8Array, old: Buffer): void {
  const backup = backUp(path, old);
  const common = Math.min(old.length, bytes.length);
  let overwritten = 0;
  try {
    // The file grows first, so that a full disk shows before any old byte is touched.
    writeAt(fd, bytes, common, bytes.length);
    fs.fsyncSync(fd);
    overwritten = old.length;
    writeAt(fd, bytes, 0, common);
    fs.ftruncateSync(fd, bytes.length);
    fs.fsyncSync(fd);
  } catch (error) {
    try {
      writeAt(fd, old, 0, overwritten);
      fs.ftruncateSync(fd, old.length);
      fs.fsyncSync(fd);
    } catch {
      throw new Error(`${causeOf(error)} It may be damaged, and its old content is in ${backup}.`);
    }
    fs.rmSync(backup);
    throw error;
  }
  fs.rmSync(backup);
}

/**
 * Gives the file at `path`, which is no symbolic link, this content, if `isExpected` accepts what it holds now. Its
 * mode, its owner and its other names stay. Throws `ChangedOnDiskError`, or an error for `causeOf`.
 */
export function writeSafely(path: string, bytes: Uint8Array, isExpected: (found: Buffer) => boolean): void {
  // Opened for writing in any case: a rename would get round a file's being read-only.
  const fd = fs.openSync(path, fs.constants.O_RDWR | fs.constants.O_NOFOLLOW);
  try {
    const stats = fs.fstatSync(fd);
    if (!stats.isFile()) throw new Error('It is not a regular file.');
    const old = fs.readFileSync(fd);
    if (old.equals(bytes)) return;
    if (!isExpected(old)) throw new ChangedOnDiskError();
    try {
      if (stats.nlink === 1) return byRenaming(path, bytes, old, stats);
    } catch (error) {
      if (!NO_RENAME.includes(errorCodeOf(error)) || !fs.existsSync(path)) throw error;
    }
    inPlace(path, fd, bytes, old);
  } finally {
    fs.closeSync(fd);
  }
}
