// Finds a schema for the tab in front: among the open files, or else to offer.
import {
  kindsLacking,
  KUBERNETES,
  LOCAL_FOLDER,
  type Neighbour,
  requestFor,
  type Schema,
  schemaBeside,
  suggestSchema,
} from '../../core/schema/index.js';
import { useFolder } from '../folder/store.js';
import type { FileEditor } from '../state/file-editor.js';
import { messageOf, warn } from '../state/notices.js';
import { activeEditor, openEditors } from '../state/shell.js';
import { type SchemaOffer, shownFile, type Tab } from '../state/tab.js';
import { useConsent } from './consent.js';
import { neighboursOf, pathOfTab } from './neighbours.js';

/** How long typing must pause before the file is looked at again. */
const PAUSE_MS = 400;

/** The offers that were taken up, each after its tab's id. A request that failed is not made again without a click. */
const requested = new Set<string>();
/** The editors for which a request is under way. */
const loading = new Set<FileEditor>();
let seen: readonly unknown[] = [];
let besideSeen: readonly unknown[] = [];
let timer: ReturnType<typeof setTimeout> | undefined;

const failed = (error: unknown): void => warn(messageOf(error));
const differ = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length !== b.length || a.some((each, i) => each !== b[i]);

const wasRequested = (id: string, offer: SchemaOffer): boolean => requested.has(`${id} ${JSON.stringify(offer)}`);

function showOffer(editor: FileEditor, schemaOffer: SchemaOffer | undefined): void {
  if (schemaOffer !== editor.tab.schemaOffer) editor.update({ schemaOffer });
}

/** Only to be called for a click that names the offer's host, or where the user has said "always". */
export function takeOffer(editor: FileEditor, offer: SchemaOffer): void {
  requested.add(`${editor.id} ${JSON.stringify(offer)}`);
  loading.add(editor);
  showOffer(editor, undefined);
  void import('./open.js')
    .then(({ loadOffered }) => loadOffered(editor, offer))
    .catch(failed)
    .then(() => {
      loading.delete(editor);
      look();
    });
}

function offerFor(tab: Tab, file = shownFile(tab)): SchemaOffer | undefined {
  const { id, schema, guide } = tab;
  const suggestion = !schema || schema.name === KUBERNETES ? suggestSchema(file, pathOfTab(tab)) : undefined;
  if (!schema) return suggestion && { suggestion };
  if (suggestion && 'kinds' in suggestion)
    return kindsLacking(schema.text, suggestion.kinds).length > 0 ? { suggestion } : undefined;
  const hosts = (guide as Schema | undefined)?.missing.flatMap((address) => requestFor(address)?.host ?? []);
  return hosts?.map((restOn) => ({ restOn })).find((offer) => !wasRequested(id, offer));
}

/** Only what the file called for when it was opened: what is being typed must not get into a request. */
function loadsUnasked(tab: Tab, offer: SchemaOffer): boolean {
  if (!useConsent.getState().always || wasRequested(tab.id, offer)) return false;
  if ('restOn' in offer) return true;
  return !!offer.suggestion.host && JSON.stringify(offerFor(tab, tab.original)) === JSON.stringify(offer);
}

/** The schema is built again whenever the user comes back from another tab, where it may have been edited. */
function takeBeside(editor: FileEditor, schema: Neighbour, neighbours: readonly Neighbour[]): void {
  const now = [editor, schema.path, neighbours.length];
  if (differ(besideSeen, now))
    import('./attach.js').then(({ attachBeside }) => attachBeside(editor, schema, neighbours)).catch(failed);
  besideSeen = now;
}

function look(): void {
  const editor = activeEditor();
  if (!editor || loading.has(editor) || useConsent.getState().declined.includes(editor.id)) {
    besideSeen = [];
    return editor && showOffer(editor, undefined);
  }
  const { tab } = editor;
  const neighbours = !tab.schema || tab.schema.url?.startsWith(LOCAL_FOLDER) ? neighboursOf(tab) : [];
  const beside = schemaBeside(shownFile(tab), pathOfTab(tab), neighbours);
  if (beside) takeBeside(editor, beside, neighbours);
  else besideSeen = [];
  const offer = beside && !tab.schema ? undefined : offerFor(tab);
  if (offer && loadsUnasked(tab, offer)) takeOffer(editor, offer);
  else showOffer(editor, offer);
}

/** To be called whenever anything has changed. */
export function findSchema(): void {
  const tab = activeEditor()?.tab;
  const open = openEditors().length + useFolder.getState().files.size;
  const now = [tab?.id, tab?.schema, tab?.guide, open, useConsent.getState(), tab?.review];
  if (!differ(seen, now)) return;
  const onlyText = !differ(seen.slice(0, -1), now.slice(0, -1));
  seen = now;
  clearTimeout(timer);
  timer = setTimeout(look, onlyText ? PAUSE_MS : 0);
}

useConsent.subscribe(findSchema);
useFolder.subscribe(findSchema);
