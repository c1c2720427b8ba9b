import { useMemo, useState } from 'react';
import {
  CATALOG_URL,
  type CatalogEntry,
  hostOf,
  lastStep,
  matchCatalog,
  parseCatalog,
  requestFor,
  type SchemaSuggestion,
  searchCatalog,
} from '../../core/schema/index.js';
import type { FileEditor } from '../state/file-editor.js';
import { attachSuggested } from './attach.js';
import { downloadFrom } from './network.js';
import { DownloadLink } from './suggestion-text.js';
import type { Attempt } from './use-attempt.js';

const HOST = new URL(CATALOG_URL).host;
const MOST_SHOWN = 40;

/** Kept until the page is closed, so that the next file needs no request. */
let loaded: readonly CatalogEntry[] | undefined;

async function loadCatalog(): Promise<readonly CatalogEntry[]> {
  return (loaded = (await downloadFrom(HOST).read(CATALOG_URL, parseCatalog)).value);
}

interface Props {
  readonly editor: FileEditor;
  readonly path: string;
  readonly suggestion: SchemaSuggestion | undefined;
  readonly attempt: Attempt;
}

export function Catalog(props: Props) {
  const [catalog, setCatalog] = useState(loaded);
  const [asked, setAsked] = useState(false);
  if (catalog) return <Results {...props} catalog={catalog} focused={asked} />;
  const lookUp = (): void => {
    setAsked(true);
    props.attempt(`Asking ${HOST}…`, () => loadCatalog().then(setCatalog), true);
  };
  return (
    <div className="schema-line">
      <p className="muted">Its catalog is downloaded and searched here. Nothing about your file is sent.</p>
      <button className="button" onClick={lookUp}>
        Look up on {HOST}
      </button>
    </div>
  );
}

function Results({ catalog, focused, ...props }: Props & { catalog: readonly CatalogEntry[]; focused: boolean }) {
  const { path, suggestion } = props;
  const [query, setQuery] = useState('');
  const matches = useMemo(() => matchCatalog(catalog, path, suggestion), [catalog, path, suggestion]);
  const searching = query.trim() !== '';
  const found: { entry: CatalogEntry; glob?: string }[] = searching
    ? searchCatalog(catalog, query).map((entry) => ({ entry }))
    : matches;

  let summary =
    matches.length > 0 ? `For files named ${lastStep(path)}:` : `No schema is known for the name ${lastStep(path)}.`;
  if (matches.length === 0 && suggestion?.host) summary = 'Search for a schema other than the one above.';
  if (searching)
    summary =
      found.length > MOST_SHOWN ? `The first ${MOST_SHOWN} of ${found.length}:` : `${found.length || 'None'} found.`;
  return (
    <>
      <div className="field">
        <input
          type="search"
          aria-label="Search the catalog"
          placeholder="Search by program or file name"
          autoFocus={focused}
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
      </div>
      <p className="muted" role="status">
        {summary}
      </p>
      {found.length > 0 && (
        <ul className="schema-results">
          {found.slice(0, MOST_SHOWN).map((each, i) => (
            <Result key={i} {...props} {...each} />
          ))}
        </ul>
      )}
    </>
  );
}

function Result({ editor, attempt, entry, glob }: Props & { entry: CatalogEntry; glob?: string }) {
  const { name, description, url } = entry;
  const host = requestFor(url)?.host;
  return (
    <li className="schema-line">
      <div>
        <strong>{name}</strong> {glob && <code className="muted">{glob}</code>}
        <p className="muted">{description}</p>
      </div>
      {host ? (
        <button
          className="button"
          aria-label={`Load from ${host}: ${name}`}
          onClick={() =>
            attempt(`Asking ${host}…`, () => attachSuggested(editor, { name, address: url, host, named: false }))
          }
        >
          Load from {host}
        </button>
      ) : (
        hostOf(url) && (
          <p>
            <DownloadLink address={url} />, then open it here.
          </p>
        )
      )}
    </li>
  );
}
