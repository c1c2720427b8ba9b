// Rows that hold no value.
import type { Row } from '../../../core/form/index.js';
import { withSecretsMasked } from '../../../core/secrets/index.js';
import { visible } from '../../../core/text/index.js';
import { useEditor } from '../../state/context.js';
import type { FileEditor } from '../../state/file-editor.js';
import { selectRow } from '../../state/selection.js';
import { useShell } from '../../state/shell.js';
import { AddButtons } from '../adding/add-button.js';
import { Marked } from './help.js';
import { RowNotes } from './notes.js';
import { useFolding } from './section.js';

export const HeadingRow = ({ row }: { row: Row }) => <h2>{visible(row.label)}</h2>;

/** `joined` are the rows of the sections that end on this same line. */
export function AddRow({ row, joined = [] }: { row: Row; joined?: readonly Row[] | undefined }) {
  return [row, ...joined].map((each) => (
    <AddButtons key={each.id} row={each} named={joined.length > 0 || each.depth > 1} />
  ));
}

export function MoreRow({ row }: { row: Row }) {
  const [folded, toggle] = useFolding(row);
  return (
    <button className="link" aria-expanded={!folded} onClick={toggle}>
      {folded ? '▸' : '▾'} {row.label}
    </button>
  );
}

/** Puts the text cursor on a row, and the focus in the text. */
export function editInText(editor: FileEditor, row: Row): void {
  selectRow(editor, row, 'stay');
  useShell.setState({ pane: 'text' });
  requestAnimationFrame(() => document.querySelector<HTMLElement>('.cm-content')?.focus());
}

/** A line with an error, or lines that are code. */
export function UnreadRow({ row }: { row: Row }) {
  const editor = useEditor();
  return (
    <div className="about">
      <button className="key" title="Edit in the text" onClick={() => editInText(editor, row)}>
        <Marked text={visible(withSecretsMasked(row.label.slice(0, 200)))} />
      </button>
      <RowNotes row={row} />
    </div>
  );
}
