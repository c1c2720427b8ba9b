// A keyword and its arguments on each line. A section starts at a keyword of its own, and runs to the next one.
import { choice, indent, label, type Lens, sequence, skip, token, type Unstored } from '../../lens/index.js';
import { alternatives } from '../../text/index.js';
import { grammar, type GrammarSyntax } from '../grammar.js';
import { isDirective } from '../prose.js';
import { continued } from '../vocabulary/codecs.js';
import { endOfLine, wordsBefore } from '../vocabulary/inline-comments.js';
import { entries, gap, plainEnd, setting } from '../vocabulary/lines.js';
import { CONTINUED, REST } from '../vocabulary/patterns.js';
import { type FamilyOptions, grammarOptionsOf, linesWithoutSetting } from './options.js';

/** The options of `directives`. */
export interface DirectiveOptions extends FamilyOptions {
  /** A keyword: by default any word. */
  readonly keyword?: RegExp;
  /** By default blanks. */
  readonly separator?: Unstored;
  /** The arguments: by default one string, as written. */
  readonly value?: Lens;
  /** Whether a final backslash joins the next line to those. */
  readonly continues?: 'backslash' | false;
  /** Whether a keyword takes exactly one argument, unless it is among `several`. */
  readonly oneArgument?: boolean;
  /** How sections start and end. By default the file has none. */
  readonly sections?: Sections;
}

/** Sections that have no closing line, such as the `Host` sections of ssh. */
export interface Sections {
  /** The line that starts a section, with its label and its line end, but without its indent. */
  readonly header: Unstored;
  /** A section ends before a line that starts with this. */
  readonly until: RegExp;
  /** The keywords that may stand outside a section, if not all. */
  readonly outside?: RegExp;
}

/** One directive, from its indent to its line end. */
export function directive(options: DirectiveOptions, keyword = options.keyword ?? /[^\s#]\S*/): Lens {
  const { separator = gap(), inlineComments = false, verbatim, continues } = options;
  const written = continues ? token(new RegExp(CONTINUED), continued) : token(new RegExp(wordsBefore(inlineComments)));
  const line = (name: RegExp): Lens =>
    setting(label(name, undefined, 'a keyword'), separator, options.value ?? written, endOfLine(inlineComments));
  if (verbatim === undefined) return line(keyword);
  const raw = String.raw`(?:${alternatives(verbatim)})\b`;
  return choice(
    sequence(indent, label(new RegExp(raw, 'i'), undefined, 'a keyword'), separator, token(new RegExp(REST)), plainEnd),
    line(new RegExp(`(?!${raw})(?:${keyword.source})`, 'i')),
  );
}

export function directives(options: DirectiveOptions = {}): GrammarSyntax {
  const facts = { ...grammarOptionsOf(options), isSetting: isDirective(options, options.oneArgument) };
  const [entry, others] = [directive(options), linesWithoutSetting(options)];
  if (!options.sections) return grammar(entries([entry, ...others]), facts);
  const { header, until, outside } = options.sections;
  const end = skip(new RegExp(String.raw`[ \t]*(?:${until.source})`, until.flags));
  const section = sequence(indent, header, entries([entry, ...others], { until: end, indent: '    ' }));
  return grammar(entries([section, outside ? directive(options, outside) : entry, ...others]), facts);
}
