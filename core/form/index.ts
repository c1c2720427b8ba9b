export { addAnswer, type WantedKind } from './adding.js';
export { type Difference, differences } from './changes.js';
export { type Control, controlFor, type Notation, notationOf, plainControl, QUANTITY } from './control.js';
export { droppedFrom } from './dropped.js';
export { andThen, enableEntry, type Outcome } from './enabling.js';
export { isFolded, isNotSet, joinAddRows, rowsPassing, rowsUnfolded } from './filter.js';
export { holdsJobs, SCHEDULES, splitUser, TIME_COLUMNS } from './jobs.js';
export { rowAtOffset, rowAtPath, rowThatAdds, spanAtPath, spanOfRow } from './locate.js';
export { isMasked } from './masked.js';
export { exampleOf, namesFor, type Offer, offerFor, offersOfMore, pathOfNew, promptFor } from './offers.js';
export {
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
export { peersAt } from './peers.js';
export { fieldsOf, Row } from './row.js';
export { Form } from './rows.js';
export { scheduleFault } from './schedule.js';
export { matchesIn, rowsNotInFile, searchRows } from './search.js';
export { pasteInto } from './snippet.js';
export { summary } from './summary.js';
export type { Table } from './tables.js';
export { labelOf } from './titles.js';
export { type Token, tokensIn } from './tokens.js';
export { isLookalike, type ReadAs, readingFor, readNumber, restore, shownAt, writeTyped } from './typing.js';
export { unsetValueOf } from './unset.js';
