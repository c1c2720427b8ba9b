import { useEffect, useMemo, useRef, useState } from 'react';
import { VList, type VListHandle } from 'virtua';
import { isNotSet, type Row, rowsPassing, rowsUnfolded, searchFor } from '../../core/form/index.js';
import { parsedIn } from '../state/parsed.js';
import { selectRow } from '../state/selection.js';
import { findTab } from '../state/store.js';
import type { Selection, Tab } from '../state/tab.js';
import { useTab, useTabId } from '../state/use-tab.js';
import { Banners } from './banners.js';
import './form.css';
import { GuessNote } from './guess.js';
import { Outline } from './outline.js';
import { RowView } from './row-view.js';
import { SearchBar } from './search-bar.js';

/** The selected row stays although it no longer passes a filter, so that mending it does not take it away mid-word. */
function rowsFor({ form, query, filter, toggled, review, selection }: Tab): Row[] {
  if (query.trim() === '' && filter === 'all') return rowsUnfolded(form, toggled);
  const found = searchFor(form, query);
  const editing = document.activeElement?.closest('.row') ? selection?.id : undefined;
  const passes = {
    all: () => true,
    changed: (row: Row) => review.changesByRow.has(row),
    problems: (row: Row) => review.problemsByRow.has(row),
    unset: isNotSet,
  }[filter];
  return rowsPassing(form, (row) => (passes(row) && found(row)) || (editing !== undefined && row.id === editing));
}

export function FormPane() {
  const id = useTabId();
  const list = useRef<VListHandle>(null);
  const [top, setTop] = useState(0);
  const criteria = useTab(({ form, query, filter, toggled, review }) => ({
    form,
    query,
    filter,
    toggled,
    review: filter === 'all' ? undefined : review,
  }));
  const selection = useTab((tab) => tab.selection);
  const readable = useTab((tab) => parsedIn(tab.editor).file.readable);
  const rows = useMemo(() => rowsFor({ ...findTab(id)!, form: criteria.form }), [id, criteria]);
  const selected = useMemo(
    () => (selection ? rows.findIndex((row) => row.id === selection.id) : -1),
    [rows, selection],
  );

  const { query, filter } = criteria;
  useEffect(() => {
    if (list.current?.scrollOffset) list.current.scrollTo(0);
  }, [query, filter]);

  // Each selection is scrolled to once. One that the form made itself is in view, unless the tab was just switched to.
  const followed = useRef<Selection>(undefined);
  useEffect(() => {
    if (!selection || selected < 0 || followed.current === selection) return;
    const inView = selection.then === 'stay' && document.activeElement?.closest('.row');
    followed.current = selection;
    if (!inView) list.current?.scrollToIndex(selected, { align: selection.then === 'top' ? 'start' : 'nearest' });
  }, [selected, selection]);

  const first = rows[Math.min(top, rows.length - 1)];
  const trail = top > 0 && first ? first.ancestors.filter(({ kind }) => kind === 'section') : [];
  return (
    <div className="form-pane">
      <Outline current={rows[selected] && selected >= top && selected < top + 12 ? rows[selected] : first} />
      <section className="form" aria-label="Form">
        <SearchBar />
        <GuessNote />
        <Banners />
        <fieldset className="rows" disabled={!readable} role="presentation">
          {trail.length > 1 && (
            <nav className="trail" aria-label="Breadcrumb">
              {trail.map((row) => (
                <button key={row.id} onClick={() => selectRow(id, row, 'top')}>
                  {row.label}
                </button>
              ))}
            </nav>
          )}
          {rows.length === 0 && readable && <p className="nothing">No setting matches.</p>}
          <VList
            ref={list}
            data={rows}
            style={{ position: 'absolute', inset: 0 }}
            itemSize={48}
            bufferSize={240}
            keepMounted={selected < 0 ? undefined : [selected]}
            onScroll={(offset) => setTop(list.current!.findItemIndex(offset + 8))}
          >
            {(row) => <RowView key={row.id} row={row} />}
          </VList>
        </fieldset>
      </section>
    </div>
  );
}
