import { useMemo, useState } from 'react';
import { type Schema, suggestSchema } from '../../core/schema/index.js';
import { findTab, useApp } from '../state/store.js';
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

export function SchemaDialog({ id }: { id: string }) {
  const tab = useApp(({ tabs }) => tabs.find((each) => each.id === id));
  const suggestion = useMemo(() => {
    const opened = findTab(id);
    return opened && suggestSchema(shownFile(opened), pathOfTab(opened));
  }, [id]);
  const always = useConsent((consent) => consent.always);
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
        onClick={() => attempt('Exporting…', () => exportSchema(id), true)}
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
      {suggestion && suggestion.name !== tab.schema?.name && (
        <Suggested id={id} suggestion={suggestion} attempt={attempt} />
      )}
      {pasting ? (
        <Paste id={id} attempt={attempt} />
      ) : (
        <section className="schema-part">
          <h3>SchemaStore</h3>
          <Catalog id={id} path={pathOfTab(tab)} suggestion={suggestion} attempt={attempt} />
          <label className="check">
            <input type="checkbox" checked={always} onChange={({ target }) => setAlways(target.checked)} />
            Always load a file's schema from SchemaStore or raw.githubusercontent.com, without asking
          </label>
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
