// A record on each line, with blanks between its fields.
import { field, indent, type Lens, literal, optional, sequence, token, type Unstored } from '../../lens/index.js';
import type { OrderRule } from '../../syntax/index.js';
import { grammar, type GrammarSyntax } from '../grammar.js';
import { isRecord } from '../prose.js';
import { endOfLine } from '../vocabulary/inline-comments.js';
import { gap, records } from '../vocabulary/lines.js';
import { keepingEntriesWhole } from '../whole-entries.js';
import { type FamilyOptions, grammarOptionsOf, linesWithoutSetting } from './options.js';

/** One field of a table's rows. */
export interface Column {
  /** Its key in a row's record. */
  readonly name: string;
  /** By default one word. */
  readonly value?: Lens;
  /** A row may end before this column. Every later one is then missing too. */
  readonly optional?: boolean;
  /** What is written before it where there is no row to copy: by default one blank. */
  readonly gap?: string;
}

/** The options of `table`. */
export interface TableOptions extends FamilyOptions {
  /** The fields of a row, from left to right. */
  readonly columns: readonly [Column, ...Column[]];
  /** What stands between two fields: by default blanks. */
  readonly between?: Unstored;
  /** Further kinds of row, each without its indent and its line end. */
  readonly otherRows?: readonly Lens[];
  /** A row as people write it. A comment is a commented-out row only if it matches. */
  readonly usualRow?: RegExp;
  /** Set where the last column is free text, which may read like a sentence. */
  readonly endsInText?: boolean;
  /** Where a new row must stand to take effect. */
  readonly order?: readonly OrderRule[];
}

/** The fields of one row, with blanks or else `between` between them. */
export function fieldsIn([first, ...rest]: readonly [Column, ...Column[]], between?: Unstored): Lens {
  const cell = ({ name, value = token(/[^\s#]\S*/, undefined, `a ${name}`) }: Column): Lens => field(name, value);
  const from = ([column, ...later]: readonly Column[]): Lens[] => {
    const parts = column ? [between ?? gap(column.gap), cell(column), ...from(later)] : [];
    return column?.optional ? [optional(sequence(...parts))] : parts;
  };
  return sequence(cell(first), ...from(rest));
}

export const table = ({ columns, between, otherRows = [], ...options }: TableOptions): GrammarSyntax =>
  rowsTable(
    columns.map(({ name }) => name),
    [fieldsIn(columns, between), ...otherRows].map((row) => sequence(indent, row)),
    options,
  );

/** A table whose rows are lenses of your own, each with its indent but without its line end. */
export function rowsTable(
  columns: readonly string[],
  rows: readonly Lens[],
  options: Omit<TableOptions, 'columns' | 'between' | 'otherRows'>,
): GrammarSyntax {
  const { inlineComments = false, usualRow, endsInText = false, order } = options;
  const lines = rows.map((row) => sequence(row, endOfLine(inlineComments)));
  const syntax = grammar(records(...lines, ...linesWithoutSetting(options)), {
    ...grammarOptionsOf(options),
    columns,
    isSetting: isRecord(usualRow, endsInText),
  });
  return keepingEntriesWhole({ ...syntax, order });
}

/** A table with a colon between its fields, as the system's databases of users are. Any field but the first may be empty. */
export function colonTable(
  [first, ...rest]: readonly [string, ...string[]],
  numbers: readonly string[],
): GrammarSyntax {
  const column = (name: string): Column => ({
    name,
    value: numbers.includes(name) ? token(/\d*/, undefined, 'a number') : token(/[^:\r\n]*/),
  });
  return table({
    columns: [{ name: first, value: token(/[^\s:#]+/, undefined, 'a name') }, ...rest.map(column)],
    between: literal(':'),
    endsInText: true,
  });
}
