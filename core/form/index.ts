export { type Difference, differences } from './changes.js';
export { type Control, controlFor, plainControl, QUANTITY } from './control.js';
export { droppedFrom } from './dropped.js';
export { isFolded, isNotSet, rowsPassing, rowsUnfolded, searchFor } from './filter.js';
export { rowAtOffset, rowAtPath, spanAtPath, spanOfRow } from './locate.js';
export {
  addItem,
  addKey,
  asType,
  duplicate,
  moveBy,
  moveOnto,
  type Operation,
  originOf,
  rename,
  type TypeName,
  typeOf,
  TYPES,
} from './operations.js';
export { type OutlineEntry, outlineOf } from './outline.js';
export { Row } from './row.js';
export { Form } from './rows.js';
export { summary } from './summary.js';
export { type Token, tokensIn } from './tokens.js';
export { isLookalike, type Reading, readingFor, readNumber, restore, shownAt, writeTyped } from './typing.js';
