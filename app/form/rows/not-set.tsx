// Rows for what the file does not set: entries that are commented out, and keys that a schema offers.
import { type Row, summary } from '../../../core/form/index.js';
import { currentFile } from '../../state/dispatch.js';
import { findTab } from '../../state/store.js';
import { useTab, useTabId } from '../../state/use-tab.js';
import { enable, perform } from '../commands.js';
import { Help, Name, useDescription, useHelp } from './about.js';
import { Notes } from './notes.js';

interface Props {
  readonly row: Row;
  readonly value: string;
  readonly fallback: string;
  readonly action: string;
  readonly run: () => void;
}

function NotSet({ row, value, fallback, action, run }: Props) {
  const description = useDescription(row);
  const help = useHelp(row, description);
  // Said once for a run of such rows, it is an explanation; said on each, it is noise.
  const repeated = useTab(({ form }) => form.rows[row.index - 1]?.kind === row.kind);
  return (
    <>
      <div className="about">
        <Name row={row} description={description} />
        <Help text={help || (repeated ? '' : fallback)} />
      </div>
      <div className="value">
        <div className="field code unset">
          <input readOnly value={value} aria-label={`${row.label || 'Item'}: ${fallback}`} />
          <button className="link" onClick={run}>
            {action}
          </button>
        </div>
        <Notes row={row} />
      </div>
    </>
  );
}

export function DisabledRow({ row }: { row: Row }) {
  const id = useTabId();
  const { value } = row.disabled!;
  const isRecord = row.parent!.slot!.kind === 'list' && typeof value === 'object' && value !== null;
  const shown = value === '' ? '' : summary(row.label, isRecord ? Object.values(value) : value);
  return (
    <NotSet row={row} value={shown} fallback="Commented out in the file" action="Enable" run={() => enable(id, row)} />
  );
}

export function AbsentRow({ row }: { row: Row }) {
  const id = useTabId();
  const fallback = useDescription(row)?.default;
  function add(): void {
    const { path } = row;
    perform(id, { edits: [{ op: 'set', path, value: findTab(id)!.guide!.starter(currentFile(id), path) }], path });
  }
  return (
    <NotSet
      row={row}
      value={fallback === undefined ? '' : summary('', fallback)}
      fallback="Not set"
      action="Add"
      run={add}
    />
  );
}
