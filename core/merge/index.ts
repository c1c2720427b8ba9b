export { compareFiles, type Difference } from './compare.js';
export { MergeError } from './error.js';
export { copySettings, type Merged, mergeFiles, type MergeInput, type Resolution } from './merge.js';
export type { Note } from './three-way.js';
