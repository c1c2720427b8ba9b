// Statements, and blocks of them that nest and are closed by a mark of their own.
import {
  choice,
  indent,
  label,
  lazy,
  type Lens,
  literal,
  mistake,
  sequence,
  skip,
  type Unstored,
} from '../../lens/index.js';
import { grammar, type GrammarSyntax } from '../grammar.js';
import { isDirective, isStatement, type SettingTest } from '../prose.js';
import { joinWords, keyCodec } from '../vocabulary/codecs.js';
import { endOfLine, wordsBefore } from '../vocabulary/inline-comments.js';
import { entries } from '../vocabulary/lines.js';
import { directive } from './directives.js';
import { type FamilyOptions, grammarOptionsOf, linesWithoutSetting } from './options.js';

/** The options of `blocks`. */
export interface BlockOptions extends FamilyOptions {
  /** One setting, with its indent and what ends it. By default a keyword and the rest of its line. */
  readonly statement?: Lens;
  /** Whether a statement ends in a mark such as `;`, by which it is told from prose. */
  readonly terminated?: boolean;
  /** What opens a block, with its indent and its label. By default words and `{` on a line. */
  readonly open?: Unstored;
  /** What closes a block, with its indent: by default `}`. A block's statements end where this matches. */
  readonly close?: Unstored;
  /** What follows that: by default the end of the line. */
  readonly afterClose?: Unstored;
  /** The error for a block that is never closed. */
  readonly unclosed?: string;
  /** A block whose body is one value, such as code. It is tried first. */
  readonly opaque?: Lens;
}

/** A tag or a header with its brace, as a block's first line has it. */
const OPENING_LINE = /^<[A-Z].*[>\\]$|^[\w.-]+(?: \S+)? *\{$/;

export function blocks(options: BlockOptions = {}): GrammarSyntax {
  const { inlineComments = false, unclosed = 'This block has no closing "}".', opaque } = options;
  const end = endOfLine(inlineComments);
  const header = label(new RegExp(`(?!#)${wordsBefore(inlineComments, '{}')}`), keyCodec(joinWords));
  const {
    statement = directive(options, /[^\s#{}][^\s{}]*/),
    open = sequence(indent, header, skip(/[ \t]*\{/, ' {', { expected: '"{"' }), end),
    close = sequence(indent, literal('}')),
    afterClose = end,
  } = options;
  const body = lazy(() => entries(lines, { until: close, indent: '    ' }));
  const block = sequence(open, body, choice(close, mistake(/(?:)/, unclosed)), afterClose);
  const lines: Lens[] = [...(opaque ? [opaque] : []), block, statement, ...linesWithoutSetting(options)];
  const spaced = isDirective(options);
  const unterminated: SettingTest = (line, tight) => OPENING_LINE.test(line) || spaced(line, tight);
  const isSetting = options.terminated ? isStatement(options) : unterminated;
  return grammar(entries(lines), { ...grammarOptionsOf(options), isSetting });
}
