// Which lists read best as a table, and how wide their columns are.
import type { ConfigFile } from '../document/index.js';
import { commentsIn } from '../syntax/index.js';
import type { Slot } from '../tree/index.js';
import { namesUsers } from './jobs.js';

export interface Table {
  readonly columns: readonly string[];
  /** In characters. */
  readonly widths: readonly number[];
  /** Whether the first word of each job's command is a user, which then has a column of its own. */
  readonly users: boolean;
}

const MOST_COLUMNS = 4;
const LONGEST_CELL = 64;
const WIDEST_COLUMN = 34;
const WIDEST_TABLE = 84;
const MEASURED = 200;

function measured(columns: readonly string[], records: readonly Slot[], users = false): Table {
  const nodes = records.slice(0, MEASURED).map(({ place }) => place.node);
  const widthOf = (column: string): number => {
    const lengths = nodes.map(({ children }) => String(children.find(({ key }) => key === column)?.value ?? '').length);
    return Math.min(WIDEST_COLUMN, Math.max(column.length - 1, ...lengths));
  };
  return { columns, widths: columns.map(widthOf), users };
}

/** Whether a map holds only a few short values, and no comment that a table would hide. */
export function isSmallRecord(file: ConfigFile, { place }: Slot): boolean {
  const { kind, children, links, errors } = place.node;
  return (
    kind === 'map' &&
    links + errors === 0 &&
    children.length > 0 &&
    children.length <= MOST_COLUMNS &&
    children.every(
      ({ kind, value, traits }) =>
        kind === 'scalar' &&
        !traits.expression &&
        String(value).length <= LONGEST_CELL &&
        !/[\r\n]/.test(String(value)),
    ) &&
    new Set(children.map(({ key }) => key)).size === children.length &&
    commentsIn(file, { from: place.from, to: place.lastChild!.from }).length === 0
  );
}

/** The table for a list, or for the entries of a repeated name. Items that do not fit it keep rows of their own. */
export function tableFor(file: ConfigFile, list: Slot): Table | undefined {
  const items = list.items();
  const { columns, textKey } = file.syntax;
  if (columns) return measured(columns, items, namesUsers(file));
  // Blocks of one name are places to add to, and only elements are as plain as the items of a list.
  if (list.repeated && !textKey) return undefined;
  const sample = items.slice(0, MEASURED);
  const records = sample.filter((item) => isSmallRecord(file, item));
  const keys = new Set(records.flatMap(({ place }) => place.node.children.map(({ key }) => key!)));
  const cells = records.reduce((sum, { place }) => sum + place.node.children.length, 0);
  const sparse = cells * 2 <= keys.size * records.length;
  if (records.length * 2 < sample.length || keys.size < 2 || keys.size > MOST_COLUMNS || sparse) return undefined;
  const table = measured([...keys], records);
  return table.widths.reduce((sum, width) => sum + width) <= WIDEST_TABLE ? table : undefined;
}
