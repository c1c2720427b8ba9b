// How far a value or a header runs: over words, strings and whatever stands in brackets. None of it is interpreted.
import { choice, deeper, lazy, list, repeat, sequence, skip, type Unstored } from '../../lens/index.js';
import { either, EOL, inSet, series } from './patterns.js';

/** The comments of a syntax with blocks. */
export interface CommentStyle {
  /** What starts a comment that runs to the end of its line. The first is used for writing. */
  readonly line: readonly [string, ...string[]];
  /** Whether it also has the block comments of C. */
  readonly block?: boolean;
  /** Whether a marker inside a word is part of that word. */
  readonly afterBlank?: boolean;
}

export const BLOCK_COMMENT = String.raw`/\*[^]*?\*/`;

/** The source of a pattern for a comment that runs to the end of its line. */
export const lineComment = ({ line }: CommentStyle): string => String.raw`${either(...line)}[^\r\n]*`;

/** The source of a pattern for what starts a comment of any kind. */
const commentStart = ({ line, block }: CommentStyle): string => either(...line, ...(block ? ['/\\*'] : []));

/** The source of a pattern for blanks, line ends and comments, or for nothing. Each text has one reading. */
export function spaceIn(comments: CommentStyle): string {
  const block = comments.block ? String.raw`|/\*[^*]*\*+(?:[^*/][^*]*\*+)*/` : '';
  return String.raw`[ \t\r\n]*(?:(?:${lineComment(comments)}(?![^\r\n])${block})[ \t\r\n]*)*`;
}

interface PhraseOptions {
  readonly comments: CommentStyle;
  /** The sources of the patterns for strings. */
  readonly strings: readonly string[];
  /** The characters that stand only in strings and brackets. Quotes are among them, so that an open one is an error. */
  readonly stops: string;
  /** Whether it goes on over line ends: any, those after a backslash, or those before a string or a deeper indent. */
  readonly continues?: 'always' | 'backslash' | 'indent';
}

/** The source of a pattern for a run of characters that are none of `stops` and start no comment. */
function plainRun(comments: CommentStyle, stops: string): string {
  const firsts = comments.afterBlank ? '' : inSet(comments.line.map((marker) => marker[0]).join(''));
  const doubtful = firsts + (comments.block && !comments.afterBlank ? '/' : '');
  const backslash = stops.includes('\\') ? [String.raw`\\(?![\r\n])`] : [];
  const harmless = doubtful === '' ? [] : [`(?!${commentStart(comments)})[${doubtful}]`];
  return [String.raw`[^ \t\r\n${inSet(stops)}${doubtful}]+`, ...harmless, ...backslash].join('|');
}

function blanksIn({ comments, continues }: PhraseOptions): string {
  if (continues === 'always') return spaceIn(comments);
  return continues === 'backslash' ? String.raw`[ \t]*(?:\\${EOL}[ \t]*)*` : String.raw`[ \t]*`;
}

/** The source of a pattern for one word, of which strings may be a part. */
export function wordPattern({ comments, strings, stops, continues }: PhraseOptions): string {
  const plain = plainRun(comments, stops + (continues === 'backslash' ? '\\' : ''));
  return `(?!${commentStart(comments)})${either(...strings, plain)}+`;
}

/** Words, without the blanks and comments that follow the last. */
export const wordsPattern = (options: PhraseOptions): RegExp =>
  new RegExp(series(wordPattern(options), blanksIn(options)));

interface BracketOptions extends PhraseOptions {
  /** Each opening bracket, followed by its closing one. */
  readonly brackets: string;
  /** A string that may hold code, made from the lens for code in braces. */
  readonly template?: (braced: Unstored) => Unstored;
}

/** Words and brackets. Between brackets anything may stand, over any number of lines. */
export function phraseOf(options: BracketOptions): Unstored {
  const { comments, strings, brackets, template } = options;
  const quotes = options.stops.replace(/[^"'`]/g, '');
  const comment = either(lineComment(comments), ...(comments.block ? [BLOCK_COMMENT] : []));
  const within = skip(
    new RegExp(String.raw`[ \t\r\n]+|${comment}|${either(...strings, plainRun(comments, brackets + quotes))}`),
  );
  // A list counts how deep it lies, which a repeat does not.
  const inside: Unstored = lazy(() => list(choice(within, ...nested)) as unknown as Unstored);
  const groups = brackets.match(/../g)!.map(([open, close]) => sequence(open!, inside, close!));
  const nested = template ? [template(sequence('{', inside, '}')), ...groups] : groups;
  const word = skip(new RegExp(wordPattern({ ...options, stops: options.stops + brackets })));
  const blanks = skip(new RegExp(blanksIn(options)));
  const lineEnd = skip(new RegExp(String.raw`[ \t]*(?:${lineComment(comments)})?${EOL}`));
  const nextLine = sequence(lineEnd, choice(deeper, skip(/[ \t]*(?=["{])/)));
  const separator = options.continues === 'indent' ? choice(nextLine, blanks) : blanks;
  return repeat(choice(word, ...nested), { min: 1, separator });
}
