// A name, a separator such as `=` and a value on each line, with no sections.
import { choice, constant, indent, label, type Lens, sequence, type Unstored } from '../../lens/index.js';
import { grammar, type GrammarSyntax } from '../grammar.js';
import { isAssignment, isDirective, type SettingTest } from '../prose.js';
import { endOfLine, separatorOf, wordsBefore } from '../vocabulary/inline-comments.js';
import { entries } from '../vocabulary/lines.js';
import { inSet } from '../vocabulary/patterns.js';
import { valueWith } from '../vocabulary/values.js';
import { type FamilyOptions, grammarOptionsOf, linesWithoutSetting } from './options.js';

/** The options of `assignments`. */
export interface AssignmentOptions extends FamilyOptions {
  /** The characters that may stand between a name and its value: by default `=`. A blank lets blanks alone do. */
  readonly separators?: string;
  /** The separator of a file's first entry. Later ones copy their neighbours'. */
  readonly firstSeparator?: string;
  /** The characters that may enclose a value. By default quotes are part of it. */
  readonly quotes?: string;
  /** How a value goes on over further lines: on those that are indented deeper, or after a final backslash. */
  readonly continues?: 'indent' | 'backslash' | false;
  /** Whether a name may hold blanks. */
  readonly spacedNames?: boolean;
  /** A name alone on its line has the value null. With `usual`, one in a comment is a setting too. */
  readonly flags?: 'allowed' | 'usual' | false;
  /** Your own `label` for a name, in place of the usual word. */
  readonly name?: Unstored;
  /** Your own separator, in place of `separators` and `firstSeparator`. */
  readonly separator?: Unstored;
  /** Your own lens for a value, in place of `quotes` and `continues`. */
  readonly value?: Lens;
  /** Your own lens for a whole setting, from its indent to its line end. */
  readonly entry?: Lens;
}

/** One setting, from its indent to its line end. */
export function assignment(options: AssignmentOptions): Lens {
  if (options.entry) return options.entry;
  const { comments = ['#'], inlineComments = false, separators = '=', flags = 'allowed', quotes, continues } = options;
  const marks = separators.trim();
  const start = String.raw`(?![\s[${inSet(comments.map((marker) => marker[0]).join(''))}])`;
  const stops = marks + (inlineComments && inlineComments.where === 'anywhere' ? inlineComments.markers : '');
  const word = options.name ?? label(new RegExp(String.raw`${start}[^\s${inSet(stops)}]+`));
  const name = options.spacedNames ? label(new RegExp(start + wordsBefore(inlineComments, marks))) : word;
  const usual = marks === '' ? ' ' : marks[0] === ':' ? ': ' : ` ${marks[0]} `;
  const between = options.separator ?? separatorOf(separators, inlineComments, options.firstSeparator ?? usual);
  const value = options.value ?? valueWith({ comments, inlineComments, quotes, continues });
  const end = endOfLine(inlineComments);
  const assigned = sequence(indent, name, between, value, end);
  // A line of several words with no separator is far more likely a mistake than a flag.
  return flags ? choice(assigned, sequence(indent, word, constant(null), end)) : assigned;
}

/** Tells a commented-out assignment from prose. */
export function assignmentTest(options: AssignmentOptions): SettingTest {
  const { separators = '=', flags, spacedNames = false } = options;
  const assigned = isAssignment(options, { separators, spacedNames, flags: flags === 'usual' });
  const spaced = isDirective(options, options.names !== undefined);
  return separators.includes(' ')
    ? (line, tight) => assigned(line, tight) || (!/^\S+\s*=/.test(line) && spaced(line, tight))
    : assigned;
}

export const assignments = (options: AssignmentOptions = {}): GrammarSyntax =>
  grammar(entries([assignment(options), ...linesWithoutSetting(options)]), {
    ...grammarOptionsOf(options),
    isSetting: assignmentTest(options),
  });
