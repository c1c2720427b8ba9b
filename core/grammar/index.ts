export { customSyntax } from './custom.js';
export { type AssignmentOptions, assignments } from './families/assignments.js';
export { type BlockOptions, blocks } from './families/blocks.js';
export { braces } from './families/braces/braces.js';
export { endingOf } from './families/braces/layout.js';
export {
  assignmentBlocks,
  directiveBlocks,
  keywordWith,
  restOfLine,
  statementBlocks,
} from './families/braces/presets.js';
export { directive, type DirectiveOptions, directives } from './families/directives.js';
export { indentedSections } from './families/indented.js';
export { ini, type IniOptions } from './families/ini.js';
export { type Column, fieldsIn, table, type TableOptions } from './families/table.js';
export type { GrammarOptions } from './grammar.js';
export { isDirective, type KnownNames, readsAsProse } from './prose.js';
export { argumentsOf } from './vocabulary/arguments.js';
export { codeLines } from './vocabulary/code.js';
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
export { headerOf } from './vocabulary/headers.js';
export { endOfLine, type InlineComments, separatorOf } from './vocabulary/inline-comments.js';
export { blanks, commentedEnd, entries, gap, notedLine, plainEnd, records } from './vocabulary/lines.js';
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
export { type CommentStyle, phraseOf, spaceIn, wordOf, wordsOf } from './vocabulary/phrases.js';
export {
  escapedQuotes,
  guardedQuotes,
  heredoc,
  jsonQuotes,
  patternsOf,
  type Quoting,
  rawQuotes,
} from './vocabulary/quotings.js';
export { JSON_LITERALS, nameOf, NUMBER_OR_BOOLEAN, scalarOf } from './vocabulary/scalars.js';
