// What the file does not set: entries that are commented out, and keys that a schema or a program offers.
import type { MouseEvent } from 'react';
import { type Row, summary } from '../../../core/form/index.js';
import { useEditor } from '../../state/context.js';
import { enableRow, perform } from '../commands.js';
import { Name, RowHelp, useDescription } from './about.js';
import { RowNotes } from './notes.js';

/** Sets a row as it is offered. Where it has no value to offer, it asks for one. */
export function SetButton({ row }: { row: Row }) {
  const editor = useEditor();
  function set({ currentTarget }: MouseEvent): void {
    const [{ path, disabled }, file] = [row, editor.currentFile()];
    const value = disabled ? disabled.value : editor.tab.form.guide!.starter(file, path);
    const asks = disabled ? disabled.placeholder : value === '' && file.origin.settings?.at(file.tree, path);
    const input = asks && currentTarget.parentElement!.querySelector<HTMLElement>('input, select');
    if (input) input.focus();
    else if (disabled) enableRow(editor, row);
    else perform(editor, { edits: [{ op: 'set', path, value }], path });
  }
  return (
    <button className="link set" onClick={set}>
      {row.disabled ? 'Enable' : 'Add'}
    </button>
  );
}

/** A list or a map that is not set. It has no single control, and is set as a whole. */
export function UnsetGroupRow({ row }: { row: Row }) {
  const description = useDescription(row);
  const value = row.disabled ? row.disabled.value : description?.default;
  const state = row.disabled ? 'Commented out in the file' : 'Not set';
  return (
    <>
      <div className="about">
        <Name row={row} description={description} />
        <RowHelp row={row} description={description} />
      </div>
      <div className="value">
        <div className="control unset">
          <div className="field code">
            <input
              readOnly
              value={value === undefined ? '' : summary(row.label, value)}
              aria-label={`${row.label || 'Item'}: ${state}`}
            />
          </div>
          <SetButton row={row} />
        </div>
        <RowNotes row={row} />
      </div>
    </>
  );
}
