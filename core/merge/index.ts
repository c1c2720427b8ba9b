export { compareFiles, type Difference } from './compare.js';
export { MergeError } from './error.js';
export { copySettings, mergeFiles, type Resolution } from './merge.js';
export type { Note } from './three-way.js';
