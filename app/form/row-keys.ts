// The React key of a row. Changing a commented-out setting puts a live row in its place, and that row takes over
// the key, so that the field keeps its focus and its caret.
import { type Form, type Row, rowAtPath } from '../../core/form/index.js';
import type { Path } from '../../core/tree/index.js';
import { catchUp } from '../state/dispatch.js';
import { findTab, updateTab } from '../state/store.js';

let lent: { key: string; to: string } | undefined;

export function keyOf({ rows }: Form, { id }: Row): string {
  if (id === lent?.to) return lent.key;
  return id === lent?.key && rows.some((row) => row.id === lent!.to) ? lent.to : id;
}

/** The live value may show in another kind of row, such as a line of a table. The typing goes on there. */
function refocus(path: Path): void {
  if (document.activeElement !== document.body) return;
  const holder = document.querySelector(`[data-path="${CSS.escape(JSON.stringify(path))}"]:not([data-unset])`);
  const input = holder?.querySelector<HTMLInputElement>('input:not([type=checkbox]), textarea');
  input?.focus({ preventScroll: true });
  input?.setSelectionRange(input.value.length, input.value.length);
}

/** Gives a function that hands this row's key to the row at a path, or back to this row. */
export function keyLender(tabId: string, row: Row): (path: Path | undefined) => void {
  const key = keyOf(findTab(tabId)!.form, row);
  return (path) => {
    catchUp(tabId);
    const { id } = (path && rowAtPath(findTab(tabId)!.form, path)) ?? row;
    lent = { key, to: id };
    updateTab(tabId, { selection: { id, then: 'stay' } });
    if (path) queueMicrotask(() => refocus(path));
  };
}
