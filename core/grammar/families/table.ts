// A record on each line, with blanks between its fields.
import { field, indent, type Lens, optional, sequence, token } from '../../lens/index.js';
import { grammar, type GrammarSyntax } from '../grammar.js';
import { isRecord } from '../prose.js';
import { endOfLine } from '../vocabulary/inline-comments.js';
import { gap, records } from '../vocabulary/lines.js';
import { factsOf, type FamilyOptions, linesWithoutSetting } from './options.js';

export interface Column {
  readonly name: string;
  /** By default one word. */
  readonly value?: Lens;
  /** A row may end before this column. Every later one is then missing too. */
  readonly optional?: boolean;
  /** What is written before it where there is no row to copy: by default one blank. */
  readonly gap?: string;
}

export interface TableOptions extends FamilyOptions {
  readonly columns: readonly [Column, ...Column[]];
  /** Further kinds of row, each without its indent and its line end. */
  readonly otherRows?: readonly Lens[];
  /** A row as people write it. A comment is a commented-out row only if it matches. */
  readonly usualRow?: RegExp;
  /** Set where the last column is free text, which may read like a sentence. */
  readonly endsInText?: boolean;
}

/** The fields of one row, with the blanks between them. */
export function fieldsIn([first, ...rest]: readonly [Column, ...Column[]]): Lens {
  const cell = ({ name, value = token(/[^\s#]\S*/, undefined, `a ${name}`) }: Column): Lens => field(name, value);
  const from = ([column, ...later]: readonly Column[]): Lens[] => {
    const parts = column ? [gap(column.gap), cell(column), ...from(later)] : [];
    return column?.optional ? [optional(sequence(...parts))] : parts;
  };
  return sequence(cell(first), ...from(rest));
}

export function table(options: TableOptions): GrammarSyntax {
  const { columns, otherRows = [], inlineComments = false, usualRow, endsInText = false } = options;
  const rows = [fieldsIn(columns), ...otherRows].map((row) => sequence(indent, row, endOfLine(inlineComments)));
  return grammar(records(...rows, ...linesWithoutSetting(options)), {
    ...factsOf(options),
    columns: columns.map(({ name }) => name),
    isSetting: isRecord(usualRow, endsInText),
  });
}
