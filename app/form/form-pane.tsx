import { useEffect, useEffectEvent, useMemo, useRef, useState } from 'react';
import { VList, type VListHandle } from 'virtua';
import { joinAddRows } from '../../core/form/index.js';
import { OfferedSchema } from '../schema/schema-offer.js';
import { useEditor, useTab } from '../state/context.js';
import { parsedIn } from '../state/parsed.js';
import { selectRow } from '../state/selection.js';
import type { Selection } from '../state/tab.js';
import { onPasteInForm } from './adding/paste.js';
import { hostRowOf, stopAdding } from './adding/state.js';
import { Banners } from './banners.js';
import './form.css';
import { GuessNote } from './guess.js';
import { Outline, SectionPicker } from './outline.js';
import { keyOf } from './row-keys.js';
import { RowView } from './row-view.js';
import { SearchBar } from './search-bar.js';
import { useShownRows } from './shown-rows.js';
import { WorkProgress } from './work-progress.js';

export function FormPane() {
  const editor = useEditor();
  const list = useRef<VListHandle>(null);
  const [top, setTop] = useState(0);
  const [form, query, filter] = useTab((tab) => [tab.form, tab.query, tab.filter] as const);
  const { rows: all, searched } = useShownRows();
  const selection = useTab((tab) => tab.selection);
  const readable = useTab((tab) => parsedIn(tab.textState).file.readable);
  const adding = useTab((tab) => tab.adding);
  const host = useMemo(() => adding && hostRowOf(form, adding), [form, adding]);
  const [rows, joined] = useMemo(() => joinAddRows(all, host?.id), [all, host]);
  const hostIndex = useMemo(() => (host ? rows.indexOf(host) : -1), [rows, host]);
  const selected = useMemo(
    () => (selection ? rows.findIndex((row) => row.id === selection.id) : -1),
    [rows, selection],
  );

  useEffect(() => {
    const listening = new AbortController();
    addEventListener('paste', (event) => onPasteInForm(editor, event), listening);
    return () => (listening.abort(), stopAdding(editor));
  }, [editor]);

  // When a search or a filter ends, the form shows the row that was chosen in it, or else what it showed before.
  const narrowed = query.trim() !== '' || filter !== 'all';
  const before = useRef<{ top: number; selection: Selection | undefined }>(undefined);
  const scrollToPlace = useEffectEvent(() => {
    const place = before.current;
    before.current = narrowed ? (place ?? { top, selection }) : undefined;
    if (narrowed) list.current?.scrollTo(0);
    else if (place && selected >= 0 && selection?.id !== place.selection?.id)
      list.current?.scrollToIndex(selected, { align: 'center' });
    else if (place && !adding) list.current?.scrollToIndex(place.top);
  });
  useEffect(() => scrollToPlace(), [query, filter]);

  useEffect(() => {
    if (hostIndex >= 0) list.current?.scrollToIndex(hostIndex, { align: 'nearest' });
  }, [hostIndex, adding]);

  function goToResult(): void {
    const best = rows.find(({ kind }) => kind !== 'heading');
    if (!best || query.trim() === '') return;
    if (best.kind === 'section') editor.update({ query: '' });
    selectRow(editor, best, 'focus');
  }

  // Each selection is scrolled to once. One that the form made itself is in view, unless the tab was just switched to.
  const followed = useRef<Selection>(undefined);
  useEffect(() => {
    if (!selection || selected < 0 || followed.current === selection) return;
    const inView = selection.then === 'stay' && document.activeElement?.closest('.row');
    followed.current = selection;
    if (!inView) list.current?.scrollToIndex(selected, { align: selection.then === 'top' ? 'start' : 'nearest' });
  }, [selected, selection]);

  const first = rows[Math.min(top, rows.length - 1)];
  const current = rows[selected] && selected >= top && selected < top + 12 ? rows[selected] : first;
  const found = query.trim() !== '';
  const trail = top > 0 && first && !found ? first.ancestors.filter(({ kind }) => kind === 'section') : [];
  return (
    <div className="form-pane">
      <Outline current={current} />
      <section className="form" aria-label="Form">
        <SearchBar onEnter={goToResult}>
          <SectionPicker current={current} />
        </SearchBar>
        <WorkProgress searched={searched} />
        <GuessNote />
        <Banners />
        <OfferedSchema />
        <fieldset className="rows" disabled={!readable} role="presentation">
          {trail.length > 1 && (
            <nav className="trail" aria-label="Breadcrumb">
              {trail.map((row) => (
                <button key={row.id} onClick={() => selectRow(editor, row, 'top')}>
                  {row.label}
                </button>
              ))}
            </nav>
          )}
          {rows.length === 0 && readable && searched === undefined && form.isWhole && (
            <p className="nothing">No setting matches.</p>
          )}
          <VList
            ref={list}
            data={rows}
            style={{ position: 'absolute', inset: 0 }}
            itemSize={48}
            bufferSize={240}
            keepMounted={[selected, hostIndex].filter((index) => index >= 0)}
            onScroll={(offset) => setTop(list.current!.findItemIndex(offset + 8))}
          >
            {(row) => (
              <RowView
                key={keyOf(editor.tab, row)}
                row={row}
                joined={joined.get(row)}
                adding={row === host ? adding : undefined}
                found={found}
              />
            )}
          </VList>
        </fieldset>
      </section>
    </div>
  );
}
