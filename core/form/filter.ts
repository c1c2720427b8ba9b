import { isSecret } from '../secrets/index.js';
import { isScalar, type Value } from '../tree/index.js';
import type { Row } from './row.js';
import type { Form } from './rows.js';

const haystacks = new WeakMap<Row, string>();

/** Secrets are left out, or searching would tell them letter by letter. */
function wordsIn(name: string, value: Value): string {
  if (isScalar(value)) return isSecret(name, value) ? '' : String(value ?? '');
  return Object.entries(value)
    .map(([key, held]) => (Array.isArray(value) ? wordsIn(name, held) : `${key} ${wordsIn(key, held)}`))
    .join(' ');
}

function haystackOf(form: Form, row: Row): string {
  let text = haystacks.get(row);
  if (text === undefined) {
    const value = row.disabled?.value ?? (row.kind === 'section' ? null : (row.slot?.toValue() ?? null));
    const described = form.guide?.describe(form.file, row.path);
    const names = [...row.ancestors, row].map(({ label }) => label).join('.');
    text = [names, wordsIn(row.label, value), form.helpOf(row), described?.title, described?.help]
      .join('\n')
      .toLowerCase();
    haystacks.set(row, text);
  }
  return text;
}

/** A test for rows whose key, value or help holds every word of the query. */
export function searchFor(form: Form, query: string): (row: Row) => boolean {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  return (row) => words.every((word) => haystackOf(form, row).includes(word));
}

export const isNotSet = (row: Row): boolean => row.kind === 'absent' || row.kind === 'disabled';

const SCAFFOLDING = new Set(['add', 'more', 'heading', 'columns']);

/** The rows that pass the test, each with the sections and the heading that it stands under. */
export function rowsPassing(form: Form, test: (row: Row) => boolean): Row[] {
  const shown = new Set<Row>();
  const headings = new Map<Row | undefined, Row>();
  for (const row of form.rows) {
    if (row.kind === 'heading' || row.kind === 'columns') headings.set(row.parent, row);
    if (SCAFFOLDING.has(row.kind) || !test(row)) continue;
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
