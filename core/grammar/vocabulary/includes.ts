// The lines that read other files.
import { INCLUDE } from '../../syntax/index.js';
import { isListed, type NameList } from '../../text/index.js';
import type { Remark } from '../../tree/index.js';
import type { ReadEntry } from './codecs.js';

/** A `review` that notes the entries with these keys as reading other files. */
export const noteIncludes =
  (keys: NameList | undefined) =>
  ({ key = '' }: ReadEntry): Remark | undefined =>
    isListed(key, keys) ? INCLUDE : undefined;
