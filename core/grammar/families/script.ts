// Statements that a program runs from top to bottom. Those that set something are entries, conditions and other
// enclosures are sections, and all other lines are kept as code.
import {
  blankLine,
  choice,
  commentLine,
  empty,
  indent,
  label,
  lazy,
  type Lens,
  mistake,
  multimap,
  sequence,
  skip,
  type Unstored,
} from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import { grammar, type GrammarSyntax } from '../grammar.js';
import { pastedLine } from '../pasted.js';
import { readsAsProse } from '../prose.js';
import { templateLine } from '../templates.js';
import { codeLines } from '../vocabulary/code.js';
import { joinWords, keyCodec } from '../vocabulary/codecs.js';
import { endOfLine } from '../vocabulary/inline-comments.js';
import { EOL } from '../vocabulary/patterns.js';
import { keepingEntriesWhole } from '../whole-entries.js';
import { type FamilyOptions, grammarOptionsOf } from './options.js';

/** Statements between a first line and a last one, as `if` and `endif`. */
interface Enclosure {
  /** The words of its first line, which are its key. */
  readonly header: RegExp;
  /** What follows them on that line, such as a brace. */
  readonly opener?: Unstored;
  /** The line that starts another branch, without its indent and with its label. A branch is a section inside this one. */
  readonly branch?: { readonly start: RegExp; readonly line: Unstored } | RegExp;
  readonly close: RegExp;
  /** How `close` is written. */
  readonly closer: string;
}

export interface ScriptOptions extends FamilyOptions, Pick<Syntax, 'order' | 'expansion'> {
  readonly enclosures?: readonly Enclosure[];
  /** A line that is none of the statements. By default any line is code, with those that a final backslash joins to it. */
  readonly code?: Unstored | false;
  /** A statement as people write it. With a blank after its marker, no other comment is a commented-out statement. */
  readonly usual: RegExp;
  /** Set where any word may be a command, so that a heading parses as one too. */
  readonly anyWord?: boolean;
}

/** An argument that is no plain word, and not after a run of them. */
const HAS_DATA = /^[^A-Z]\S*(?:\s+[a-z]+)?\s+(?:\S*[^A-Za-z\s]|(?:on|off|yes|no|true|false|none)$)/;

/** The key of a section or a statement that is several words. */
export const wordsLabel = (words: RegExp, expected?: string): Unstored => label(words, keyCodec(joinWords), expected);

/** `statements` are whole lines, from the indent to the line end. */
export function script(statements: readonly Lens[], options: ScriptOptions): GrammarSyntax {
  const {
    enclosures = [],
    comments = ['#'],
    inlineComments = false,
    otherLines = [],
    usual,
    anyWord = false,
    order,
    expansion,
  } = options;
  const end = endOfLine(inlineComments);
  const before = (...marks: RegExp[]): Unstored =>
    skip(new RegExp(String.raw`[ \t]*(?:${marks.map(({ source }) => source).join('|')})`));

  function section({ header, opener = empty, branch, close, closer }: Enclosure): Lens {
    const body = (until: Unstored, own: readonly Lens[] = []): Lens =>
      lazy(() => multimap(choice(...own, ...lines), { until, indent: '    ', lines: true }));
    const other = branch instanceof RegExp ? { start: branch, line: sequence(wordsLabel(branch), end) } : branch;
    const branches = other ? [sequence(indent, other.line, body(before(close, other.start)))] : [];
    const closed = sequence(indent, skip(close, closer, { expected: `"${closer}"` }), end);
    const unclosed = mistake(/(?:)/, `This has no closing "${closer}".`);
    return sequence(indent, wordsLabel(header), opener, end, body(before(close), branches), choice(closed, unclosed));
  }

  // A closing mark that closes nothing is a mistake, not code.
  const stray = enclosures.map(({ close }) => `(?!${close.source})`).join('');
  const { code = codeLines(new RegExp(String.raw`${stray}[^ \t\r\n](?:[^\r\n\\]+|\\${EOL}?)*`)) } = options;
  const lines: Lens[] = [
    ...otherLines,
    ...enclosures.map(section),
    // Only now, since a condition such as `%if` looks like template code.
    templateLine,
    ...statements,
    // A statement may start like a comment, as `#include` does.
    commentLine(...comments),
    ...(code ? [code] : []),
    blankLine,
    pastedLine,
  ];
  const syntax = grammar(multimap(choice(...lines), { lines: true }), {
    ...grammarOptionsOf(options),
    isSetting: (line, tight) => {
      const isProse = readsAsProse(line.replace(/,?\s#\s.*|,$/, ''));
      return usual.test(line)
        ? tight || !isProse
        : tight && !isProse && (anyWord ? HAS_DATA : /^(?![A-Z][a-z])/).test(line);
    },
  });
  return keepingEntriesWhole({ ...syntax, order, expansion });
}
