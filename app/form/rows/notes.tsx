// What a row says about its value: problems, and what it was before.
import { type ChangedValue, type Row, summary } from '../../../core/form/index.js';
import type { Problem } from '../../../core/tree/index.js';
import { useEditor, useTab } from '../../state/context.js';
import { perform, revert } from '../commands.js';

function was(row: Row, { old, removed, path }: ChangedValue, secret: boolean): string {
  if (removed) return row.kind === 'chips' ? 'changed' : 'something was removed';
  if (old === undefined) return path.length > row.path.length ? 'changed' : 'new';
  const text = summary(row.label, old, secret);
  return `was ${text.length > 40 ? `${text.slice(0, 40)}…` : text}`;
}

const NONE: readonly Problem[] = [];

function ProblemNote({ row, problem: { severity, message, fix } }: { row: Row; problem: Problem }) {
  const editor = useEditor();
  function mend(): void {
    // The edits are for one version of the file, and the row may lag behind the text.
    const alike = editor.currentFile().problems.filter((each) => each.message === message && each.fix);
    const same = alike.find((each) => JSON.stringify(each.fix) === JSON.stringify(fix));
    const edits = (same ?? (alike.length === 1 ? alike[0] : undefined))?.fix!.edits;
    const last = edits?.at(-1);
    if (last)
      perform(editor, {
        edits: edits!,
        path: last.op === 'rename' ? last.path.with(-1, last.key) : last.op === 'set' ? last.path : row.path,
      });
  }
  return (
    <p className={severity}>
      {message}{' '}
      {fix && (
        <button className="link" onClick={mend}>
          {fix.label}
        </button>
      )}
    </p>
  );
}

/** Below a control: why typed text was not written, the row's problems, and its old value. */
export function RowNotes({
  row,
  id,
  refusal,
  secret = false,
}: {
  row: Row;
  id?: string;
  refusal?: string | undefined;
  secret?: boolean;
}) {
  const editor = useEditor();
  const problems = useTab(({ review }) => review.problemsByRow.get(row)?.slice(0, 4) ?? NONE);
  const others = useTab((tab) => tab.rowNotes?.get(row.id));
  // The banner says once that the file is a template.
  const note = useTab(({ review }) => review.notesByRow.get(row)?.find(({ code }) => code !== 'template')?.message);
  const change = useTab(({ review }) => {
    const [first] = review.changesByRow.get(row) ?? [];
    return first && !(first.removed && row.kind === 'section') ? was(row, first, secret) : undefined;
  });
  if (!refusal && problems.length === 0 && !others && !note && !change) return null;
  return (
    <div className="notes" id={id}>
      {refusal && (
        <p className="error" role="alert">
          {`${refusal} Not written.`.replace(' Nothing was changed.', '')}
        </p>
      )}
      {problems.map((problem, i) => (
        <ProblemNote key={i} row={row} problem={problem} />
      ))}
      {note && !others && <p className="muted">{note}</p>}
      {others?.map(({ text, warning, links }, i) => (
        <p key={i} className={warning ? 'warning' : 'muted'}>
          {text}
          {links?.map(({ label, run }) => (
            <button key={label} className="link spaced" onClick={run}>
              {label}
            </button>
          ))}
        </p>
      ))}
      {change && (
        <p className="was">
          {change} ·{' '}
          <button className="link" onClick={() => revert(editor, row)}>
            Revert
          </button>
        </p>
      )}
    </div>
  );
}

export const useHasError = (row: Row): boolean =>
  useTab(({ review }) => review.problemsByRow.get(row)?.some(({ severity }) => severity === 'error') ?? false);
