export { disabledEnd, fullEnd, fullStart, introOf, liesIn } from './attached-comments.js';
export { commaDisabler } from './comma-disabler.js';
export {
  commaAfter,
  commasForDisabling,
  commasForEnabling,
  insertBetweenCommas,
  moveBetweenCommas,
  removeAllBetweenCommas,
} from './commas.js';
export { type Comment, commentBeside, commentsAbove, commentsIn, endOfTrailing, markerOffsets } from './comments.js';
export { columnAt, continuationComments } from './continued-comments.js';
export type { Duplicates } from './duplicates.js';
export type { Expansion, MarkedValue, Meaning } from './expansion.js';
export { endOf, extentOf, outermost, startOf } from './extent.js';
export { gapAfter, gapsOf } from './gaps.js';
export {
  commentedEndOf,
  type CommentedSection,
  lineDisabler,
  type Uncommented,
  type UncommentedEntry,
} from './line-disabler.js';
export {
  addAbove,
  addAtEnd,
  addBelow,
  blankAbove,
  blockOf,
  joinRemovals,
  linesOf,
  moveEntries,
  removeEntry,
  removeLines,
  rotateEntries,
  withSpacer,
} from './line-edits.js';
export type { OrderRule } from './order.js';
export { permuteEntries } from './permutation.js';
export { reparseBetweenBrackets } from './reparse-brackets.js';
export {
  type Commented,
  type CommentSyntax,
  type Disabler,
  type Gap,
  INCLUDE,
  type Source,
  type Syntax,
  type Writer,
} from './syntax.js';
export { blameTemplates, TAG, TAG_START, TEMPLATE_CODE, TEMPLATE_TAG } from './template.js';
export { guardConditions, guardDisabling, refuseInTemplate } from './template-guards.js';
export { templated } from './templated.js';
