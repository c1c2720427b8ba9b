import { ListFilter, Plus } from 'lucide-react';
import { type ReactNode, useMemo } from 'react';
import { isNotSet } from '../../core/form/index.js';
import { useEditor, useTab } from '../state/context.js';
import { type Filter, shownFile } from '../state/tab.js';
import { Menu } from '../ui/menu.js';
import { startAddingTo } from './adding/state.js';
import { RevealSecrets } from './reveal-secrets.js';
import './search-bar.css';

export const SEARCH_ID = 'search';

/** `onEnter` goes to the best result. `children` stand before the field. */
export function SearchBar({ onEnter, children }: { onEnter: () => void; children: ReactNode }) {
  const editor = useEditor();
  const { form, query, filter, changed, problems } = useTab(({ form, query, filter, review }) => ({
    form,
    query,
    filter,
    changed: review.changesByRow.size,
    problems: review.problemCount,
  }));
  const unset = useMemo(() => form.rows.filter(isNotSet).length, [form]);
  const filters: [Filter, string, number?][] = [
    ['all', 'All'],
    ['changed', 'Changed', changed],
    ['problems', 'Problems', problems],
    ['unset', 'Not set', unset],
  ];

  function search(query: string): void {
    // Rows outlive changes of values, and a search must see the values of today.
    if (form.file !== shownFile(editor.tab)) editor.catchUpSoon(true);
    editor.update({ query });
  }

  return (
    <div className="search-bar">
      {children}
      <div className="field">
        <input
          id={SEARCH_ID}
          type="search"
          aria-label="Search keys, values and help"
          placeholder="Search keys, values and help"
          value={query}
          autoComplete="off"
          spellCheck={false}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
            event.preventDefault();
            onEnter();
          }}
          onChange={(event) => search(event.target.value)}
        />
        {query === '' && <kbd>{/Mac|iP/.test(navigator.userAgent) ? '⌘ K' : 'Ctrl K'}</kbd>}
      </div>
      <div className="filters" role="group" aria-label="Filter">
        {filters.map(([value, label, count]) => (
          <button key={value} aria-pressed={filter === value} onClick={() => editor.update({ filter: value })}>
            {count ? `${label} ${count}` : label}
          </button>
        ))}
      </div>
      <Menu
        label="Filter the rows"
        className={filter === 'all' ? 'icon-button filter-menu' : 'icon-button filter-menu narrowed'}
        items={() =>
          filters.map(([value, label, count]) => ({
            label: count ? `${label} ${count}` : label,
            checked: filter === value,
            run: () => editor.update({ filter: value }),
          }))
        }
      >
        <ListFilter size={17} />
      </Menu>
      {form.rows.at(-1)?.kind === 'add' && form.rows.at(-1)!.depth === 0 && (
        <button
          className="icon-button"
          aria-label="New entry at the top level"
          title="New entry at the top level"
          onClick={() => startAddingTo(editor, [])}
        >
          <Plus size={16} />
        </button>
      )}
      <RevealSecrets />
    </div>
  );
}
