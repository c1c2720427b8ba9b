// The one way in which a tab's text changes, and what follows from a change.
import type { Transaction, TransactionSpec } from '@codemirror/state';
import type { EditorView } from '@codemirror/view';
import type { ConfigFile } from '../../core/document/index.js';
import { Form, rowAtOffset } from '../../core/form/index.js';
import { fromForm } from './editor-state.js';
import { isSlowToParse, parseAside } from './parse-aside.js';
import { changesOf, parsedIn, setFile, SMALL_TEXT } from './parsed.js';
import { reviewOf } from './review.js';
import { findTab, updateTab, useApp } from './store.js';
import type { Tab } from './tab.js';

/** How long typing must pause before a large file is parsed, listed and reviewed as a whole. */
const PAUSE_MS = 250;

/** The text pane of each tab that has one on the page. */
export const views = new Map<string, EditorView>();
const timers = new Map<string, ReturnType<typeof setTimeout>>();

export function dispatch(id: string, change: Transaction | TransactionSpec): void {
  const { editor } = findTab(id)!;
  const transaction = 'startState' in change ? change : editor.update(change);
  const view = views.get(id);
  if (view) view.dispatch(transaction);
  else accept(id, [transaction]);
}

/** The rows and the review for the tab's parsed file. Rows are kept while only values change, unless `anew`. */
function derived(tab: Tab, anew = false): Pick<Tab, 'form' | 'review'> {
  const { file, readable } = parsedIn(tab.editor);
  const fits = !anew && tab.form.file.shape === readable.shape && tab.form.schema === tab.guide;
  const form = fits ? tab.form : new Form(readable, tab.guide, tab.plain);
  return { form, review: reviewOf(tab.original, file, form, tab.mistakes) };
}

/** Takes in transactions that the text pane, if there is one, has already applied. */
export function accept(id: string, transactions: readonly Transaction[]): void {
  let tab = findTab(id);
  if (!tab) return;
  const before = parsedIn(tab.editor);
  for (const { state, changes, docChanged } of transactions) {
    const mistakes: Tab['mistakes'] = docChanged
      ? tab.mistakes.map((each) => ({ ...each, from: changes.mapPos(each.from), to: changes.mapPos(each.to, 1) }))
      : tab.mistakes;
    tab = { ...tab, editor: state, mistakes };
  }
  const parsed = parsedIn(tab.editor);
  if (parsed !== before) {
    clearTimeout(timers.get(id));
    if (tab.editor.doc.length <= SMALL_TEXT) tab = { ...tab, ...derived(tab) };
    else timers.set(id, setTimeout(onPause, PAUSE_MS, id));
  }

  const byUser = transactions.some(
    (each) => !each.annotation(fromForm) && (each.docChanged || each.isUserEvent('select')),
  );
  const row =
    byUser && !parsed.pending && parsed.file.readable
      ? rowAtOffset(tab.form, parsed.file, tab.editor.selection.main.head)
      : undefined;
  updateTab(id, row && row.id !== tab.selection?.id ? { ...tab, selection: { id: row.id, then: 'scroll' } } : tab);
}

/** The file with every keystroke in it. Whatever edits, saves or shares a file starts here, so none meets a stale tree. */
export function currentFile(id: string): ConfigFile {
  const { editor } = findTab(id)!;
  const { file, pending } = parsedIn(editor);
  if (!pending) return file;
  const next = file.change(changesOf(pending, editor.lineBreak));
  dispatch(id, { effects: setFile.of(next) });
  return next;
}

/** The tabs whose text a worker is reading. */
const reading = new Set<string>();

async function onPause(id: string): Promise<void> {
  const editor = findTab(id)?.editor;
  if (!editor || reading.has(id)) return;
  const { file, pending } = parsedIn(editor);
  if (!pending || !isSlowToParse(file.origin, editor.doc.length)) return catchUp(id);

  reading.add(id);
  useApp.setState({ busy: `Reading ${file.origin.name}…` });
  const next = await parseAside(file.origin, editor.sliceDoc());
  reading.delete(id);
  useApp.setState({ busy: undefined });
  const now = findTab(id)?.editor;
  if (now?.doc === editor.doc && parsedIn(now).file === file) dispatch(id, { effects: setFile.of(next) });
  return onPause(id);
}

/** Does now what waits for a pause in typing. With `anew`, the rows are made again even if the shape is the same. */
export function catchUp(id: string, anew = false): void {
  if (!findTab(id)) return;
  currentFile(id);
  clearTimeout(timers.get(id));
  updateTab(id, derived(findTab(id)!, anew));
}
