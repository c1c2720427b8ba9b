import { useMemo, useState } from 'react';
import {
  CATALOG_URL,
  type CatalogEntry,
  hostOf,
  matchCatalog,
  parseCatalog,
  requestFor,
  searchCatalog,
} from '../../core/schema/index.js';
import { attachFrom } from './attach.js';
import { downloadFrom } from './network.js';
import type { Attempt } from './use-attempt.js';

const HOST = new URL(CATALOG_URL).host;
const MOST_SHOWN = 40;

/** Kept until the page is closed, so that the next file needs no request. */
let loaded: readonly CatalogEntry[] | undefined;

async function loadCatalog(): Promise<readonly CatalogEntry[]> {
  return (loaded = (await downloadFrom(HOST).read(CATALOG_URL, parseCatalog)).value);
}

interface Props {
  readonly id: string;
  readonly fileName: string;
  readonly attempt: Attempt;
}

export function Catalog(props: Props) {
  const [catalog, setCatalog] = useState(loaded);
  const [asked, setAsked] = useState(false);
  if (catalog) return <Results {...props} catalog={catalog} focused={asked} />;
  const lookUp = (): void => {
    setAsked(true);
    props.attempt(`Asking ${HOST}…`, () => loadCatalog().then(setCatalog));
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
  const { fileName } = props;
  const [query, setQuery] = useState('');
  const matches = useMemo(() => matchCatalog(catalog, fileName), [catalog, fileName]);
  const sure = matches.filter(({ byName }) => byName);
  const searching = query.trim() !== '';
  const found: { entry: CatalogEntry; glob?: string }[] = searching
    ? searchCatalog(catalog, query).map((entry) => ({ entry }))
    : sure.length > 0
      ? sure
      : matches;

  let summary = sure.length > 0 ? `For files named ${fileName}:` : `No schema is known for the name ${fileName}.`;
  if (sure.length === 0 && matches.length > 0) summary += ' These go by the folder that a file is in:';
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

function Result({ id, attempt, entry, glob }: Props & { entry: CatalogEntry; glob?: string }) {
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
          onClick={() => attempt(`Asking ${host}…`, () => attachFrom(id, url, name))}
        >
          Load from {host}
        </button>
      ) : (
        <DownloadLink address={url} />
      )}
    </li>
  );
}

/** For a schema on a host that the page may not fetch from: the user can save it, and open that file. */
export function DownloadLink({ address }: { address: string }) {
  const host = hostOf(address);
  return (
    host && (
      <a href={address} target="_blank" rel="noopener noreferrer" title="Save it from there, then open it here">
        Get it from {host}
      </a>
    )
  );
}
