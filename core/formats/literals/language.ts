// What the family of literals needs to know about one programming language. Patterns for the scanner are sticky.
import type { CommentSyntax } from '../../syntax/index.js';
import type { Strings } from './strings.js';
import type { Token } from './token.js';

export interface Language extends Lexicon, Literals, Statements {
  readonly label: string;
  /** The offset of the first syntax error in a statement or, given its brackets, in one item of a collection. */
  readonly firstErrorIn?: (code: string, brackets?: Brackets) => number | undefined;
}

export type Brackets = readonly [open: string, close: string];

/** How the text falls into tokens. */
export interface Lexicon extends Strings {
  readonly comments: CommentSyntax;
  /** A whole comment, or whatever else counts as a blank. */
  readonly comment: RegExp;
  readonly word: RegExp;
  /** Values that are never read, and those of them that can only stand where a value may start. */
  readonly other?: RegExp;
  readonly operand?: RegExp;
  /** Text outside the code, which ends a statement. */
  readonly outside?: RegExp;
  /** What announces a text that starts on the next line. Its last group is the word that ends that text. */
  readonly heredoc?: RegExp;
  /** The word that closes the block which `word` opens, if it opens one. `within` is the group so far. */
  readonly closerOf?: (
    word: Token,
    previous: Token | undefined,
    within: Token | undefined,
    text: string,
  ) => string | undefined;
  /** Words that end one branch of a condition and begin the next. */
  readonly branches?: RegExp;
}

/** How values are written. */
interface Literals {
  /** The words for true, false and null. */
  readonly constants: readonly [string, string, string];
  readonly ignoresCase?: boolean;
  /** Whether `0644` is octal. */
  readonly octal?: boolean;
  /** What each opening gives, with the word before it if it needs one. `either` is a map if an item has a key. */
  readonly collections: Readonly<Record<string, 'list' | 'map' | 'either' | 'tuple' | 'spaced' | 'bindings'>>;
  /** How a new list and a new map are written. They are the same brackets where the language has one type for both. */
  readonly list: Brackets;
  readonly map: Brackets;
  /** The indent and the empty string of a file that has none to copy. */
  readonly indent: string;
  readonly plainQuotes?: string;
  /** An empty map, where it is not just its brackets. */
  readonly emptyMap?: string;
  /** What stands between a key and its value, and whether a bare word before it is a name or an expression. */
  readonly pairs: Readonly<Record<string, 'name' | 'value'>>;
  /** The one of those that is written, with its blanks. */
  readonly pair: string;
  /** Set where a key that is no name stands in square brackets. */
  readonly bracketsKeys?: boolean;
  /** The key of the first item that has none, in a map. */
  readonly firstIndex?: number;
  readonly semicolonsSeparate?: boolean;
  /** Set where `<` directly after a name opens types, whose commas part no items. */
  readonly generics?: boolean;
  /** A list of bare words. Its first group is the opening. */
  readonly words?: RegExp;
  /** Functions that hand their first argument on, and what may follow a value without changing what it says. */
  readonly casts?: RegExp;
  readonly trailer?: RegExp;
  /** How many tokens stand before a value without changing what it says. */
  readonly leader?: (tokens: readonly Token[], text: string) => number;
  /** The statements of a function that makes settings. `exported` says that it is the value of the whole file. */
  readonly functionBody?: (tokens: readonly Token[], exported: boolean) => Token | undefined;
}

/** How settings are made. */
interface Statements {
  /** What ends a statement. With `indent` a line does, unless the next is indented more. */
  readonly ends: 'semicolon' | 'line' | 'indent';
  /** Set where the file is one expression, after the heads of functions and scopes. */
  readonly isExpression?: boolean;
  /** What a file starts with. */
  readonly preamble?: string;
  /** First words of statements that steer or define, and may end with their block. */
  readonly keywords?: RegExp;
  /** The headers of blocks in which settings are looked for. */
  readonly blocks?: RegExp;
  /** Words that may stand before the name in an assignment, and those of them that make it a local variable. */
  readonly modifiers?: RegExp;
  readonly locals?: RegExp;
  /** What stands before the name of a new setting that has no neighbour to copy. */
  readonly declares?: string;
  /** A name that needs no quotes, and the words that cannot be one. */
  readonly name: RegExp;
  readonly reserved?: RegExp;
  /** Set where a step of a name may be a string, as in `a."b c"`. Otherwise it goes in square brackets. */
  readonly quotesSteps?: boolean;
  /** The start of a statement whose value is that of the file. */
  readonly exports?: RegExp;
  /** Functions whose arguments are a name and its value. */
  readonly definers?: RegExp;
  /** Set where a call needs no parentheses: with any arguments, or with one string or table. */
  readonly commands?: 'any' | 'single';
  /** What may stand before a definition, to keep it from being made twice. */
  readonly guard?: (tokens: readonly Token[]) => number;
  /** Words that take a semicolon in the middle of an expression. */
  readonly scopes?: RegExp;
  /** Set where a new map is written as a block, or below an object as one assignment for each member. */
  readonly newMaps?: 'blocks' | 'steps';
  /** Names that the reading program provides as maps. They are filled by key, since assigning would only hide them. */
  readonly namesMaps?: RegExp;
  /** Words that go on with a command and take one more value, as in `id 'a' version '1'`. */
  readonly chains?: RegExp;
  /** Functions whose call is no setting, whatever they are given. */
  readonly actions?: RegExp;
}
