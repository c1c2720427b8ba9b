export { type FileSet, openAs } from './file-set.js';
export { FolderTally, identifyConfig, isSkippedFolder, mayBeConfig } from './folder.js';
export { InForce } from './in-force.js';
export { Includes } from './includes.js';
export type { FileLink, IncludeNote } from './notes.js';
