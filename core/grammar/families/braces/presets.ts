// The three kinds of syntax with blocks that many programs share. A format gives what is its own.
import { label, type Lens, separator, sequence } from '../../../lens/index.js';
import { alternatives, type NameList } from '../../../text/index.js';
import type { GrammarSyntax } from '../../grammar.js';
import { type HeaderOptions, headerOf } from '../../vocabulary/headers.js';
import { separatorOf } from '../../vocabulary/inline-comments.js';
import { gap } from '../../vocabulary/lines.js';
import { either } from '../../vocabulary/patterns.js';
import { type CommentStyle, phraseOf, spaceIn, wordPattern, wordsPattern } from '../../vocabulary/phrases.js';
import { guardedQuotes, patternsOf, type Quoting } from '../../vocabulary/quotings.js';
import { quotableName, scalarOf, type ScalarOptions } from '../../vocabulary/scalars.js';
import { type BraceOptions, braces } from './braces.js';

/** What a preset takes: the family's options, and how its strings are written. */
type PresetOptions = Partial<BraceOptions> & Partial<Pick<ScalarOptions, 'quotings' | 'bare'>>;

const HASH: CommentStyle = { line: ['#'], afterBlank: true };

/** What a header may hold although it has braces or a `=`: a variable, and a condition in parentheses. */
const IN_HEADER = String.raw`\$(?:\{[^\s{}]*\})?|\([^\r\n]*\)`;

/** A keyword and a value after a blank, among settings that have another separator. */
export const keywordWith = (keywords: NameList, value: Lens): Lens =>
  sequence(label(new RegExp(`(?:${alternatives(keywords)})(?![\\w.-]|[ \\t]*[=:{])`)), gap(), value);

/** The rest of a line up to its comment or one of `stops`, or nothing. A lone quote is a character like any other. */
export function restOfLine(comments: CommentStyle, quotings: readonly Quoting[], stops = ''): RegExp {
  const word = wordPattern({
    comments,
    strings: [...patternsOf(quotings), `["']`],
    stops: `"'${stops}`,
    continues: 'backslash',
  });
  return new RegExp(String.raw`(?:${word}(?:[ \t]*(?:\\(?:\r\n?|\n)[ \t]*)*${word})*)?`);
}

/** `name = value`, where the value is the rest of its line. */
export function assignmentBlocks(options: PresetOptions & Pick<HeaderOptions, 'oneName'> = {}): GrammarSyntax {
  const { comments = HASH, quotings = [guardedQuotes('"')], bare = true, includes } = options;
  const { value = scalarOf(restOfLine(comments, quotings), { quotings, bare }) } = options;
  return braces({
    name: label(/[^\s=#{}"]+/),
    separator: separatorOf('=', { markers: '#', where: 'anywhere' }, ' = '),
    header: headerOf(wordsPattern({ comments, strings: [...patternsOf(quotings), IN_HEADER], stops: '"{}=$(' }), {
      quotings,
      oneName: options.oneName,
    }),
    ending: { by: 'line' },
    others: includes ? [keywordWith(includes, value)] : [],
    ...options,
    comments,
    value,
  });
}

/** A name and its arguments on each line. */
export function directiveBlocks(options: PresetOptions & { readonly listed?: NameList } = {}): GrammarSyntax {
  const { comments = HASH, quotings = [guardedQuotes('"')], bare = true, listed } = options;
  const strings = [...patternsOf(quotings), String.raw`[$%]\{[^\s{}]*\}|[$%]`];
  const syntax = { comments, strings, stops: '"{}$%', continues: 'backslash' } as const;
  const value = scalarOf(wordsPattern(syntax), { quotings, bare, splits: true });
  const ending = { by: 'line' } as const;
  const after = listed && sequence(label(new RegExp(alternatives(listed))), separator(/\s*(?=\{)/, ' '));
  return braces({
    name: label(new RegExp(wordPattern(syntax))),
    separator: gap(),
    value,
    flags: true,
    unmarked: true,
    header: headerOf(wordsPattern(syntax), { quotings }),
    ending,
    lists: after ? [{ brackets: '{}', after, ending }] : [],
    ...options,
    comments,
  });
}

interface StatementOptions extends PresetOptions {
  /** The first words of the blocks that hold a list. */
  readonly listed?: NameList;
  /** The first words of the headers whose next word is quoted. */
  readonly named?: NameList;
}

/** A name, its arguments and a semicolon. */
export function statementBlocks(options: StatementOptions = {}): GrammarSyntax {
  const { comments = { line: ['#', '//'], block: true }, bare = true, listed, named } = options;
  const quotings = [guardedQuotes('"', { lines: true })];
  const syntax = { comments, strings: patternsOf(quotings), stops: '";{}' };
  const value = scalarOf(phraseOf({ ...syntax, brackets: '{}', continues: 'indent' }), {
    quotings,
    bare,
    splits: true,
  });
  const quotesAfter = (before: string): boolean =>
    named !== undefined && new RegExp(`^${either(alternatives(named))}$`).test(before);
  const header = (start: string) =>
    headerOf(new RegExp(start + wordsPattern(syntax).source), { quotings, quotesAfter });
  const ending = { by: 'semicolon' } as const;
  const after =
    listed &&
    sequence(header(`(?=(?:${alternatives(listed)})(?![\\w-]))`), separator(new RegExp(spaceIn(comments)), ' '));
  return braces({
    name: quotableName(new RegExp(wordPattern(syntax)), quotings, /./),
    separator: separator(new RegExp(String.raw`(?=["{\s])${spaceIn(comments)}(?<![\r\n])`), ' '),
    value,
    flags: true,
    header: header(''),
    ending,
    afterBlock: { by: 'blank', marks: ';' },
    lists: after ? [{ brackets: '{}', after, ending }] : [],
    includes: 'include',
    ...options,
    comments,
  });
}
