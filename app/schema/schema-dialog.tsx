import { useMemo, useState } from 'react';
import { useStore } from 'zustand';
import { type Schema, suggestSchema } from '../../core/schema/index.js';
import type { FileEditor } from '../state/file-editor.js';
import type { PropsFor } from '../state/requests.js';
import { nameOfTab, shownFile } from '../state/tab.js';
import { Dialog } from '../ui/dialog.js';
import { attach } from './attach.js';
import { Attached } from './attached.js';
import { Catalog } from './catalog.js';
import { setAlways, useConsent } from './consent.js';
import { exportSchema } from './export.js';
import { pathOfTab } from './neighbours.js';
import { pickSchemaFile } from './picker.js';
import './schema-dialog.css';
import { Suggested } from './suggested.js';
import { type Attempt, useAttempt } from './use-attempt.js';

export function SchemaDialog({ editor }: PropsFor<'schema'>) {
  const tab = useStore(editor.store);
  const suggestion = useMemo(() => suggestSchema(shownFile(editor.tab), pathOfTab(editor.tab)), [editor]);
  const always = useConsent((consent) => consent.always);
  const { attempt, doing, failure } = useAttempt();
  const [pasting, setPasting] = useState(false);

  const actions = (
    <>
      {failure && (
        <p className="schema-outcome failure" role="alert">
          {failure}
        </p>
      )}
      {doing && (
        <p className="schema-outcome muted" role="status">
          {doing}
        </p>
      )}
      <button
        className="button quiet schema-export"
        title="Inferred from this file's values and comments"
        onClick={() => attempt('Exporting…', () => exportSchema(editor), true)}
      >
        Export a starting schema
      </button>
      <button className="button" aria-expanded={pasting} onClick={() => setPasting(!pasting)}>
        Paste a schema
      </button>
      <button className="button" data-autofocus onClick={pickSchemaFile}>
        Open a schema file
      </button>
    </>
  );
  return (
    <Dialog title={`Schema for ${nameOfTab(tab)}`} wide actions={actions}>
      {tab.schema ? (
        <Attached editor={editor} stored={tab.schema} schema={tab.guide as Schema | undefined} attempt={attempt} />
      ) : (
        <p>A JSON Schema adds help, choices and checks to both panes. Attaching one changes nothing in the file.</p>
      )}
      {suggestion && suggestion.name !== tab.schema?.name && (
        <Suggested editor={editor} suggestion={suggestion} attempt={attempt} />
      )}
      {pasting ? (
        <Paste editor={editor} attempt={attempt} />
      ) : (
        <section className="schema-part">
          <h3>SchemaStore</h3>
          <Catalog editor={editor} path={pathOfTab(tab)} suggestion={suggestion} attempt={attempt} />
          <label className="check">
            <input type="checkbox" checked={always} onChange={({ target }) => setAlways(target.checked)} />
            Always load a file's schema from SchemaStore or raw.githubusercontent.com, without asking
          </label>
        </section>
      )}
    </Dialog>
  );
}

function Paste({ editor, attempt }: { editor: FileEditor; attempt: Attempt }) {
  const [text, setText] = useState('');
  const use = (): void => attempt('Reading the schema…', () => attach(editor, { name: 'pasted', text }));
  return (
    <div className="schema-part">
      <label className="labelled">
        <span>Schema, as JSON or YAML</span>
        <span className="field code">
          <textarea
            className="schema-paste"
            autoFocus
            spellCheck={false}
            value={text}
            onChange={({ target }) => setText(target.value)}
          />
        </span>
      </label>
      <button className="button primary schema-use" disabled={text.trim() === ''} onClick={use}>
        Use this schema
      </button>
    </div>
  );
}
