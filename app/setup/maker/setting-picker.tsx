import { Fragment, useState } from 'react';
import { type Candidate, placeOf } from '../../../core/share/index.js';
import { visible } from '../../../core/text/index.js';
import { nameOfPlace } from './place-name.js';

const MOST_SHOWN = 300;

interface Props {
  readonly candidates: readonly Candidate[];
  /** The places that an answer goes to, each by `placeOf`. */
  readonly picked: ReadonlySet<string>;
  readonly outputs: ReadonlyMap<string, string>;
  readonly onToggle: (candidate: Candidate) => void;
}

const pathOf = ({ setting }: Candidate): string => nameOfPlace(setting.target);

/** Every setting of the templates, with a tick on those that are asked. */
export function SettingPicker({ candidates, picked, outputs, onToggle }: Props) {
  const [query, setQuery] = useState('');
  const found = candidates.filter((each) => pathOf(each).toLowerCase().includes(query.trim().toLowerCase()));
  const groupOf = (each: Candidate | undefined): string =>
    [outputs.size > 1 && outputs.get(each?.question.writes[0]!.file ?? ''), each?.section].filter(Boolean).join(' · ');
  return (
    <aside className="setting-picker" aria-labelledby="picker-title">
      <h2 id="picker-title">Settings to ask for</h2>
      <div className="field">
        <input
          type="search"
          aria-label="Find a setting"
          placeholder="Find a setting"
          value={query}
          onChange={({ target }) => setQuery(target.value)}
        />
      </div>
      {found.slice(0, MOST_SHOWN).map((each, i) => (
        <Fragment key={each.question.id}>
          {groupOf(each) && groupOf(each) !== groupOf(found[i - 1]) && <h3>{groupOf(each)}</h3>}
          <label className="check">
            <input type="checkbox" checked={picked.has(placeOf(each.setting.target))} onChange={() => onToggle(each)} />
            <code>{visible(pathOf(each))}</code>
          </label>
        </Fragment>
      ))}
      {found.length === 0 && <p className="muted">No setting matches.</p>}
      {found.length > MOST_SHOWN && <p className="muted">Search to see the other {found.length - MOST_SHOWN}.</p>}
    </aside>
  );
}
