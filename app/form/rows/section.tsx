import { ChevronDown, ChevronRight, Plus } from 'lucide-react';
import { isFolded, labelOf, type Row } from '../../../core/form/index.js';
import { useEditor, useTab } from '../../state/context.js';
import { selectRow } from '../../state/selection.js';
import { shownFile, toggledIn } from '../../state/tab.js';
import { AddIcon } from '../adding/add-button.js';
import { startAddingTo } from '../adding/state.js';
import { Name, RowHelp, useDescription } from './about.js';
import { ValueTag } from './meaning.js';
import { Actions, Branches } from './menus.js';
import { SetButton } from './not-set.js';
import { RowNotes } from './notes.js';

export function useFolding(row: Row): [folded: boolean, toggle: () => void] {
  const editor = useEditor();
  const folded = useTab((tab) => isFolded(row, tab.toggled));
  return [folded, () => editor.update({ toggled: toggledIn(editor.tab.toggled, row.id) })];
}

export function SectionRow({ row }: { row: Row }) {
  const editor = useEditor();
  const description = useDescription(row);
  const [folded, toggle] = useFolding(row);
  const searching = useTab((tab) => tab.query.trim() !== '');
  // A title comes from a value, and rows outlive changes of values.
  const titled = row.slot && (row.steps.length === 1 || row.slot.parent!.repeated);
  const label = useTab((tab) => {
    const slot = titled && shownFile(tab).tree.find(row.path);
    return slot ? labelOf(slot) : row.label;
  });
  function goThere(): void {
    editor.update({ query: '' });
    selectRow(editor, row, 'top');
  }
  return (
    <>
      <div className="about">
        <button className="fold" aria-expanded={searching ? undefined : !folded} onClick={searching ? goThere : toggle}>
          {folded || searching ? <ChevronRight size={14} /> : <ChevronDown size={14} />}
          <Name row={row} description={description} label={label} />
          {folded && <span className="tag">{row.children.filter((each) => each.slot ?? each.disabled).length}</span>}
        </button>
        {row.disabled ? (
          <>
            <span className="tag">commented out</span> <SetButton row={row} />
          </>
        ) : (
          <>
            <ValueTag path={row.path} />
            <Branches row={row} description={description} />
          </>
        )}
        <RowHelp row={row} description={description} />
        <RowNotes row={row} />
      </div>
      {row.slot && (
        <button
          className="icon-button add"
          aria-label={`Add to ${label}`}
          onClick={() => startAddingTo(editor, row.path)}
        >
          <Plus size={15} />
        </button>
      )}
      {row.slot && <Actions row={row} />}
    </>
  );
}

export function EmptyRow({ row }: { row: Row }) {
  const description = useDescription(row);
  return (
    <>
      <div className="about">
        <Name row={row} description={description} />
        <ValueTag path={row.path} />
        <Branches row={row} description={description} />
        <RowHelp row={row} description={description} />
      </div>
      <div className="value">
        <AddIcon row={row} text={row.slot!.kind === 'list' ? 'empty list' : 'empty section'} />
        <RowNotes row={row} />
      </div>
      <Actions row={row} />
    </>
  );
}
