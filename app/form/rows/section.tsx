import { ChevronDown, ChevronRight, Plus } from 'lucide-react';
import { isFolded, type Row } from '../../../core/form/index.js';
import { findTab, updateTab } from '../../state/store.js';
import { toggledIn } from '../../state/tab.js';
import { useTab, useTabId } from '../../state/use-tab.js';
import { askToAdd } from '../add-dialog.js';
import { Help, Name, useDescription, useHelp } from './about.js';
import { Actions, Branches } from './menus.js';
import { Notes } from './notes.js';

export function useFolding(row: Row): [folded: boolean, toggle: () => void] {
  const id = useTabId();
  const folded = useTab((tab) => isFolded(row, tab.toggled));
  return [folded, () => updateTab(id, { toggled: toggledIn(findTab(id)!.toggled, row.id) })];
}

export function SectionRow({ row }: { row: Row }) {
  const id = useTabId();
  const description = useDescription(row);
  const help = useHelp(row, description);
  const [folded, toggle] = useFolding(row);
  const count = row.slot!.sources[0]!.node.children.length;
  return (
    <>
      <div className="about">
        <button className="fold" aria-expanded={!folded} onClick={toggle}>
          {folded ? <ChevronRight size={14} /> : <ChevronDown size={14} />}
          <Name row={row} description={description} />
          {(folded || count === 0) && (
            <span className="tag">
              {count === 0 ? `empty ${row.slot!.kind === 'list' ? 'list' : 'section'}` : count}
            </span>
          )}
        </button>
        <Branches row={row} description={description} />
        <Help text={help} />
        <Notes row={row} />
      </div>
      <button className="icon-button add" aria-label={`Add to ${row.label}`} onClick={() => askToAdd(id, row.path)}>
        <Plus size={15} />
      </button>
      <Actions row={row} />
    </>
  );
}
