// What is wrong and what has changed. This looks at the whole file, so for a large one it waits for a pause in typing.
import type { ConfigFile } from '../../core/document/index.js';
import { type ChangedValue, differences, type Form, type Row, rowAtOffset, rowAtPath } from '../../core/form/index.js';
import type { Mistake } from '../../core/schema/index.js';
import { locate, type Problem } from '../../core/tree/index.js';
import { changedLines, type LineRange } from '../changes/line-diff.js';

/** Past this many, problems are counted but not shown one by one. */
const MOST_PROBLEMS = 500;

export interface RowProblem extends Problem {
  readonly row: Row | undefined;
}

export interface Review {
  /** In text order. */
  readonly problems: readonly RowProblem[];
  readonly problemCount: number;
  readonly problemsByRow: ReadonlyMap<Row, readonly RowProblem[]>;
  /** What says how the file works and is no fault, such as an include. These are not among `problems`. */
  readonly notes: readonly RowProblem[];
  readonly notesByRow: ReadonlyMap<Row, readonly RowProblem[]>;
  readonly changesByRow: ReadonlyMap<Row, readonly ChangedValue[]>;
  /** Changed values; where only comments or layout changed, stretches of changed lines. */
  readonly changeCount: number;
  readonly lines: readonly LineRange[];
}

/** Stands in until a long file has been looked through. */
export const NO_REVIEW: Review = {
  problems: [],
  problemCount: 0,
  problemsByRow: new Map(),
  notes: [],
  notesByRow: new Map(),
  changesByRow: new Map(),
  changeCount: 0,
  lines: [],
};

function byRow<T>(items: readonly T[], rowOf: (item: T) => Row | undefined): Map<Row, T[]> {
  const groups = new Map<Row, T[]>();
  for (const item of items) {
    const row = rowOf(item);
    if (row && !groups.get(row)?.push(item)) groups.set(row, [item]);
  }
  return groups;
}

const isNote = ({ severity, code }: Problem): boolean =>
  severity === 'warning' && (code === 'include' || code === 'template');

export function reviewOf(original: ConfigFile, file: ConfigFile, form: Form, mistakes: readonly Mistake[]): Review {
  const withRows = (all: readonly Problem[]): RowProblem[] =>
    all
      .slice(0, MOST_PROBLEMS)
      .map((each) => ({ ...each, row: file.readable ? rowAtOffset(form, file, each.from) : undefined }));
  const faults = file.problems.filter((problem) => !isNote(problem));
  const [own, notes] = [withRows(faults), withRows(file.problems.filter(isNote))];
  const planted = locate(file.text, mistakes.slice(0, MOST_PROBLEMS)).map((mistake) => ({
    ...mistake,
    row: rowAtPath(form, mistake.path),
  }));
  const problems = [...own, ...planted].sort((a, b) => a.from - b.from);
  const same = file.text === original.text;
  const changes = same ? [] : differences(original, file);
  const lines = same ? [] : changedLines(original.text, file.text);
  return {
    problems,
    problemCount: faults.length + mistakes.length,
    problemsByRow: byRow(problems, ({ row }) => row),
    notes,
    notesByRow: byRow(notes, ({ row }) => row),
    changesByRow: byRow(changes, ({ path }) => rowAtPath(form, path)),
    changeCount: changes.length || lines.length,
    lines,
  };
}
