import { useState } from 'react';
import type { Schema } from '../../core/schema/index.js';
import { useApp } from '../state/store.js';
import { nameOfTab } from '../state/tab.js';
import { Dialog } from '../ui/dialog.js';
import { attach } from './attach.js';
import { Attached } from './attached.js';
import { Catalog } from './catalog.js';
import { exportSchema } from './export.js';
import { Named } from './named.js';
import { pickSchemaFile } from './picker.js';
import './schema-dialog.css';
import { type Attempt, useAttempt } from './use-attempt.js';
import { useNamedSchema } from './use-named-schema.js';

export function SchemaDialog({ id }: { id: string }) {
  const tab = useApp(({ tabs }) => tabs.find((each) => each.id === id));
  const named = useNamedSchema(id, tab?.review);
  const { attempt, doing, failure } = useAttempt();
  const [pasting, setPasting] = useState(false);
  if (!tab) return null;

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
        onClick={() => attempt('Exporting…', () => exportSchema(id))}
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
        <Attached id={id} stored={tab.schema} schema={tab.guide as Schema | undefined} attempt={attempt} />
      ) : (
        <p>A JSON Schema adds help, choices and checks to both panes. Attaching one changes nothing in the file.</p>
      )}
      {named && named !== tab.schema?.url && <Named id={id} address={named} attempt={attempt} />}
      {pasting ? (
        <Paste id={id} attempt={attempt} />
      ) : (
        <section className="schema-part">
          <h3>SchemaStore</h3>
          <Catalog id={id} fileName={nameOfTab(tab)} attempt={attempt} />
        </section>
      )}
    </Dialog>
  );
}

function Paste({ id, attempt }: { id: string; attempt: Attempt }) {
  const [text, setText] = useState('');
  const use = (): void => attempt('Reading the schema…', () => attach(id, { name: 'pasted', text }));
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
