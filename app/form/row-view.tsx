import { type DragEvent, type FocusEvent, memo, useEffect, useRef, useState } from 'react';
import type { Row } from '../../core/form/index.js';
import { selectRow } from '../state/selection.js';
import { findTab, updateTab } from '../state/store.js';
import { useTab, useTabId } from '../state/use-tab.js';
import { dragged, dropOnto, onRowKey } from './commands.js';
import { AbsentRow, DisabledRow } from './rows/not-set.js';
import { AddRow, HeadingRow, MoreRow, UnreadRow } from './rows/plain.js';
import { ChipsRow, ColumnsRow, RecordRow } from './rows/several.js';
import './rows/rows.css';
import { SectionRow } from './rows/section.js';
import { SettingRow } from './rows/setting.js';

const VIEWS = {
  section: SectionRow,
  setting: SettingRow,
  chips: ChipsRow,
  record: RecordRow,
  columns: ColumnsRow,
  disabled: DisabledRow,
  absent: AbsentRow,
  more: MoreRow,
  heading: HeadingRow,
  unread: UnreadRow,
  add: AddRow,
};

/** Deeper rows are indented no further, or they would have no room left. */
const MOST_INDENT = 7;

/** What all rows share: their path, their marks, the selection, the keys and dropping. */
export const RowView = memo(function RowView({ row }: { row: Row }) {
  const id = useTabId();
  const ref = useRef<HTMLDivElement>(null);
  const [dropping, setDropping] = useState(false);
  const { selection, changed } = useTab((tab) => ({
    selection: tab.selection?.id === row.id ? tab.selection : undefined,
    changed: tab.review.changesByRow.has(row),
  }));

  useEffect(() => {
    if (selection?.then !== 'focus') return;
    // The list keeps a new row hidden until it has measured it, and a hidden field cannot take the focus.
    let frame = requestAnimationFrame(function focus() {
      const fields = ref.current!.querySelectorAll<HTMLElement>('input, textarea, select');
      const target = (row.kind === 'chips' ? [...fields].at(-1) : fields[0]) ?? ref.current!.querySelector('button');
      target?.focus({ preventScroll: true });
      if (target && document.activeElement !== target) frame = requestAnimationFrame(focus);
      else updateTab(id, { selection: { id: selection.id, then: 'stay' } });
    });
    return () => cancelAnimationFrame(frame);
  }, [id, selection, row.kind]);

  function onFocus({ target }: FocusEvent<HTMLElement>): void {
    const cell = target.closest<HTMLElement>('.cell')?.dataset.path;
    if (
      !target.closest('.menu') &&
      (cell || findTab(id)!.selection?.id !== row.id || target.matches('input, textarea, select'))
    ) {
      selectRow(id, row, 'stay', cell ? JSON.parse(cell) : undefined);
    }
  }

  function onDragOver(event: DragEvent): void {
    if (!row.slot || dragged.row === row || dragged.row?.slot?.parent !== row.slot.parent) return;
    event.preventDefault();
    setDropping(true);
  }

  const View = VIEWS[row.kind];
  const hasPath = row.slot !== undefined || row.kind === 'disabled' || row.kind === 'absent';
  // The entries of a top-level section are not indented: its title is enough to group them.
  const level = Math.min(Math.max(row.depth - 1, 0), MOST_INDENT);
  return (
    <div
      ref={ref}
      className={`row ${row.kind}-row`}
      data-path={hasPath ? JSON.stringify(row.path) : undefined}
      data-depth={row.depth}
      data-first={row.index === 0 ? '' : undefined}
      data-resumes={row.resumes ? '' : undefined}
      data-selected={selection ? '' : undefined}
      data-changed={changed ? '' : undefined}
      data-dropping={dropping ? (dragged.row!.index < row.index ? 'below' : 'above') : undefined}
      style={{ '--level': level } as object}
      onFocus={onFocus}
      onKeyDown={(event) => onRowKey(id, row, event)}
      onDragOver={onDragOver}
      onDragLeave={() => setDropping(false)}
      onDrop={() => {
        setDropping(false);
        if (dropping) dropOnto(id, row);
      }}
    >
      <View row={row} />
    </div>
  );
});
