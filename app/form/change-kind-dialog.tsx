import type { PropsFor } from '../state/requests.js';
import { Confirm } from '../ui/dialog.js';

const MOST_LISTED = 12;

/** Says what a value loses by becoming another kind. */
export function ChangeKindDialog({ name, dropped, left, unsplit, onConfirm }: PropsFor<'change-kind'>) {
  return (
    <Confirm
      title={`Change the kind of ${name}?`}
      confirm={unsplit ? 'Change' : 'Drop and change'}
      onConfirm={onConfirm}
    >
      {unsplit
        ? 'Its words are not split: all of the text becomes one item.'
        : 'The other kind has no place for these, so they will be dropped:'}
      {dropped.slice(0, MOST_LISTED).map((part, i) => (
        <code key={i} className="dropped">
          {part}
        </code>
      ))}
      {dropped.length > MOST_LISTED && `And ${dropped.length - MOST_LISTED} more.`} What is left: <code>{left}</code>
    </Confirm>
  );
}
