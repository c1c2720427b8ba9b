// What a row says about its value: problems, and what it was before.
import { type Difference, type Row, summary } from '../../../core/form/index.js';
import { useTab, useTabId } from '../../state/use-tab.js';
import { revert } from '../commands.js';

function was(row: Row, { old, removed, path }: Difference, secret: boolean): string {
  if (removed) return row.kind === 'chips' ? 'changed' : 'something was removed';
  if (old === undefined) return path.length > row.path.length ? 'changed' : 'new';
  const text = summary(row.label, old, secret);
  return `was ${text.length > 40 ? `${text.slice(0, 40)}…` : text}`;
}

/** Below a control: why typed text was not written, the row's problems, and its old value. */
export function Notes({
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
  const tabId = useTabId();
  const messages = useTab(
    ({ review }) =>
      review.problemsByRow
        .get(row)
        ?.slice(0, 4)
        .map(({ severity, message }) => `${severity} ${message}`) ?? [],
  );
  const change = useTab(({ review }) => {
    const [first] = review.changesByRow.get(row) ?? [];
    return first && !(first.removed && row.kind === 'section') ? was(row, first, secret) : undefined;
  });
  if (!refusal && messages.length === 0 && !change) return null;
  return (
    <div className="notes" id={id}>
      {refusal && (
        <p className="error" role="alert">
          {`${refusal} Not written.`.replace(' Nothing was changed.', '')}
        </p>
      )}
      {messages.map((message, i) => (
        <p key={i} className={message.slice(0, message.indexOf(' '))}>
          {message.slice(message.indexOf(' ') + 1)}
        </p>
      ))}
      {change && (
        <p className="was">
          {change} ·{' '}
          <button className="link" onClick={() => revert(tabId, row)}>
            Revert
          </button>
        </p>
      )}
    </div>
  );
}

export const useHasError = (row: Row): boolean =>
  useTab(({ review }) => review.problemsByRow.get(row)?.some(({ severity }) => severity === 'error') ?? false);
