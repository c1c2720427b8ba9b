export { addAnswer, type WantedKind } from './adding.js';
export { type ChangedValue, differences } from './changes.js';
export { type Control, controlFor, type Notation, notationOf, plainControl, QUANTITY } from './control.js';
export { droppedFrom } from './dropped.js';
export { andThen, enableEntry, type RevisionAt } from './enabling.js';
export { isFolded, isNotSet, joinAddRows, rowsPassing, rowsUnfolded } from './filter.js';
export { holdsJobs, SCHEDULES, splitUser, TIME_COLUMNS } from './jobs.js';
export { rowAtOffset, rowAtPath, rowThatAdds, spanAtPath, spanOfRow } from './locate.js';
export { isMasked } from './masked.js';
export { type AddOffer, exampleOf, namesFor, offerFor, offersOfMore, pathOfNew, promptFor } from './offers.js';
export {
  asType,
  duplicate,
  moveBy,
  moveOnto,
  type Operation,
  originOf,
  renameEntry,
  type TypeName,
  typeNameOf,
  TYPES,
} from './operations.js';
export { type OutlineEntry, outlineOf } from './outline.js';
export { peersAt } from './peers.js';
export { fieldsOf, Row } from './row.js';
export { Form } from './rows.js';
export { scheduleFault } from './schedule.js';
export { matchesIn, rowsNotInFile, searchingRows, searchRows } from './search.js';
export { pasteInto } from './snippet.js';
export { summary } from './summary.js';
export type { Table } from './tables.js';
export { labelOf } from './titles.js';
export { type HighlightToken, tokensIn } from './tokens.js';
export { isLookalike, type ReadAs, readingFor, readNumber, restore, shownAt, writeTyped } from './typing.js';
export { unsetValueOf } from './unset.js';
export { finish, type Work } from './work.js';
