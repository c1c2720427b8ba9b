import { defaultKeymap, insertNewlineKeepIndent } from '@codemirror/commands';
import { diagnosticCount, setDiagnostics } from '@codemirror/lint';
import { searchKeymap } from '@codemirror/search';
import type { Extension } from '@codemirror/state';
import { EditorView, highlightActiveLine, highlightActiveLineGutter, keymap } from '@codemirror/view';
import { useEffect, useLayoutEffect, useRef } from 'react';
import { applyEdits } from '../../core/document/index.js';
import { schemaAssist } from '../schema/assist.js';
import { accept, currentFile, dispatch, views } from '../state/dispatch.js';
import { paneExtensions } from '../state/editor-state.js';
import { report, revise } from '../state/edits.js';
import { findTab } from '../state/store.js';
import { useTab, useTabId } from '../state/use-tab.js';
import { look } from './look.js';
import { currentValue, setChangedLines } from './marks.js';
import { masks, remask } from './masks.js';

const extensionsFor = (id: string): Extension => [
  look,
  masks(id),
  currentValue,
  highlightActiveLine(),
  highlightActiveLineGutter(),
  schemaAssist(id),
  keymap.of([{ key: 'Enter', run: insertNewlineKeepIndent }, ...defaultKeymap, ...searchKeymap]),
  EditorView.contentAttributes.of({ 'aria-label': 'File text', tabindex: '0' }),
];

/** The text may have changed since the problem was marked, and a fix holds only for its own version. */
function mend(id: string, at: number, message: string): void {
  const { fix } = currentFile(id).problems.find((each) => each.from === at && each.message === message) ?? {};
  if (fix) report(revise(id, (file) => ({ ...applyEdits(file, fix.edits), path: fix.edits.at(-1)!.path })));
}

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
    const { editor } = findTab(id)!;
    const inText = (at: number): number => Math.min(at, editor.doc.length);
    const diagnostics = review.problems.map(({ from, to, severity, message, line, column, fix }) => ({
      from: inText(from),
      to: inText(to),
      severity,
      message: `${message} (line ${line}, column ${column})`,
      actions: fix && [{ name: fix.label, apply: (_: EditorView, at: number) => mend(id, at, message) }],
    }));
    // The first diagnostics make the editor draw itself anew, even an empty list of them.
    const marks = diagnostics.length + diagnosticCount(editor) > 0 ? setDiagnostics(editor, diagnostics) : {};
    dispatch(id, editor.update(marks, { effects: setChangedLines.of(review.lines) }));
  }, [id, review]);

  useEffect(() => dispatch(id, { effects: remask.of(null) }), [id, revealed, secretsShown, guide]);

  return <section ref={host} className="text-pane" aria-label="Text" />;
}
