import { hostOf, type Schema } from '../../core/schema/index.js';
import type { FileEditor } from '../state/file-editor.js';
import type { StoredSchema } from '../state/tab.js';
import { attachParts, hostsWanted, shortcomings } from './attach.js';
import { setDeclined } from './consent.js';
import type { Attempt } from './use-attempt.js';

const MOST_SHOWN = 20;

interface Props {
  readonly editor: FileEditor;
  readonly stored: StoredSchema;
  /** Undefined while it is being built. */
  readonly schema: Schema | undefined;
  readonly attempt: Attempt;
}

/** The schema in use, and what is missing from it. */
export function Attached({ editor, stored, schema, attempt }: Props) {
  const ignored = schema ? shortcomings(schema) : [];
  function detach(): void {
    setDeclined(editor.id, true);
    editor.update({ schema: undefined });
  }
  return (
    <section className="schema-card" aria-label="In use">
      <div className="schema-line">
        <div>
          <strong>{stored.name}</strong>
          <p className="muted">{hostOf(stored.url ?? '') ? stored.url : schema?.title}</p>
        </div>
        <button className="button" onClick={detach}>
          Detach
        </button>
      </div>
      {schema &&
        hostsWanted(schema).map((host) => (
          <div key={host} className="schema-line">
            <p>It refers to other schemas, which are not loaded.</p>
            <button className="button" onClick={() => attempt(`Asking ${host}…`, () => attachParts(editor, host))}>
              Load from {host}
            </button>
          </div>
        ))}
      {ignored.length > 0 && (
        <div>
          <p>These parts are ignored:</p>
          <ul className="muted">
            {ignored.slice(0, MOST_SHOWN).map((sentence, i) => (
              <li key={i}>{sentence}</li>
            ))}
            {ignored.length > MOST_SHOWN && <li>And {ignored.length - MOST_SHOWN} more.</li>}
          </ul>
        </div>
      )}
    </section>
  );
}
