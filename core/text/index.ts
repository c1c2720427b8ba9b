export {
  applyChanges,
  type Change,
  type Damage,
  damageOf,
  deletion,
  inOrder,
  insertion,
  narrow,
  overlap,
  replacement,
  type Span,
  textOf,
  tidy,
} from './change.js';
export { canHold, type Charset, CHARSET_NAMES, loadCharset, UTF_8 } from './charset.js';
export { decode, type Decoded, encode, type Encoding, fromText, looksBinary } from './encoding.js';
export { codePoint, INVISIBLE, visible } from './invisible.js';
export { joinList } from './join-list.js';
export {
  beforeBreak,
  endsLine,
  eolAt,
  indentAt,
  isBlank,
  isBreak,
  lineEnd,
  lineEndsOf,
  lineStart,
  nextLine,
  type Position,
  positionsIn,
  skipBlanks,
  skipBlanksBack,
  splitLines,
  startsLine,
  withEol,
} from './lines.js';
export { execAt } from './match.js';
export { mergeSpans } from './merge-spans.js';
export { alternatives, isListed, type NameList } from './name-list.js';
export { Speller } from './speller.js';
export { STRAY_BYTE, UTF_8_WITH_STRAYS } from './stray-bytes.js';
