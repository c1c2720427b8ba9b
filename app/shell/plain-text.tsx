import { FormatChoice } from '../files/format-choice.js';
import { RevealSecrets } from '../form/reveal-secrets.js';
import { useTab } from '../state/context.js';
import { TextPane } from '../text/text-pane.js';

/** A file that has no form. */
export function PlainText() {
  const chosen = useTab((tab) => tab.original.certain);
  return (
    <>
      <div className="format-note" role="status">
        <p>
          {chosen
            ? 'There is no form, because this file is read as plain text.'
            : 'There is no form, because this file is in no format that Confweave knows, and a wrong form could damage it.'}
        </p>
        <FormatChoice label="Read it as" />
        <RevealSecrets />
      </div>
      <div className="one-pane">
        <TextPane />
      </div>
    </>
  );
}
