import type { Extension, Transaction, TransactionSpec } from '@codemirror/state';
import { EditorView } from '@codemirror/view';
import { createStore, type StoreApi } from 'zustand';
import type { ConfigFile } from '../../core/document/index.js';
import { finish, rowAtOffset } from '../../core/form/index.js';
import type { Guide, Mistake } from '../../core/schema/index.js';
import { listing, LONG_TEXT } from './listing.js';
import { isSlowToParse, parseAside } from './parse-aside.js';
import { changesOf, parsedIn, setFile, SMALL_TEXT } from './parsed.js';
import { inSlices } from './slices.js';
import type { Tab } from './tab.js';
import { fromForm, paneExtensions } from './text-state.js';
import type { Burst } from './typing.js';

/** How long typing must pause before a large file is parsed, listed and reviewed as a whole. */
const PAUSE_MS = 250;
const FIRST_PAUSE_MS = 100;
/** A form with more rows than this keeps them when a schema's verdict arrives. */
const MOST_ROWS_RELISTED = 1000;

/**
 * The editor of one open file. It owns that file's state, and is the one way in which its text changes. It needs no
 * page: the panes, where there are any, get it from `EditorContext`.
 */
export class FileEditor {
  /** Holds `tab`. Subscribe to it to hear of every change. */
  readonly store: StoreApi<Tab>;
  /** The keys typed into one field so far. */
  burst: Burst | undefined;
  /** The text pane, while it is on the page. */
  #view: EditorView | undefined;
  /** The state that subscribers have yet to hear of: see `together`. */
  #batch: Tab | undefined;
  #open = true;
  #pause: ReturnType<typeof setTimeout> | undefined;
  #stopListing: (() => void) | undefined;
  /** What was asked of the rows that are being listed: see `catchUpSoon`. */
  #anew = false;
  #then: (() => void) | undefined;

  constructor(tab: Tab) {
    this.store = createStore(() => tab);
    // The first rows are painted before the rest are listed.
    if (!tab.form.isWhole) this.#pause = setTimeout(() => void this.#onPause(), FIRST_PAUSE_MS);
  }

  /** The state as it is now. */
  get tab(): Tab {
    return this.#batch ?? this.store.getState();
  }

  /** Also the id of the file's draft. */
  get id(): string {
    return this.tab.id;
  }

  get isOpen(): boolean {
    return this.#open;
  }

