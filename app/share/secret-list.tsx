import { type FoundSecret, stillSpelled } from '../../core/share/index.js';
import { visible } from '../../core/text/index.js';
import { showPath } from '../../core/tree/index.js';
import { Caution } from './link-field.js';
import { keyOf, type Outgoing } from './outgoing.js';

/** Past this many, secrets are still left out, but no longer listed one by one. */
const MOST_LISTED = 300;
const MOST_OFFERED = 1000;

const WHERE = { live: '', overridden: 'overridden', commented: 'commented out', text: '' };

const nameOf = ({ path }: FoundSecret): string => (path ? visible(showPath(path)) : 'Text outside a value');

function about({ line, where, whole }: FoundSecret): string {
  return [where === 'live' && !whole && 'part of the value', WHERE[where], `line ${line}`].filter(Boolean).join(' · ');
}

interface Props {
  readonly outgoing: Outgoing;
  readonly named: boolean;
  readonly onToggle: (key: string) => void;
  readonly onAdd: (key: string) => void;
}

/** What is left out of one file. A tick means that it is. */
export function SecretList({ outgoing, named, onToggle, onAdd }: Props) {
  const { tab, file, secrets, removed, sent } = outgoing;
  const name = visible(file.origin.name);
  if (!file.readable)
    return <Caution>{name} does not parse, so it cannot be cleaned. Any secret in it will be in the link.</Caution>;

  const gone = new Set(removed);
  const listed = new Set(secrets.flatMap(({ path, where }) => (where === 'live' ? [keyOf(tab, path)] : [])));
  const others = tab.form.rows
    .filter(({ kind, slot }) => kind === 'setting' && slot?.alias === undefined && !slot?.inherited)
    .slice(0, MOST_OFFERED)
    .filter(({ path }) => !listed.has(keyOf(tab, path)) && (file.get(path) ?? '') !== '');
  const broken = file.problems.find(({ severity }) => severity === 'error');
  const [spelled] = stillSpelled(sent.text, removed);

  return (
    <div className="secret-list" role="group" aria-label={`Left out of ${name}`}>
      {named && <code>{name}</code>}
      {secrets.length === 0 && <p className="muted">No secret was found.</p>}
      {secrets.slice(0, MOST_LISTED).map((secret) => (
        <label key={secret.from} className="check">
          <input type="checkbox" checked={gone.has(secret)} onChange={() => onToggle(keyOf(tab, secret.from))} />
          <code>{nameOf(secret)}</code>
          <span className="muted">{about(secret)}</span>
        </label>
      ))}
      {secrets.length > MOST_LISTED && <p className="muted">{secrets.length - MOST_LISTED} more are left out.</p>}
      {others.length > 0 && (
        <select
          aria-label={`Leave out another setting of ${name}`}
          value=""
          onChange={({ target }) => onAdd(target.value)}
        >
          <option value="">Leave out another setting…</option>
          {others.map(({ id, path }) => (
            <option key={id} value={keyOf(tab, path)}>
              {visible(showPath(path))}
            </option>
          ))}
        </select>
      )}
      {broken && (
        <Caution>
          Line {broken.line} does not parse, so it cannot be cleaned for certain. Check it in the preview.
        </Caution>
      )}
      {spelled && (
        <Caution>The secret on line {spelled.line} also stands elsewhere in the text, and stays there.</Caution>
      )}
    </div>
  );
}
