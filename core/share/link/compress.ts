import { LIMITS } from '../../tree/index.js';
import { LinkError } from '../error.js';
import { type Bytes, concatBytes } from './bytes.js';

/** DEFLATE expands at most a thousandfold, so with input this small, inflating stops close to the limit. */
const SLICE = 2048;

export async function deflate(bytes: Bytes): Promise<Bytes> {
  if (bytes.length > LIMITS.size) throw new LinkError('limit-size');
  const stream = new Blob([bytes]).stream().pipeThrough(new CompressionStream('deflate-raw'));
  return new Uint8Array(await new Response(stream).arrayBuffer());
}

export async function inflate(bytes: Bytes): Promise<Bytes> {
  let fed = 0;
  const slices = new ReadableStream<BufferSource>({
    pull: (sink) => (fed < bytes.length ? sink.enqueue(bytes.subarray(fed, (fed += SLICE))) : sink.close()),
  });
  const reader = slices.pipeThrough(new DecompressionStream('deflate-raw')).getReader();
  const chunks: Uint8Array[] = [];
  for (let size = 0; size <= LIMITS.size; size += chunks.at(-1)!.length) {
    const { done, value } = await reader.read().catch(() => Promise.reject(new LinkError('link-damaged')));
    if (done) return concatBytes(chunks);
    chunks.push(value);
  }
  // The stream may have failed further on, which no longer matters.
  await reader.cancel().catch(() => undefined);
  throw new LinkError('limit-size');
}
