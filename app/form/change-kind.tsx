// Gives a value another type, or another branch of its schema.
import { droppedFrom, summary } from '../../core/form/index.js';
import type { Path, Value } from '../../core/tree/index.js';
import { currentFile } from '../state/dispatch.js';
import { attempt, report } from '../state/edits.js';
import { showDialog } from '../state/store.js';
import { Confirm } from '../ui/dialog.js';

const MOST_LISTED = 12;

/** Asks first where something would be dropped, or where several words would become one item of a list. */
export function changeKind(id: string, path: Path, value: Value): void {
  const old = currentFile(id).tree.find(path)?.toValue() ?? null;
  const name = String(path.findLast((step) => typeof step === 'string') ?? 'the value');
  const dropped = droppedFrom(name, old, value);
  const unsplit = typeof old === 'string' && /\s/.test(old) && Array.isArray(value) && value[0] === old;
  const change = (): void => report(attempt(id, { edits: [{ op: 'set', path, value }], path }));
  if (dropped.length === 0 && !unsplit) return change();

  showDialog(
    <Confirm title={`Change the kind of ${name}?`} confirm={unsplit ? 'Change' : 'Drop and change'} onConfirm={change}>
      {unsplit
        ? 'Its words are not split: all of the text becomes one item.'
        : 'The other kind has no place for these, so they will be dropped:'}
      {dropped.slice(0, MOST_LISTED).map((part, i) => (
        <code key={i} className="dropped">
          {part}
        </code>
      ))}
      {dropped.length > MOST_LISTED && `And ${dropped.length - MOST_LISTED} more.`} What is left:{' '}
      <code>{summary(name, value)}</code>
    </Confirm>,
  );
}
