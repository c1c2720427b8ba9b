import { closeSync, openSync, readSync } from 'node:fs';
import { enforce } from '../../../core/tree/index.js';

const CHUNK = 64 * 1024;

/** A file's bytes. It stops at the size limit, so a huge or endless file costs no more than that. */
export function readLimited(path: string, flags: string | number = 'r'): Buffer {
  const fd = openSync(path, flags);
  try {
    const chunks: Buffer[] = [];
    for (let size = 0; ;) {
      const chunk = Buffer.allocUnsafe(CHUNK);
      const length = readSync(fd, chunk);
      if (length === 0) return Buffer.concat(chunks);
      enforce('size', (size += length));
      chunks.push(chunk.subarray(0, length));
    }
  } finally {
    closeSync(fd);
  }
}
