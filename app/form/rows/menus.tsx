import { Ellipsis } from 'lucide-react';
import type { Row } from '../../../core/form/index.js';
import type { Description } from '../../../core/schema/index.js';
import { useEditor } from '../../state/context.js';
import { Menu } from '../../ui/menu.js';
import { changeKind } from '../change-kind.js';
import { commandsFor } from '../commands.js';

/** The row's menu, which is also the handle to drag it by. */
export function Actions({ row }: { row: Row }) {
  const editor = useEditor();
  if (row.steps.length === 0) return null;
  return (
    <span
      className="actions"
      draggable
      onDragStart={(event) => {
        event.dataTransfer.setDragImage(event.currentTarget.closest('.row')!, 20, 20);
        editor.update({ dragged: row });
      }}
      onDragEnd={() => editor.update({ dragged: undefined })}
    >
      <Menu label={`Actions for ${row.label}`} items={() => commandsFor(editor, row)}>
        <Ellipsis size={16} />
      </Menu>
    </span>
  );
}

/** The choice between the alternatives that a schema allows for a value. */
export function Branches({ row, description }: { row: Row; description: Description | undefined }) {
  const editor = useEditor();
  if (!description?.branches) return null;
  const { labels, current } = description.branches;
  const choose = (branch: number) => (): void =>
    changeKind(editor, row.path, editor.tab.guide!.inBranch(editor.currentFile(), row.path, branch));
  return (
    <Menu
      label={`Kind of ${row.label}: ${labels[current] ?? 'none'}`}
      className="tag branches"
      items={() => labels.map((label, i) => ({ label, checked: i === current, run: choose(i) }))}
    >
      {labels[current] ?? 'choose a kind'} ▾
    </Menu>
  );
}
