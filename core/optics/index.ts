export { asyncLens, type AsyncLens, fallibleLens, type FallibleLens } from './effects.js';
export { each, fields, type Fields, lift, wrapper } from './fields.js';
export { rename, unprefix } from './names.js';
export { nearest } from './nearest.js';
export {
  iso,
  type Iso,
  lens,
  type Lens,
  optional,
  type Optional,
  prism,
  type Prism,
  traversal,
  type Traversal,
} from './optic.js';
export { type Leaf, path, type PathError, type PathOptions, resolvePath } from './path.js';
export type { Result } from './result.js';
export { union, type Union } from './variants.js';
