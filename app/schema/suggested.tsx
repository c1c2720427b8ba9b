import type { SchemaSuggestion } from '../../core/schema/index.js';
import type { FileEditor } from '../state/file-editor.js';
import { attachSuggested } from './attach.js';
import { SuggestionText } from './suggestion-text.js';
import type { Attempt } from './use-attempt.js';

/** The dialog's line about the schema that the file names, or that its content calls for. */
export function Suggested({
  editor,
  suggestion,
  attempt,
}: {
  editor: FileEditor;
  suggestion: SchemaSuggestion;
  attempt: Attempt;
}) {
  const { host, named } = suggestion;
  return (
    <section className="schema-part">
      <h3>{named ? 'Named in this file' : 'For this file'}</h3>
      <div className="schema-line">
        <div>
          <p>
            <SuggestionText suggestion={suggestion} />
          </p>
          {'address' in suggestion && <code className="muted">{suggestion.address}</code>}
        </div>
        {host && (
          <button
            className="button primary"
            onClick={() => attempt(`Asking ${host}…`, () => attachSuggested(editor, suggestion))}
          >
            Load from {host}
          </button>
        )}
      </div>
    </section>
  );
}
