// Reading and writing the reachable files. A request names one by its number, and never by a path.
import { createHash } from 'node:crypto';
import { constants, realpathSync, statSync } from 'node:fs';
import type { IncomingMessage } from 'node:http';
import { enforce, LimitError } from '../../../core/tree/index.js';
import { FILES_ROUTE, type ServedListing } from '../../folder/served-listing.js';
import { causeOf } from '../disk/causes.js';
import { toDiskPath } from '../disk/disk-files.js';
import { readLimited } from '../disk/read.js';
import { ChangedOnDiskError, writeSafely } from '../disk/safe-write.js';
import { refusalOf } from './guard.js';
import type { ReachableFile, ReachableFiles } from './reachable-files.js';

export interface Reply {
  readonly status: number;
  /** A text is a sentence for the user. */
  readonly body: Uint8Array | string;
  /** Stands for a file's content. A write must name the one that it replaces. */
  readonly version?: string;
}

const versionOf = (bytes: Uint8Array): string => `"${createHash('sha256').update(bytes).digest('base64url')}"`;

/** Throws if the file, or a folder above it, has since been replaced by a link or by something else. */
function stillAt({ real }: ReachableFile): string {
  const path = toDiskPath(real);
  if (realpathSync(path) !== path) throw new Error('It has been replaced by a link, which is not followed.');
  if (!statSync(path).isFile()) throw new Error('It is no longer a regular file.');
  return path;
}

const contentOf = (file: ReachableFile): Buffer =>
  readLimited(stillAt(file), constants.O_RDONLY | constants.O_NOFOLLOW);

function list({ root, home, hasFolder, files, links, refused }: ReachableFiles): Reply {
  const contents: Buffer[] = [];
  const served = files.map((file) => {
    const { path, named, identity } = file;
    try {
      contents.push(contentOf(file));
      return { path, named, identity, size: contents.at(-1)!.length };
    } catch (error) {
      return { path, named, size: 0, failure: causeOf(error) };
    }
  });
  const listing: ServedListing = { root, home, hasFolder, files: served, links: [...links], refused: [...refused] };
  return { status: 200, body: Buffer.concat([Buffer.from(`${JSON.stringify(listing)}\n`), ...contents]) };
}

async function save(file: ReachableFile, request: IncomingMessage): Promise<Reply> {
  const expected = request.headers['if-match'];
  if (expected === undefined) return { status: 428, body: 'A write must say which version it replaces.' };
  enforce('size', Number(request.headers['content-length'] ?? 0));
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    enforce('size', (size += chunk.length));
    chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks);
  writeSafely(stillAt(file), bytes, (found) => expected === '*' || expected === versionOf(found));
  return { status: 200, body: '', version: versionOf(bytes) };
}

/** Answers the requests for files. For any other, the function gives undefined. */
export function fileRoutes(
  reach: ReachableFiles,
  token: string,
): (request: IncomingMessage) => Promise<Reply> | undefined {
  const byRoute = new Map(reach.files.map((file, number) => [`/${FILES_ROUTE}/${number}`, file]));

  async function answer(request: IncomingMessage): Promise<Reply> {
    const refusal = refusalOf(request, token);
    if (refusal) return { status: 403, body: refusal };
    const { method, url = '' } = request;
    if (url === `/${FILES_ROUTE}` && method === 'GET') return list(reach);
    const file = byRoute.get(url);
    if (!file) return { status: 404, body: 'The command was not started with this file.' };
    if (method === 'PUT') return save(file, request);
    if (method !== 'GET') return { status: 405, body: 'A file can only be read or replaced.' };
    const body = contentOf(file);
    return { status: 200, body, version: versionOf(body) };
  }

  const failed = (error: unknown): Reply => ({
    status: error instanceof ChangedOnDiskError ? 412 : error instanceof LimitError ? 413 : 500,
    body: causeOf(error),
  });
  return (request) => (request.url?.startsWith(`/${FILES_ROUTE}`) ? answer(request).catch(failed) : undefined);
}
