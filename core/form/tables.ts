// Which lists read best as a table, and how wide their columns are.
import type { ConfigFile } from '../document/index.js';
import { commentsIn } from '../syntax/index.js';
import type { Slot } from '../tree/index.js';
import { namesUsers } from './jobs.js';
import { keysAmong } from './peers.js';

export interface Table {
  readonly columns: readonly string[];
  /** In characters. */
  readonly widths: readonly number[];
  /** Whether the first word of each job's command is a user, which then has a column of its own. */
  readonly users: boolean;
  /** Whether some lines are commented out, and so need room for a button. */
  readonly dormant: boolean;
}

const MOST_COLUMNS = 4;
const LONGEST_CELL = 64;
const WIDEST_COLUMN = 34;
const WIDEST_TABLE = 84;
const MEASURED = 200;

function measured(columns: readonly string[], records: readonly Slot[], users = false, dormant = false): Table {
  const nodes = records.slice(0, MEASURED).map(({ place }) => place.node);
  const widthOf = (column: string): number => {
    const lengths = nodes.map(({ children }) => String(children.find(({ key }) => key === column)?.value ?? '').length);
    return Math.min(WIDEST_COLUMN, Math.max(column.length - 1, ...lengths));
  };
  return { columns, widths: columns.map(widthOf), users, dormant };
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
  if (columns) return measured(columns, items, namesUsers(file), file.listing.disabledIn(list).length > 0);
  // Blocks of one name are places to add to, and only elements are as plain as the items of a list.
  if (list.repeated && !textKey) return undefined;
  const sample = items.slice(0, MEASURED);
  const records = sample.filter((item) => isSmallRecord(file, item));
  const keys = keysAmong(records);
  // The rarest keys are left out until the table fits.
  for (let count = Math.min(MOST_COLUMNS, keys.length); count >= 2; count--) {
    const usual = keys.toSorted((a, b) => b.share - a.share).slice(0, count);
    const columns = keys.filter((key) => usual.includes(key)).map(({ key }) => key);
    const lines = records.filter(({ place }) => place.node.children.every(({ key }) => columns.includes(key!)));
    if (lines.length * 2 < sample.length) return undefined;
    const table = measured(columns, lines);
    const sparse = usual.reduce((sum, { share }) => sum + share, 0) * 2 <= count;
    if (!sparse && table.widths.reduce((sum, width) => sum + width) <= WIDEST_TABLE) return table;
  }
  return undefined;
}
