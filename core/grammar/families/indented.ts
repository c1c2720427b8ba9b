// Sections that start at a keyword and run to the next one. Their settings are indented, which few programs insist on.
import { commentLine, indent, type Lens, sequence, skip, type Unstored } from '../../lens/index.js';
import { type NameList } from '../../text/index.js';
import { grammar, type GrammarSyntax } from '../grammar.js';
import type { SettingTest } from '../prose.js';
import { noteIncludes } from '../vocabulary/includes.js';
import { commentedEnd, entries } from '../vocabulary/lines.js';

interface IndentedOptions {
  /** How the first line of a section starts, after any indent. */
  readonly opens: RegExp;
  /** That line, with its label, but without its indent and its end. */
  readonly header: Unstored;
  /** The kinds of setting, without their indent and the end of their line. */
  readonly settings: readonly Lens[];
  /** The kinds that stand outside the sections, and end the one above them. They start as `opens` says. */
  readonly outside?: readonly Lens[];
  /** Whether settings may stand above the first section, as in a file that is included in one. */
  readonly partial?: boolean;
  /** Lines that hold no setting. */
  readonly otherLines?: readonly Unstored[];
  /** Tells a commented-out setting or header from prose. */
  readonly isSetting: SettingTest;
  /** The settings that read other files. */
  readonly includes?: NameList;
  /** One level of indent, in a file that has no example. */
  readonly indent?: string;
}

export function indentedSections(options: IndentedOptions): GrammarSyntax {
  const { opens, header, settings, outside = [], otherLines = [], isSetting, includes } = options;
  const end = commentedEnd('#');
  const line = (setting: Lens): Lens => sequence(indent, setting, end);
  const others = [commentLine('#'), ...otherLines];
  const lines = [...others, ...settings.map(line)];
  const until = skip(new RegExp(String.raw`[ \t]*(?:${opens.source})`));
  const section = sequence(indent, header, end, entries(lines, { until, indent: options.indent ?? '    ' }));
  const review = noteIncludes(includes);
  return grammar(entries([section, ...outside.map(line), ...(options.partial ? lines : others)]), {
    comments: ['#'],
    isSetting,
    review,
    local: true,
  });
}
