// Rows that hold no value.
import type { Row } from '../../../core/form/index.js';
import { withSecretsMasked } from '../../../core/secrets/index.js';
import { visible } from '../../../core/text/index.js';
import { selectRow } from '../../state/selection.js';
import { useTabId } from '../../state/use-tab.js';
import { askToAdd } from '../add-dialog.js';
import { Notes } from './notes.js';
import { useFolding } from './section.js';

export const HeadingRow = ({ row }: { row: Row }) => <h2>{visible(row.label)}</h2>;

export function AddRow({ row }: { row: Row }) {
  const id = useTabId();
  return (
    <button className="link" onClick={() => askToAdd(id, row.path)}>
      + {row.label}
    </button>
  );
}

export function MoreRow({ row }: { row: Row }) {
  const [folded, toggle] = useFolding(row);
  return (
    <button className="link" aria-expanded={!folded} onClick={toggle}>
      {folded ? '▸' : '▾'} {row.label}
    </button>
  );
}

export function UnreadRow({ row }: { row: Row }) {
  const id = useTabId();
  return (
    <div className="about">
      <button className="key" onClick={() => selectRow(id, row, 'stay')}>
        {visible(withSecretsMasked(row.label.slice(0, 200)))}
      </button>
      <Notes row={row} />
    </div>
  );
}
