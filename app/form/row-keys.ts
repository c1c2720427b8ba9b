// The React key of a row. Changing a commented-out setting puts a live row in its place, and that row takes over
// the key, so that the field keeps its focus and its caret.
import { type Row, rowAtPath } from '../../core/form/index.js';
import type { Path } from '../../core/tree/index.js';
import type { FileEditor } from '../state/file-editor.js';
import type { Tab } from '../state/tab.js';

export function keyOf({ form, lentKey }: Tab, { id }: Row): string {
  if (id === lentKey?.to) return lentKey.key;
  return id === lentKey?.key && form.rows.some((row) => row.id === lentKey.to) ? lentKey.to : id;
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
export function keyLender(editor: FileEditor, row: Row): (path: Path | undefined) => void {
  const key = keyOf(editor.tab, row);
  return (path) => {
    editor.catchUp();
    const { id } = (path && rowAtPath(editor.tab.form, path)) ?? row;
    editor.update({ lentKey: { key, to: id }, selection: { id, then: 'stay' } });
    if (path) queueMicrotask(() => refocus(path));
  };
}
