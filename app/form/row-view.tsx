import { type ComponentType, type DragEvent, type FocusEvent, memo, useLayoutEffect, useRef, useState } from 'react';
import { type Form, isNotSet, type Row, unsetValueOf } from '../../core/form/index.js';
import { isScalar } from '../../core/tree/index.js';
import { useEditor, useTab } from '../state/context.js';
import { selectRow } from '../state/selection.js';
import type { Adding } from '../state/tab.js';
import { AddFields } from './adding/add-fields.js';
import { dropOnto, onRowKey } from './commands.js';
import { ChipsRow } from './rows/chips.js';
import { UnsetGroupRow } from './rows/not-set.js';
import { AddRow, HeadingRow, MoreRow, UnreadRow } from './rows/plain.js';
import './rows/rows.css';
import { EmptyRow, SectionRow } from './rows/section.js';
import { SettingRow } from './rows/setting.js';
import { ColumnsRow, RecordRow } from './rows/table.js';

const VIEWS = {
  section: SectionRow,
  empty: EmptyRow,
  setting: SettingRow,
  disabled: SettingRow,
  absent: SettingRow,
  chips: ChipsRow,
  record: RecordRow,
  columns: ColumnsRow,
  more: MoreRow,
  heading: HeadingRow,
  unread: UnreadRow,
  code: UnreadRow,
  add: AddRow,
  'add-first': AddRow,
};

/** What is not set has the view that it will have once it is, so that its field stays as it is typed in. */
function viewOf(form: Form, row: Row): ComponentType<Pick<Props, 'row' | 'joined'>> {
  const { kind, disabled, table } = row;
  if (!isNotSet(row)) return VIEWS[kind];
  if (table) return RecordRow;
  if (Array.isArray(disabled?.value) && disabled.value.length > 0 && disabled.value.every(isScalar)) return ChipsRow;
  return unsetValueOf(form, row, disabled ? undefined : form.guide?.describe(form.file, row.path))
    ? SettingRow
    : UnsetGroupRow;
}

interface Props {
  readonly row: Row;
  /** For a row that adds: the others that share its line. */
  readonly joined: readonly Row[] | undefined;
  /** Set where this row shows the fields for a new entry. */
  readonly adding: Adding | undefined;
  /** Whether it is a search result, and so stands apart from its section. */
  readonly found: boolean;
}

/** Deeper rows are indented no further, or they would have no room left. */
const MOST_INDENT = 7;

/** What all rows share: their path, their marks, the selection, the keys and dropping. */
export const RowView = memo(function RowView({ row, joined, adding, found }: Props) {
  const editor = useEditor();
  const ref = useRef<HTMLDivElement>(null);
  const [dropping, setDropping] = useState(false);
  const { selection, changed, form } = useTab((tab) => ({
    form: tab.form,
    selection: tab.selection?.id === row.id ? tab.selection : undefined,
    changed: tab.review.changesByRow.has(row),
  }));

  useLayoutEffect(() => {
    if (selection?.then !== 'focus') return;
    const fields = ref.current!.querySelectorAll<HTMLElement>('input, textarea, select');
    const target = (row.kind === 'chips' ? [...fields].at(-1) : fields[0]) ?? ref.current!.querySelector('button');
    target?.focus({ preventScroll: true });
    const frame = requestAnimationFrame(() => {
      if (editor.tab.selection === selection) editor.update({ selection: { id: selection.id, then: 'stay' } });
    });
    return () => cancelAnimationFrame(frame);
  }, [editor, selection, row.kind]);

  function onFocus({ target }: FocusEvent<HTMLElement>): void {
    const cell = target.closest<HTMLElement>('.cell')?.dataset.path;
    if (
      !target.closest('.menu, .add-row, .add-first-row') &&
      selection?.then !== 'focus' &&
      (cell || editor.tab.selection?.id !== row.id || target.matches('input, textarea, select'))
    ) {
      selectRow(editor, row, 'stay', cell ? JSON.parse(cell) : undefined);
    }
  }

  function onDragOver(event: DragEvent): void {
    const { dragged } = editor.tab;
    if (!row.slot || dragged === row || dragged?.slot?.parent !== row.slot.parent) return;
    event.preventDefault();
    setDropping(true);
  }

  const View = viewOf(form, row);
  const unset = row.disabled !== undefined || row.kind === 'absent';
  const hasPath = row.slot !== undefined || unset;
  // The entries of a top-level section are not indented: its title is enough to group them.
  const level = found ? 0 : Math.min(Math.max(row.depth - 1, 0), MOST_INDENT);
  const fields = adding && <AddFields key={adding.turn} adding={adding} />;
  return (
    <div className="row-box" data-active={selection || adding ? '' : undefined} style={{ '--level': level } as object}>
      {View === AddRow && fields}
      <div
        ref={ref}
        className={`row ${View === RecordRow ? 'record' : row.kind}-row`}
        data-path={hasPath ? JSON.stringify(row.path) : undefined}
        data-depth={found ? undefined : row.depth}
        data-unset={unset ? '' : undefined}
        data-first={row.index === 0 ? '' : undefined}
        data-resumes={row.resumes && !found ? '' : undefined}
        data-selected={selection ? '' : undefined}
        data-changed={changed ? '' : undefined}
        data-dropping={dropping ? (editor.tab.dragged!.index < row.index ? 'below' : 'above') : undefined}
        tabIndex={row.kind === 'section' || row.kind === 'empty' ? -1 : undefined}
        onFocus={onFocus}
        onKeyDown={(event) => onRowKey(editor, row, event)}
        onDragOver={onDragOver}
        onDragLeave={() => setDropping(false)}
        onDrop={() => {
          setDropping(false);
          if (dropping) dropOnto(editor, row);
        }}
      >
        <View row={row} joined={joined} />
      </div>
      {View !== AddRow && fields}
    </div>
  );
});
