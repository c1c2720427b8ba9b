import { lazy, Suspense, useEffect, useMemo } from 'react';
import { keepDrafts, storeNow } from '../files/keep-drafts.js';
import { receiveFolder, receiveServed } from '../folder/entry.js';
import { listedPathOf, useFolder } from '../folder/store.js';
import { SchemaInput } from '../schema/schema-input.js';
import { watchPrograms } from '../state/program-settings.js';
import { activeTab, useApp } from '../state/store.js';
import { addTab } from '../state/tabs.js';
import { TabContext } from '../state/use-tab.js';
import { TemplateInputs } from '../upgrade/template-inputs.js';
import './app.css';
import { ErrorBoundary } from './error-boundary.js';
import { Header } from './header.js';
import type { EditorEntrances } from './load-editor.js';
import { onShortcut, onHistoryInput } from './shortcuts.js';
import { StartPage } from './start-page.js';
import { StatusBar } from './status-bar.js';
import { Workspace } from './workspace.js';

const FolderPanel = lazy(async () => ({ default: (await import('../folder/folder-panel.js')).FolderPanel }));
const FileNotes = lazy(async () => ({ default: (await import('../folder/file-notes.js')).FileNotes }));
const UpgradeOffers = lazy(async () => ({ default: (await import('../upgrade/offers.js')).UpgradeOffers }));

function Shell() {
  const key = useApp(({ tabs, activeId }) => {
    const tab = tabs.find(({ id }) => id === activeId);
    return tab && `${tab.id} ${tab.generation}`;
  });
  const tab = useMemo(() => (key ? activeTab() : undefined), [key]);
  const listed = useFolder((folder) => folder.listed);
  const path = useFolder((folder) => listedPathOf(folder, tab?.id));
  return (
    <TabContext value={tab}>
      <div className="shell">
        <Header />
        <div className="shell-body">
          <Suspense>{listed && <FolderPanel />}</Suspense>
          <div className="shell-main">
            <Suspense>{path !== undefined && <FileNotes key={key} path={path} />}</Suspense>
            <Suspense>{(tab ? path !== undefined : listed) && <UpgradeOffers path={path} />}</Suspense>
            {tab ? <Workspace key={key} /> : <StartPage />}
          </div>
        </div>
        {tab && <StatusBar key={`status ${key}`} />}
      </div>
    </TabContext>
  );
}

/** It stays mounted while a screen has its place, for the file inputs and the shortcuts. */
export function Editor() {
  const hidden = useApp(({ screen }) => screen !== null);
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('keydown', onShortcut, { capture: true, signal: listening.signal });
    addEventListener('beforeinput', onHistoryInput, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);
  return (
    <>
      <ErrorBoundary>
        <Suspense>{!hidden && <Shell />}</Suspense>
      </ErrorBoundary>
      <SchemaInput />
      <TemplateInputs />
    </>
  );
}

export const entrances: EditorEntrances = {
  addTab,
  receiveFolder,
  storeNow,
  openLinkedFiles: async (content) => (await import('../share/open-files.js')).openLinkedFiles(content),
  editSetup: async (setup) => (await import('../setup/open-maker.js')).editSetup(setup),
};

/** Opens the drafts again, and then the command's files. */
export async function startEditor(): Promise<void> {
  watchPrograms();
  await keepDrafts().finally(() => {
    receiveServed(true);
    addEventListener('hashchange', () => receiveServed(false));
  });
}
