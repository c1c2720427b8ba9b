import { X } from 'lucide-react';
import type { Row } from '../../../core/form/index.js';
import { useTabId } from '../../state/use-tab.js';
import { AddIcon } from '../adding/add-button.js';
import { perform } from '../commands.js';
import { Name, RowHelp, useDescription } from './about.js';
import { Cell, useRefusal } from './cell.js';
import { Readings, ValueTag } from './meaning.js';
import { Actions, Branches } from './menus.js';
import { Notes, useHasError } from './notes.js';

/** A short list on one line. */
export function ChipsRow({ row }: { row: Row }) {
  const id = useTabId();
  const description = useDescription(row);
  const invalid = useHasError(row);
  const refusal = useRefusal(row);
  const { path } = row;
  return (
    <>
      <div className="about">
        <Name row={row} description={description} />
        <ValueTag path={path} />
        <Branches row={row} description={description} />
        <RowHelp row={row} description={description} />
      </div>
      <div className="value">
        <div className="field chips">
          {row.slot!.place.node.children.map((_, i) => (
            <span key={i} className="chip">
              <Cell row={row} step={i} label={`${row.label} ${i + 1}`} invalid={invalid} />
              <button
                aria-label={`Remove ${row.label} ${i + 1}`}
                onClick={() => perform(id, { edits: [{ op: 'remove', path: [...path, i] }], path })}
              >
                <X size={12} />
              </button>
            </span>
          ))}
          <AddIcon row={row} />
        </div>
        <Readings row={row} />
        <Notes row={row} refusal={refusal} />
      </div>
      <Actions row={row} />
    </>
  );
}
