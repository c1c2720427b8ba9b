import { lazy, Suspense, useEffect, useMemo } from 'react';
import { Intake } from '../files/intake.js';
import { listedPathOf, useFolder } from '../folder/store.js';
import { SchemaInput } from '../schema/schema-input.js';
import { activeTab, useApp } from '../state/store.js';
import { TabContext } from '../state/use-tab.js';
import { TemplateInputs } from '../upgrade/template-inputs.js';
import './app.css';
import { ErrorBoundary } from './error-boundary.js';
import { Header } from './header.js';
import { Notices } from './notices.js';
import './shell.css';
import { onShortcut, onHistoryInput } from './shortcuts.js';
import { StartPage } from './start-page.js';
import { StatusBar } from './status-bar.js';
import { Workspace } from './workspace.js';

const FolderPanel = lazy(async () => ({ default: (await import('../folder/folder-panel.js')).FolderPanel }));
const FileNotes = lazy(async () => ({ default: (await import('../folder/file-notes.js')).FileNotes }));
const UpgradeOffers = lazy(async () => ({ default: (await import('../upgrade/offers.js')).UpgradeOffers }));

function Editor() {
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

export function App() {
  const screen = useApp((state) => state.screen);
  const dialog = useApp((state) => state.dialog);
  useEffect(() => {
    const listening = new AbortController();
    addEventListener('keydown', onShortcut, { capture: true, signal: listening.signal });
    addEventListener('beforeinput', onHistoryInput, { capture: true, signal: listening.signal });
    return () => listening.abort();
  }, []);

  return (
    <>
      <ErrorBoundary>
        <Suspense>{screen ?? <Editor />}</Suspense>
        <Suspense>{dialog}</Suspense>
      </ErrorBoundary>
      <Intake />
      <SchemaInput />
      <TemplateInputs />
      <Notices />
    </>
  );
}
