import { useMemo } from 'react';
import { CHARSET_NAMES, lineEndsOf, UTF_8 } from '../../core/text/index.js';
import { useDrafts } from '../files/draft-store.js';
import { FormatChoice } from '../files/format-choice.js';
import { convertEncoding, readAs } from '../files/reinterpret.js';
import { SchemaStatus } from '../schema/schema-status.js';
import { useEditor, useTab } from '../state/context.js';
import { showDialog } from '../state/shell.js';
import { mayHaveDraft } from '../state/tab.js';

const CONVERT = 'convert';

export function StatusBar() {
  const editor = useEditor();
  const [original, review, { file }] = useTab((tab) => [tab.original, tab.review, tab.form] as const);
  const mayKeep = useTab(mayHaveDraft);
  const kept = useDrafts(({ keeping, failing }) => keeping && !failing) && mayKeep;
  const lineEnds = useMemo(() => lineEndsOf(file.text), [file]);
  const { charset, mark } = original.origin.encoding;
  const { problemCount: count, problems } = review;
  return (
    <footer className="status-bar">
      <button className="privacy" onClick={() => showDialog({ kind: 'drafts' })}>
        {kept ? 'Draft kept in this browser.' : 'No draft is kept.'} <span>Nothing is uploaded.</span>
      </button>
      {count > 0 && (
        <button
          className={problems.some(({ severity }) => severity === 'error') ? 'error' : 'warning'}
          onClick={() => showDialog({ kind: 'problems', editor })}
        >
          {count} {count === 1 ? 'problem' : 'problems'}
        </button>
      )}
      {original.format !== 'text' && <SchemaStatus />}
      <FormatChoice label="Format" />
      <select
        aria-label="Encoding"
        value={charset.name}
        onChange={({ target: { value } }) =>
          value === CONVERT ? convertEncoding(editor, UTF_8) : void readAs(editor, value)
        }
      >
        <optgroup label="Read the same bytes as">
          {CHARSET_NAMES.map((name) => (
            <option key={name} value={name}>
              {name.toUpperCase() + (name === charset.name && mark.length > 0 ? ' with BOM' : '')}
            </option>
          ))}
        </optgroup>
        {(charset !== UTF_8 || mark.length > 0) && <option value={CONVERT}>Convert to plain UTF-8</option>}
      </select>
      <span title="Line ends">{lineEnds === 'Mixed' ? 'Mixed line ends' : lineEnds}</span>
    </footer>
  );
}
