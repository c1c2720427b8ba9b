export { checkAliases } from './aliases.js';
export { alignItems, identified, unmoved } from './align.js';
export { type Delta, diff, type DiffRules, discrepanciesIn, type Discrepancy, itemsOf, match } from './diff.js';
export { cannotHold, type DataEdit, type Edit, EditError, editValue, nest, refuse } from './edit.js';
export { changesVariant, editsBetween, movesFor, type Reorder, type SmallEdit } from './edits-between.js';
export { enforce, LimitError, LIMITS } from './limits.js';
export { childrenNamed, type Fold, nameIndex } from './names.js';
export type { Naming } from './naming.js';
export {
  childBefore,
  childrenFrom,
  heightOf,
  isCollection,
  lastAtOrBefore,
  makeNode,
  type Node,
  type NodeDraft,
  type Traits,
  unreadable,
} from './node.js';
export { Place } from './place.js';
export { type Finding, locate, type Problem, type Remark, shifted, syntaxError, warning } from './problem.js';
export { hasUnread, Slot } from './slot.js';
export { readBoolean, spellBoolean, spellNumber } from './spelling.js';
export { detached, type Splice, spliceTree } from './splice.js';
export { Tree } from './tree.js';
export {
  childOf,
  equal,
  exactInteger,
  fingerprint,
  isMap,
  isScalar,
  keysIn,
  type Path,
  putKey,
  samePath,
  type Scalar,
  showPath,
  type Step,
  type Value,
  valueAt,
  type ValueMap,
} from './value.js';
