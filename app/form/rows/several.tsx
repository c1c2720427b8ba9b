// Rows that show several values: a short list as chips, and a record as a line of a table.
import { Plus, X } from 'lucide-react';
import { useMemo } from 'react';
import { addItem, asType, type Row, typeOf } from '../../../core/form/index.js';
import type { Path } from '../../../core/tree/index.js';
import { currentFile } from '../../state/dispatch.js';
import { useTab, useTabId } from '../../state/use-tab.js';
import { perform } from '../commands.js';
import { useField } from '../controls/use-field.js';
import { Help, Name, useDescription, useHelp } from './about.js';
import { Actions, Branches } from './menus.js';
import { Notes, useHasError } from './notes.js';

function Cell({
  parent,
  step,
  label,
  invalid,
}: {
  parent: Path;
  step: string | number;
  label: string;
  invalid: boolean;
}) {
  const path = useMemo(() => [...parent, step], [parent, step]);
  const { bind, text, refusal, lookalike } = useField(path);
  return (
    <span className="cell" data-path={JSON.stringify(path)}>
      <input
        {...bind}
        placeholder=""
        aria-label={label}
        aria-invalid={invalid || refusal !== undefined || undefined}
        style={{ '--length': text.length } as object}
      />
      {lookalike && <span className="tag">string</span>}
    </span>
  );
}

/** Why the text in one of the row's cells could not be written. */
function useRefusal(row: Row): string | undefined {
  const prefix = `${row.id.slice(0, -1)},`;
  return useTab(
    ({ typed }) => [...typed].find(([path, { refusal }]) => refusal && path.startsWith(prefix))?.[1].refusal,
  );
}

export function ChipsRow({ row }: { row: Row }) {
  const id = useTabId();
  const description = useDescription(row);
  const help = useHelp(row, description);
  const path = useMemo(() => row.path, [row]);
  const invalid = useHasError(row);
  const refusal = useRefusal(row);
  function add(): void {
    const list = currentFile(id).tree.find(path)!;
    perform(id, addItem(list, asType('', typeOf(list.items().at(-1)?.toValue() ?? ''))));
  }
  return (
    <>
      <div className="about">
        <Name row={row} description={description} />
        <Branches row={row} description={description} />
        <Help text={help} />
      </div>
      <div className="value">
        <div className="field chips">
          {row.slot!.place.node.children.map((_, i) => (
            <span key={i} className="chip">
              <Cell parent={path} step={i} label={`${row.label} ${i + 1}`} invalid={invalid} />
              <button
                aria-label={`Remove ${row.label} ${i + 1}`}
                onClick={() => perform(id, { edits: [{ op: 'remove', path: [...path, i] }], path })}
              >
                <X size={12} />
              </button>
            </span>
          ))}
          <button className="icon-button" aria-label={`Add to ${row.label}`} onClick={add}>
            <Plus size={14} />
          </button>
        </div>
        <Notes row={row} refusal={refusal} />
      </div>
      <Actions row={row} />
    </>
  );
}

/** Columns are as wide as what they hold, within bounds. */
function useColumns(): { columns: readonly string[]; style: object } {
  const form = useTab((tab) => tab.form);
  return useMemo(() => {
    const columns = form.file.syntax.columns ?? [];
    const records = form.file.tree.top.node.children.slice(0, 200);
    const widthOf = (column: string): number =>
      Math.min(
        30,
        Math.max(
          column.length,
          ...records.map(({ children }) => children.find(({ key }) => key === column)?.length ?? 0),
        ),
      ) + 3;
    return {
      columns,
      style: { gridTemplateColumns: columns.map((column) => `minmax(0, ${widthOf(column)}fr)`).join(' ') },
    };
  }, [form]);
}

export function ColumnsRow() {
  const { columns, style } = useColumns();
  return (
    <div className="cells" style={style} aria-hidden>
      {columns.map((column) => (
        <span key={column}>{column}</span>
      ))}
    </div>
  );
}

export function RecordRow({ row }: { row: Row }) {
  const { columns, style } = useColumns();
  const help = useHelp(row, undefined);
  const path = useMemo(() => row.path, [row]);
  const invalid = useHasError(row);
  const refusal = useRefusal(row);
  // A line of another kind, such as a variable in a crontab, shows its own fields.
  const fields = row.slot!.children().map(({ step }) => String(step));
  const regular = fields.every((name) => columns.includes(name));
  return (
    <>
      <div className="about">
        <Help text={help} />
        <div className={regular ? 'cells' : 'cells irregular'} style={regular ? style : undefined}>
          {(regular ? columns : fields).map((name) => (
            <span key={name} className="field code">
              {!regular && <span className="caption">{name}</span>}
              <Cell parent={path} step={name} label={`${name} of line ${row.label}`} invalid={invalid} />
            </span>
          ))}
        </div>
        <Notes row={row} refusal={refusal} />
      </div>
      <Actions row={row} />
    </>
  );
}
