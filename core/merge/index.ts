export { compareFiles, type Difference } from './compare.js';
export { MergeError } from './error.js';
export { type Choice, copySettings, type Merged, mergeFiles, type MergeInput } from './merge.js';
export type { Note } from './three-way.js';
