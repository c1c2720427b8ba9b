import type { Setup } from '../../core/share/index.js';

/** A setup's title as the start of a file name. */
export const stemOf = ({ title }: Setup): string =>
  title
    .toLowerCase()
    .match(/[\p{L}\d]+/gu)
    ?.join('-') ?? 'app';
