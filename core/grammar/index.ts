export { customSyntax } from './custom.js';
export { grammar, type GrammarOptions } from './grammar.js';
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
export { commands } from './families/commands.js';
export { directive, type DirectiveOptions, directives } from './families/directives.js';
export { indentedSections } from './families/indented.js';
export { ini, type IniOptions } from './families/ini.js';
export { itemList } from './families/items.js';
export { script, wordsLabel } from './families/script.js';
export { colonTable, type Column, fieldsIn, rowsTable, table, type TableOptions } from './families/table.js';
export { refusingEmptySections } from './non-empty-sections.js';
export { keepingOwners } from './owners.js';
export { isDirective, isRecord, type KnownNames, readsAsProse } from './prose.js';
export { templateLine } from './templates.js';
export { argumentsOf } from './vocabulary/arguments.js';
export { CELL, keywordCell, quotableCell, quotedForBlanks } from './vocabulary/cells.js';
export { codeLines } from './vocabulary/code.js';
export {
  escapeAll,
  isBare,
  joinLines,
  joinWords,
  keyCodec,
  leadingQuote,
  type Offer,
  type ReadEntry,
  refuseFinalBackslash,
  respell,
  textCodec,
  unescapeLetter,
} from './vocabulary/codecs.js';
export { BACKSLASH_BREAK, escapedWord, foldedGap, foldedWords, folding } from './vocabulary/folded.js';
export { headerOf } from './vocabulary/headers.js';
export { noteIncludes } from './vocabulary/includes.js';
export { endOfLine, type InlineComments, separatorOf } from './vocabulary/inline-comments.js';
export { blanks, commentedEnd, entries, gap, notedLine, plainEnd, records, setting } from './vocabulary/lines.js';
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
export { type CommentStyle, phraseOf, spaceIn, wordPattern, wordsPattern } from './vocabulary/phrases.js';
export { quotedWord } from './vocabulary/quoted-word.js';
export {
  escapedQuotes,
  guardedQuotes,
  heredoc,
  jsonQuotes,
  patternsOf,
  type Quoting,
  rawQuotes,
} from './vocabulary/quotings.js';
export { aboveItsUses, dollarMeaning, dollarsInWords } from './vocabulary/references.js';
export { retouchings } from './vocabulary/retouch.js';
export { JSON_LITERALS, NUMBER_OR_BOOLEAN, quotableName, scalarOf } from './vocabulary/scalars.js';
export { SHELL, shellCommands, shellWords } from './vocabulary/shell.js';
export { keepingEntriesWhole } from './whole-entries.js';
