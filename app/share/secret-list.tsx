import { useMemo } from 'react';
import {
  type Cleaned,
  type FoundSecret,
  keyOfSecret,
  keyOfSetting,
  liveScalars,
  type Overrides,
  stillSpelled,
  suspectsIn,
} from '../../core/share/index.js';
import { visible } from '../../core/text/index.js';
import { showPath } from '../../core/tree/index.js';
import { CautionBox } from './caution.js';

/** Past this many, secrets are still left out, but no longer listed one by one. */
const MOST_LISTED = 300;
const MOST_SUSPECTS = 20;
const MOST_OFFERED = 1000;

const WHERE = { live: '', overridden: 'overridden', commented: 'commented out', text: '' };

const nameOf = ({ path }: FoundSecret): string => (path ? visible(showPath(path)) : 'Text outside a value');

function about({ line, where, whole }: FoundSecret): string {
  return [where === 'live' && !whole && 'part of the value', WHERE[where], `line ${line}`].filter(Boolean).join(' · ');
}

interface Props {
  readonly cleaned: Cleaned;
  readonly named: boolean;
  readonly overrides: Overrides;
  readonly onChange: (overrides: Overrides) => void;
}

/** What is left out of one file, and what perhaps should be. A tick means that it is. */
export function SecretList({ cleaned, named, overrides, onChange }: Props) {
  const { name, original, file, secrets, removed } = cleaned;
  const { kept = [], settings = [], texts = [] } = overrides;
  const label = visible(original.origin.name);
  const suspects = useMemo(() => suspectsIn(file.text), [file]);
  const others = useMemo(() => {
    const listed = new Set(secrets.map(({ from }) => from));
    return [...liveScalars(original.tree)]
      .filter(([from, slot]) => !listed.has(from) && slot.parent && (slot.toValue() ?? '') !== '')
      .slice(0, MOST_OFFERED)
      .map(([, { path }]) => path);
  }, [original, secrets]);

  const gone = new Set(removed);
  function toggle(secret: FoundSecret): void {
    const key = keyOfSecret(name, secret);
    onChange({ ...overrides, kept: gone.has(secret) ? [...kept, key] : kept.filter((each) => each !== key) });
  }
  const broken = original.problems.find(({ severity }) => severity === 'error');
  const [spelled] = stillSpelled(file.text, removed);

  return (
    <div className="secret-list" role="group" aria-label={`Left out of ${label}`}>
      {named && <code>{label}</code>}
      {secrets.length === 0 && <p className="muted">Nothing is left out so far. A secret may have been missed.</p>}
      {secrets.slice(0, MOST_LISTED).map((secret) => (
        <label key={secret.from} className="check">
          <input type="checkbox" checked={gone.has(secret)} onChange={() => toggle(secret)} />
          <code>{nameOf(secret)}</code>
          <span className="muted">{about(secret)}</span>
        </label>
      ))}
      {secrets.length > MOST_LISTED && <p className="muted">{secrets.length - MOST_LISTED} more are left out.</p>}
      {suspects.length > 0 && (
        <CautionBox>
          {suspects.length === 1
            ? 'This looks random, and stays in:'
            : `These ${suspects.length} look random, and stay in:`}
          {suspects.slice(0, MOST_SUSPECTS).map(({ text, line }) => (
            <p key={text} className="suspect">
              <code>{text.length > 24 ? `${text.slice(0, 20)}…` : text}</code> line {line}{' '}
              <button
                type="button"
                className="link"
                aria-label={`Leave out the text on line ${line}`}
                onClick={() => onChange({ ...overrides, texts: [...texts, text] })}
              >
                Leave out
              </button>
            </p>
          ))}
        </CautionBox>
      )}
      {others.length > 0 && (
        <select
          aria-label={`Leave out another setting of ${label}`}
          value=""
          onChange={({ target }) => onChange({ ...overrides, settings: [...settings, target.value] })}
        >
          <option value="">Leave out another setting…</option>
          {others.map((path, i) => (
            <option key={i} value={keyOfSetting(name, path)}>
              {visible(showPath(path))}
            </option>
          ))}
        </select>
      )}
      {broken && (
        <CautionBox>
          Line {broken.line} does not parse, so it cannot be cleaned for certain. Check it in the preview.
        </CautionBox>
      )}
      {spelled && (
        <CautionBox>The secret on line {spelled.line} also stands elsewhere in the text, and stays there.</CautionBox>
      )}
    </div>
  );
}
