import type { Extension } from '@codemirror/state';
import { EditorView, highlightActiveLine, highlightActiveLineGutter } from '@codemirror/view';
import { useEffect, useLayoutEffect, useRef } from 'react';
import { schemaAssist } from '../schema/assist.js';
import { accept, dispatch, views } from '../state/dispatch.js';
import { paneExtensions } from '../state/editor-state.js';
import { messageOf, warn } from '../state/notices.js';
import { findTab } from '../state/store.js';
import { useTab, useTabId } from '../state/use-tab.js';
import { editingKeys } from './keys.js';
import { look } from './look.js';
import { currentValue, setChangedLines } from './marks.js';
import { masks, remask } from './masks.js';
import { textSearch } from './search.js';

const extensionsFor = (id: string): Extension => [
  look,
  masks(id),
  currentValue,
  highlightActiveLine(),
  highlightActiveLineGutter(),
  schemaAssist(id),
  editingKeys,
  textSearch,
  EditorView.contentAttributes.of({ 'aria-label': 'File text', tabindex: '0' }),
];

/** Set once some file has had a problem. */
let underlines: Promise<typeof import('./underlines.js')> | undefined;

export function TextPane() {
  const id = useTabId();
  const host = useRef<HTMLElement>(null);
  const [review, revealed, secretsShown, guide] = useTab(
    (tab) => [tab.review, tab.revealed, tab.secretsShown, tab.guide] as const,
  );

  useLayoutEffect(() => {
    dispatch(id, { effects: paneExtensions.reconfigure(extensionsFor(id)) });
    const state = findTab(id)!.editor;
    const { head } = state.selection.main;
    const view = new EditorView({
      parent: host.current!,
      state,
      scrollTo: head > 0 ? EditorView.scrollIntoView(head, { y: 'center' }) : undefined,
      dispatchTransactions(transactions) {
        view.update(transactions);
        accept(id, transactions);
      },
    });
    views.set(id, view);
    return () => {
      views.delete(id);
      view.destroy();
    };
  }, [id]);

  useEffect(() => {
    dispatch(id, { effects: setChangedLines.of(review.lines) });
    if (review.problems.length > 0) underlines ??= import('./underlines.js');
    underlines?.then(({ underlineProblems }) => underlineProblems(id)).catch((error) => warn(messageOf(error)));
  }, [id, review]);

  useEffect(() => dispatch(id, { effects: remask.of(null) }), [id, revealed, secretsShown, guide]);

  return <section ref={host} className="text-pane" aria-label="Text" />;
}
