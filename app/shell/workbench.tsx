import { lazy, Suspense, useEffect } from 'react';
import { keepDrafts, storeNow } from '../files/keep-drafts.js';
import { receiveServed } from '../folder/entry.js';
import { listedPathOf, useFolder } from '../folder/store.js';
import { SchemaInput } from '../schema/schema-input.js';
import { EditorContext, useAcrossEditors } from '../state/context.js';
import { watchPrograms } from '../state/program-settings.js';
import { closeDialog, closeScreen, useShell } from '../state/shell.js';
import { addTab } from '../state/tabs.js';
import { TemplateInputs } from '../upgrade/template-inputs.js';
import './app.css';
import { ErrorBoundary } from './error-boundary.js';
import { Header } from './header.js';
import type { Entrances } from './load-workbench.js';
import { rehearse } from './rehearsal.js';
import { Requested } from './requested.js';
import { onHistoryInput, onShortcut } from './shortcuts.js';
import { StartPage } from './start-page.js';
import { StatusBar } from './status-bar.js';
import { DIALOGS, SCREENS } from './views.js';
import { Workspace } from './workspace.js';

const FolderPanel = lazy(async () => ({ default: (await import('../folder/folder-panel.js')).FolderPanel }));
const FileNotes = lazy(async () => ({ default: (await import('../folder/file-notes.js')).FileNotes }));
const UpgradeOffers = lazy(async () => ({ default: (await import('../upgrade/offers.js')).UpgradeOffers }));

function Tabs() {
  const editor = useShell((shell) => shell.active);
  const key = useAcrossEditors(() => editor && `${editor.id} ${editor.tab.generation}`);
  const listed = useFolder((folder) => folder.listed);
  const path = useFolder((folder) => listedPathOf(folder, editor?.id));
  return (
    <EditorContext value={editor}>
      <div className="shell">
        <Header />
        <div className="shell-body">
          <Suspense>{listed && <FolderPanel />}</Suspense>
          <div className="shell-main">
            <Suspense>{path !== undefined && <FileNotes key={key} path={path} />}</Suspense>
            <Suspense>{(editor ? path !== undefined : listed) && <UpgradeOffers path={path} />}</Suspense>
            {editor ? <Workspace key={key} /> : <StartPage />}
          </div>
        </div>
        {editor && <StatusBar key={`status ${key}`} />}
      </div>
    </EditorContext>
  );
}

/** It stays mounted while a screen has its place, for the file inputs and the shortcuts. */
export function Workbench() {
  const screen = useShell((shell) => shell.screen);
  const dialog = useShell((shell) => shell.dialog);
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('keydown', onShortcut, { capture: true, signal: listening.signal });
    addEventListener('beforeinput', onHistoryInput, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
  return (
    <>
      <ErrorBoundary>
        <Suspense>{screen ? <Requested request={screen} views={SCREENS} close={closeScreen} /> : <Tabs />}</Suspense>
        <Suspense>
          <Requested request={dialog} views={DIALOGS} close={closeDialog} />
        </Suspense>
      </ErrorBoundary>
      <SchemaInput />
      <TemplateInputs />
    </>
  );
}

export const entrances: Entrances = {
  addTab,
  openFolders: async (folders) => (await import('../folder/picked.js')).openFolders(folders),
  openFolderFiles: async (files) => (await import('../folder/picked.js')).openFolderFiles(files),
  storeNow,
  openLinkedFiles: async (content) => (await import('../share/open-files.js')).openLinkedFiles(content),
  editSetup: async (setup) => (await import('../setup/open-maker.js')).editSetup(setup),
};

/** Opens the drafts again, and then the command's files. */
export async function startWorkbench(): Promise<void> {
  watchPrograms();
  // It only saves time, so its failure is none of the user's concern.
  rehearse().catch(() => undefined);
  await keepDrafts().finally(() => {
    receiveServed(true);
    addEventListener('hashchange', () => receiveServed(false));
  });
}