  /** Changes any part of the state but the text. */
  update(change: Partial<Tab>): void {
    if (this.#batch) this.#batch = { ...this.#batch, ...change };
    else this.store.setState(change);
  }

  /** Tells the subscribers of all that `changes` does at once. Each row that is shown is a subscriber. */
  together(changes: () => void): void {
    if (this.#batch) return changes();
    this.#batch = this.tab;
    try {
      changes();
    } finally {
      const { tab } = this;
      this.#batch = undefined;
      this.store.setState(tab, true);
    }
  }

  /** Puts a text pane into `parent`. Returns how to take it away. */
  showText(parent: HTMLElement, extensions: Extension): () => void {
    this.dispatch({ effects: paneExtensions.reconfigure(extensions) });
    const state = this.tab.textState;
    const { head } = state.selection.main;
    const view = new EditorView({
      parent,
      state,
      scrollTo: head > 0 ? EditorView.scrollIntoView(head, { y: 'center' }) : undefined,
      dispatchTransactions: (transactions) => {
        view.update(transactions);
        this.#accept(transactions);
      },
    });
    this.#view = view;
    return () => {
      this.#view = undefined;
      view.destroy();
    };
  }

  focusText(): void {
    this.#view?.focus();
  }

  /** Changes the text or its selection, through the text pane if there is one. */
  dispatch(change: Transaction | TransactionSpec): void {
    // The browser reports a moved cursor in a later task. An update before then would put the cursor back.
    if (!('startState' in change) && !change.changes && this.#view?.hasFocus)
      document.dispatchEvent(new Event('selectionchange'));
    const transaction = 'startState' in change ? change : this.tab.textState.update(change);
    if (this.#view) this.#view.dispatch(transaction);
    else this.#accept([transaction]);
  }

  /** Takes in transactions that the text pane, if there is one, has already applied. */
  #accept(transactions: readonly Transaction[]): void {
    let { tab } = this;
    const before = parsedIn(tab.textState);
    for (const { state, changes, docChanged } of transactions) {
      const mistakes: Tab['mistakes'] = docChanged
        ? tab.mistakes.map((each) => ({ ...each, from: changes.mapPos(each.from), to: changes.mapPos(each.to, 1) }))
        : tab.mistakes;
      tab = { ...tab, textState: state, mistakes };
    }
    const parsed = parsedIn(tab.textState);
    if (parsed !== before) {
      this.#stopWork();
      // The user has moved on, so nothing takes the focus when the rows are there.
      if (transactions.some(({ docChanged }) => docChanged)) this.#then = undefined;
      if (tab.textState.doc.length <= SMALL_TEXT) tab = { ...tab, ...finish(listing(tab, false)), listed: undefined };
      else this.#pause = setTimeout(() => void this.#onPause(), PAUSE_MS);
    }

    const byUser = transactions.some(
      (each) => !each.annotation(fromForm) && (each.docChanged || each.isUserEvent('select')),
    );
    const row =
      byUser && !parsed.pending && parsed.file.readable
        ? rowAtOffset(tab.form, parsed.file, tab.textState.selection.main.head)
        : undefined;
    this.update(row && row.id !== tab.selection?.id ? { ...tab, selection: { id: row.id, then: 'scroll' } } : tab);
  }

  /** The file with every key in it. Whatever edits, saves or shares a file starts here, so none meets a stale tree. */
  currentFile(): ConfigFile {
    const { textState } = this.tab;
    const { file, pending } = parsedIn(textState);
    if (!pending) return file;
    const next = file.change(changesOf(pending, textState.lineBreak));
    this.dispatch({ effects: setFile.of(next) });
    return next;
  }

  /** Does now what waits for a pause in typing. With `anew`, the rows are made again even if the shape is the same. */
  catchUp(anew = false): void {
    this.currentFile();
    this.#stopWork();
    this.#take(finish(listing(this.tab, anew || this.#anew)));
  }

  /** Like `catchUp`, but a long file is listed in slices. `then` follows, unless the text changes before. */
  catchUpSoon(anew = false, then?: () => void): void {
    this.currentFile();
    this.#stopWork();
    this.#anew ||= anew;
    this.#then = then ?? this.#then;
    if (this.tab.textState.doc.length <= LONG_TEXT) return this.catchUp();
    this.#stopListing = inSlices(listing(this.tab, this.#anew), {
      onProgress: (listed) => this.update({ listed }),
      onDone: (result) => this.#take(result),
    });
  }

  /** Calls `then` as soon as all rows are there, which is at once unless a long file was just opened. */
  withAllRows(then: () => void): void {
    if (this.tab.form.isWhole) then();
    else this.catchUpSoon(false, then);
  }

  /** Lets a schema describe the rows, or none. */
  setGuide(guide: Guide | undefined): void {
    this.update({ guide, mistakes: [] });
    this.catchUpSoon();
  }

  /** `file` is the version that was validated. If the text has moved on since, the result is dropped. */
  setMistakes(file: ConfigFile, mistakes: readonly Mistake[]): void {
    const { tab } = this;
    const parsed = parsedIn(tab.textState);
    if (parsed.file !== file || parsed.pending) return;
    // Rows that are offered may depend on values, through a schema's conditions.
    const anew = tab.form.file !== file && tab.form.isWhole && tab.form.rows.length < MOST_ROWS_RELISTED;
    if (!anew && mistakes.length === 0 && tab.mistakes.length === 0) return;
    this.update({ mistakes });
    this.catchUpSoon(anew);
  }

  /** Ends the work that was waiting. */
  close(): void {
    this.#open = false;
    this.#stopWork();
  }

  #stopWork(): void {
    clearTimeout(this.#pause);
    this.#stopListing?.();
  }

  #take(result: Pick<Tab, 'form' | 'review'>): void {
    const then = this.#then;
    [this.#anew, this.#then] = [false, undefined];
    this.update({ ...result, listed: undefined });
    then?.();
  }

  async #onPause(): Promise<void> {
    const { textState, reading } = this.tab;
    if (!this.#open || reading) return;
    const { file, pending } = parsedIn(textState);
    if (!pending || !isSlowToParse(file.origin, textState.doc.length)) return this.catchUpSoon();

    this.update({ reading: true });
    const next = await parseAside(file.origin, textState.sliceDoc());
    this.update({ reading: false });
    const now = this.tab.textState;
    if (now.doc === textState.doc && parsedIn(now).file === file) this.dispatch({ effects: setFile.of(next) });
    return this.#onPause();
  }
}
