// Stores every open file as it changes, and opens them again on the next visit.
import { FileEditor } from '../state/file-editor.js';
import { messageOf, warn } from '../state/notices.js';
import { activeEditor, bringToFront, onAnyChange, openTabs, useShell } from '../state/shell.js';
import { differsFrom, isServed, mayHaveDraft, type Tab } from '../state/tab.js';
import { makeTab, newId } from '../state/tabs.js';
import { claim, release } from './claims.js';
import { forgetDrafts, loadDrafts, storeDraft, useDrafts } from './draft-store.js';
import { type Draft, draftOf, fromDraft } from './draft.js';

/** Well under the half second that a crash may cost. */
const EVERY_MS = 300;
/** A new tab is stored as soon as it has been painted. */
const FIRST_MS = 120;
/** Which drafts this browser tab had open, and which was in front. It survives a reload, and no other tab sees it. */
const LAYOUT = 'confweave-open';

const stored = new Map<string, Tab>();
let timer: ReturnType<typeof setTimeout> | undefined;

const isStored = (tab: Tab): boolean => {
  const last = stored.get(tab.id);
  return (
    last?.textState.doc === tab.textState.doc &&
    (['original', 'savedText', 'schema', 'disk'] as const).every((part) => last[part] === tab[part])
  );
};

export async function storeNow(): Promise<void> {
  clearTimeout(timer);
  timer = undefined;
  const due = openTabs().filter((tab) => mayHaveDraft(tab) && !isStored(tab));
  await Promise.all(
    due.map(async (tab) => {
      void claim(tab.id);
      if (await storeDraft(draftOf(tab, true))) stored.set(tab.id, tab);
    }),
  );
}

/** Keeps a closing tab's changes as a draft. False if it has unsaved changes that could not be kept. */
export async function putAway(tab: Tab): Promise<boolean> {
  const isWorthKeeping = mayHaveDraft(tab) && differsFrom(tab, tab.original.text);
  if (isWorthKeeping && (await storeDraft(draftOf(tab, false)))) return true;
  if (differsFrom(tab, tab.savedText) && (tab.disk || differsFrom(tab, tab.original.text))) return false;
  await forgetDrafts([tab.id]);
  return true;
}

/** Starts or stops keeping a draft of a file from the command. */
export async function wantDraft(editor: FileEditor, draftWanted: boolean): Promise<void> {
  editor.update({ draftWanted });
  stored.delete(editor.id);
  await (draftWanted ? storeNow().then(loadDrafts) : forgetDrafts([editor.id]));
}

/** Opens a draft; as a copy, if another browser tab may be working on it. It comes to the front only if none is. */
export async function reopen(draft: Draft, owned: boolean): Promise<FileEditor | undefined> {
  try {
    const [original, options] = await fromDraft(draft);
    const id = owned ? draft.id : newId();
    const editor = new FileEditor(makeTab(original, { ...options, id, draftWanted: isServed(options) }));
    useShell.setState(({ editors, active }) => ({ editors: [...editors, editor], active: active ?? editor }));
    return editor;
  } catch (error) {
    warn(`The draft of ${draft.name} was not opened. ${messageOf(error)}`);
    return undefined;
  }
}

interface Layout {
  readonly ids: readonly string[];
  readonly activeId?: string | undefined;
}

function remember(layout?: Layout): Layout | undefined {
  try {
    if (layout) sessionStorage.setItem(LAYOUT, JSON.stringify(layout));
    return layout ?? (JSON.parse(sessionStorage.getItem(LAYOUT) ?? 'null') as Layout | null) ?? undefined;
  } catch {
    return undefined;
  }
}

async function restore(layout: Layout | undefined): Promise<void> {
  const drafts = await loadDrafts();
  // A new browser tab takes over what a closed or crashed one left open.
  const wanted = layout
    ? layout.ids.flatMap((id) => drafts.filter((draft) => draft.id === id))
    : drafts.filter(({ open }) => open);
  const owned = await Promise.all(wanted.map(({ id }) => claim(id, layout !== undefined)));
  const restored = new Set<FileEditor | undefined>([undefined]);
  for (const [i, draft] of wanted.entries()) {
    if (!owned[i] && !layout) continue;
    const editor = await reopen(draft, owned[i]!);
    if (!editor) continue;
    restored.add(editor);
    // A file that was opened meanwhile stays in front.
    if (restored.has(activeEditor()) && (!layout || draft.id === layout.activeId)) bringToFront(editor);
    // Without locks every reload makes a copy, which takes the place of its source once it is stored.
    if ('locks' in navigator) continue;
    await storeNow();
    if (stored.has(editor.id)) await forgetDrafts([draft.id]);
  }
}

export async function keepDrafts(): Promise<void> {
  const layout = remember();
  useShell.subscribe(({ editors, active }, before) => {
    if (active === before.active && editors === before.editors) return;
    if (editors !== before.editors) timer ??= setTimeout(storeNow, FIRST_MS);
    remember({ ids: editors.map(({ id }) => id), activeId: active?.id });
    for (const { id } of before.editors.filter(({ isOpen }) => !isOpen)) {
      stored.delete(id);
      release(id);
    }
  });
  onAnyChange(() => void (timer ??= setTimeout(storeNow, EVERY_MS)));
  useDrafts.subscribe(({ keeping }, before) => {
    if (keeping === before.keeping) return;
    stored.clear();
    void storeNow();
  });
  document.addEventListener('visibilitychange', () => void storeNow());
  addEventListener('beforeunload', (event) => {
    void storeNow();
    const { keeping, failing } = useDrafts.getState();
    const isAtRisk = (tab: Tab): boolean =>
      (!keeping || failing || !mayHaveDraft(tab)) && differsFrom(tab, tab.savedText);
    if (openTabs().some(isAtRisk)) event.preventDefault();
  });
  await restore(layout);
}
