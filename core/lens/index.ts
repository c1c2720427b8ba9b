export { everyPart, fieldNamesOf, givesBareValue, hasFields, markerOf } from './analysis.js';
export { type ExpressionCodec, repeatOf, TreeBuilder } from './builder.js';
export {
  choice,
  constant,
  convert,
  deeper,
  echo,
  escapePattern,
  field,
  type Joined,
  label,
  lazy,
  list,
  literal,
  map,
  mistake,
  multimap,
  type Named,
  optional,
  repeat,
  type RepeatOptions,
  sequence,
  skip,
  type Stored,
  token,
} from './combinators.js';
export { LensError } from './error.js';
export { get, valueOf } from './get.js';
export { type LawViolation, testLaws } from './laws.js';
export {
  type ChoicePart,
  type Codec,
  type Lens,
  lensOf,
  type Part,
  partOf,
  type RepeatPart,
  type SequencePart,
  type SkipPart,
  type Spelling,
  stores,
  subpartsOf,
  type Unstored,
  type ValueOf,
} from './lens.js';
export { FAILED } from './matcher.js';
export { anyOf, empty, endOfText, noneOf, startOfText, trailingComment, until, whitespace, word } from './patterns.js';
export { Printer } from './printer.js';
export { create, put } from './put.js';
export { findIn, labelMatchIn, type Match, Tracer } from './trace.js';
export {
  blankLine,
  code,
  commentLine,
  indent,
  newline,
  separator,
  tolerated,
  trailing,
  trailingBlanks,
} from './vocabulary.js';
