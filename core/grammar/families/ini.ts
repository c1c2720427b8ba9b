// Assignments under `[section]` headers.
import { choice, indent, label, literal, mistake, sequence, skip, tolerated, type Unstored } from '../../lens/index.js';
import { grammar, type GrammarSyntax } from '../grammar.js';
import { blanks, commentedEnd, entries } from '../vocabulary/lines.js';
import { assignment, type AssignmentOptions, assignmentTest } from './assignments.js';
import { grammarOptionsOf, linesWithoutSetting } from './options.js';

/** The options of `ini`. */
export interface IniOptions extends AssignmentOptions {
  /** The label between the brackets. */
  readonly sectionName?: Unstored;
  /** Whether a section's first entry may stand on the line of its header. */
  readonly entryAfterHeader?: boolean;
  /** The indent of a new section's entries, in a file that has no example. */
  readonly indent?: string;
}

const SECTION_NAME = label(/[^\s\]](?:[^\r\n\]]*[^\s\]])?/, undefined, 'a section name');

export function ini(options: IniOptions = {}): GrammarSyntax {
  const { sectionName = SECTION_NAME, entryAfterHeader = false } = options;
  const lines = [assignment(options), ...linesWithoutSetting(options)];
  const close = choice(literal(']'), mistake(/(?=[\r\n]|$)/, 'This section header has no closing "]".'));
  const end = entryAfterHeader ? choice(commentedEnd(';#'), tolerated(/(?=[ \t]*[A-Za-z])/)) : commentedEnd(';#');
  const body = entries(lines, { until: skip(/[ \t]*\[/), indent: options.indent });
  const section = sequence(indent, '[', blanks, sectionName, blanks, close, end, body);
  return grammar(entries([section, ...lines]), { ...grammarOptionsOf(options), isSetting: assignmentTest(options) });
}
