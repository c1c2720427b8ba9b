import { baseName, type Identity } from '../detect/index.js';
import { refinedFormat } from '../formats/index.js';
import { identify } from './open.js';
import { loadOrigin } from './origin.js';

/**
 * Like `identify`, for a file that a user has chosen in the page or the command. It may get a more specific format,
 * such as `plist` for some XML, which `open` does not do so that its results stay stable. With `known`, nothing is
 * detected.
 */
export async function identifyChosen(
  bytes: Uint8Array | ArrayBuffer,
  path = '',
  known?: Identity,
): ReturnType<typeof identify> {
  const { origin, text } = await identify(bytes, { name: path, format: known && 'text' });
  const better = refinedFormat((known ?? origin).format, text);
  const identity = better ? { format: better, certain: true } : known;
  return { origin: identity ? await loadOrigin(baseName(path), identity, origin.encoding) : origin, text };
}
