import type { Row } from './row.js';
import type { Form } from './rows.js';

export const isNotSet = (row: Row): boolean => row.kind === 'absent' || row.kind === 'disabled';

const SCAFFOLDING = new Set(['add', 'add-first', 'more', 'heading', 'columns']);

/** Whether a row only helps to find one's way among the others. */
export const isScaffolding = (row: Row): boolean => SCAFFOLDING.has(row.kind);

/** The rows that pass the test, each with the sections and the heading that it stands under. */
export function rowsPassing(form: Form, test: (row: Row) => boolean): Row[] {
  const shown = new Set<Row>();
  const headings = new Map<Row | undefined, Row>();
  for (const row of form.rows) {
    if (row.kind === 'heading' || row.kind === 'columns') headings.set(row.parent, row);
    if (isScaffolding(row) || !test(row)) continue;
    for (let each = row; each.parent && !shown.has(each); each = each.parent) {
      if (each.kind !== 'more') shown.add(each);
      const heading = headings.get(each.parent);
      if (heading) shown.add(heading);
    }
  }
  return form.rows.filter((row) => shown.has(row));
}

/** Sections start open, and long lists of absent keys closed. `toggled` has the ids of those that are the other way. */
export const isFolded = (row: Row, toggled: ReadonlySet<string>): boolean =>
  (toggled.size > 0 && toggled.has(row.id)) !== (row.kind === 'more');

export function rowsUnfolded({ rows }: Form, toggled: ReadonlySet<string>): Row[] {
  const shown: Row[] = [];
  for (let i = 0; i < rows.length;) {
    const row = rows[i]!;
    shown.push(row);
    i = row.end > i + 1 && isFolded(row, toggled) ? row.end : i + 1;
  }
  return shown;
}

/**
 * Where sections end together, their rows that add share one line, which is the first one's. Gives the rows without
 * the others, and those by that first one. The row with the id `apart` keeps a line of its own.
 */
export function joinAddRows(rows: readonly Row[], apart: string | undefined): [Row[], Map<Row, Row[]>] {
  const joined = new Map<Row, Row[]>();
  let first: Row | undefined;
  const shown = rows.filter((row) => {
    const joins = row.kind === 'add' && row.depth > 0 && row.id !== apart;
    if (joins && first) return !joined.set(first, [...(joined.get(first) ?? []), row]);
    first = joins ? row : undefined;
    return true;
  });
  return [shown, joined];
}
