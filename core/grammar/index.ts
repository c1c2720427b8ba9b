export { customSyntax } from './custom.js';
export { type AssignmentOptions, assignments } from './families/assignments.js';
export { type BlockOptions, blocks } from './families/blocks.js';
export { directive, type DirectiveOptions, directives } from './families/directives.js';
export { ini, type IniOptions } from './families/ini.js';
export { type Column, fieldsIn, table, type TableOptions } from './families/table.js';
export type { GrammarOptions } from './grammar.js';
export type { KnownNames } from './prose.js';
export { argumentsOf } from './vocabulary/arguments.js';
export {
  escapeAll,
  isBare,
  joinLines,
  joinWords,
  keyCodec,
  type Offer,
  quoteOf,
  type ReadEntry,
  refuseFinalBackslash,
  respell,
  textCodec,
  unescapeLetter,
} from './vocabulary/codecs.js';
export { endOfLine, type InlineComments, separatorOf } from './vocabulary/inline-comments.js';
export { blanks, commentedEnd, entries, notedLine, plainEnd, records } from './vocabulary/lines.js';
export { luaCode } from './vocabulary/lua.js';
export { lowerCase, lowerFirstWord } from './vocabulary/names.js';
export {
  either,
  EOL,
  maybeRun,
  quoted,
  quotedLines,
  REST,
  run,
  series,
  SPACE_AND_COMMENTS,
} from './vocabulary/patterns.js';
