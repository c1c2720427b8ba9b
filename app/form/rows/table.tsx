// Records as the lines of a table, or as cards where there is no room for that.
import { fieldsOf, type Row, type Table, TIME_COLUMNS } from '../../../core/form/index.js';
import { useTab } from '../../state/context.js';
import { AddIcon } from '../adding/add-button.js';
import { JobCommand, JobSchedule } from '../notations/lazy.js';
import { RowHelp } from './about.js';
import { Cell, useRefusal } from './cell.js';
import { Readings } from './meaning.js';
import { Actions } from './menus.js';
import { SetButton } from './not-set.js';
import { RowNotes, useHasError } from './notes.js';
import './table.css';

/** The names and widths of the columns as they are shown, with that of the user. */
function layoutOf({ columns, widths, users }: Table): { names: readonly string[]; style: object } {
  const [names, sizes] = users ? [columns.toSpliced(-1, 0, 'user'), widths.toSpliced(-1, 0, 6)] : [columns, widths];
  return {
    names,
    style: { '--columns': sizes.map((width) => `minmax(${Math.min(width, 6) + 2}ch, ${width + 3}fr)`).join(' ') },
  };
}

export function ColumnsRow({ row }: { row: Row }) {
  const { names, style } = layoutOf(row.table!);
  const fixed = useTab(({ form }) => form.file.syntax.columns !== undefined);
  return (
    <div className="about">
      {row.label && <span className="key">{row.label}</span>}
      <div className={!fixed ? 'cells open' : row.table!.dormant ? 'cells dormant' : 'cells'} style={style} aria-hidden>
        {names.map((name) => (
          <span key={name}>{name}</span>
        ))}
      </div>
    </div>
  );
}

export function RecordRow({ row }: { row: Row }) {
  const { columns, users } = row.table!;
  const invalid = useHasError(row);
  const refusal = useRefusal(row);
  const [form, searching] = useTab(({ form, query }) => [form, query.trim() !== ''] as const);
  const fixed = form.file.syntax.columns !== undefined;
  // A line of another kind, such as a variable in a crontab, shows its own fields.
  const fields = fieldsOf(row);
  const above = form.rows[row.index - 1];
  const continues =
    above?.table && above.kind !== 'columns' && fieldsOf(above).join() === fields.join() && !form.remarksOn(row).help;
  const regular = fields.every((name) => columns.includes(name));
  const isJob = fixed && TIME_COLUMNS.every((name) => columns.includes(name)) && fields.includes('command');
  const classes = [
    'cells',
    !regular && 'irregular',
    !fixed && 'open',
    row.table!.dormant && 'dormant',
    (searching || !(regular || continues)) && 'captioned',
  ]
    .filter(Boolean)
    .join(' ');
  return (
    <>
      <div className="about">
        {searching && row.depth > 0 && (
          <span className="whereabouts">{row.ancestors.map(({ label }) => label).join(' › ')}</span>
        )}
        <RowHelp row={row} description={undefined} />
        <div className={classes} style={layoutOf(row.table!).style}>
          {(regular ? columns : fields).map((name, i) =>
            isJob && users && name === 'command' ? (
              <JobCommand key={name} row={row} />
            ) : (
              <span key={name} className="column" data-short={(regular && row.table!.widths[i]! < 8) || undefined}>
                <span className="caption">{name}</span>
                <span className="field code">
                  <Cell
                    row={row}
                    step={name}
                    label={`${name} of line ${Number(row.steps.at(-1)) + 1}`}
                    invalid={invalid}
                  />
                </span>
              </span>
            ),
          )}
          {!fixed && <AddIcon row={row} />}
          {row.disabled && <SetButton row={row} />}
        </div>
        {isJob && (
          <div className="schedule">
            <JobSchedule row={row} />
          </div>
        )}
        <Readings row={row} />
        <RowNotes row={row} refusal={refusal} />
      </div>
      {row.slot && <Actions row={row} />}
    </>
  );
}
