import { X } from 'lucide-react';
import type { Row } from '../../../core/form/index.js';
import { useEditor } from '../../state/context.js';
import { AddIcon } from '../adding/add-button.js';
import { perform } from '../commands.js';
import { Name, RowHelp, useDescription } from './about.js';
import { Cell, useRefusal } from './cell.js';
import { Readings, ValueTag } from './meaning.js';
import { Actions, Branches } from './menus.js';
import { SetButton } from './not-set.js';
import { RowNotes, useHasError } from './notes.js';

/** A short list on one line, live or commented out. */
export function ChipsRow({ row }: { row: Row }) {
  const editor = useEditor();
  const description = useDescription(row);
  const invalid = useHasError(row);
  const refusal = useRefusal(row);
  const { path, slot, disabled } = row;
  const items: readonly unknown[] = slot?.place.node.children ?? Object.values(disabled!.value!);
  return (
    <>
      <div className="about">
        <Name row={row} description={description} />
        {slot && <ValueTag path={path} />}
        {slot && <Branches row={row} description={description} />}
        <RowHelp row={row} description={description} />
      </div>
      <div className="value">
        <div className={slot ? 'control' : 'control unset'}>
          <div className="field chips">
            {items.map((_, i) => (
              <span key={i} className="chip">
                <Cell row={row} step={i} label={`${row.label} ${i + 1}`} invalid={invalid} />
                {slot && (
                  <button
                    aria-label={`Remove ${row.label} ${i + 1}`}
                    onClick={() => perform(editor, { edits: [{ op: 'remove', path: [...path, i] }], path })}
                  >
                    <X size={12} />
                  </button>
                )}
              </span>
            ))}
            {slot && <AddIcon row={row} />}
          </div>
          {!slot && <SetButton row={row} />}
        </div>
        <Readings row={row} />
        <RowNotes row={row} refusal={refusal} />
      </div>
      {slot && <Actions row={row} />}
    </>
  );
}
