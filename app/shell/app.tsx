import { type ComponentType, Suspense, useEffect } from 'react';
import { create } from 'zustand';
import { DropAndPaste, FileInputs } from '../files/intake.js';
import { useArriving } from '../files/receive.js';
import { messageOf, warn } from '../state/notices.js';
import { closeDialog, closeScreen, useShell } from '../state/shell.js';
import { ErrorBoundary } from './error-boundary.js';
import { loadWorkbench, useWorkbench } from './load-workbench.js';
import { Notices } from './notices.js';
import { Requested, type Views } from './requested.js';
import './shell.css';

// Not `lazy`: React holds back what replaces a fallback for 300 ms, and this is the first paint.
const useLoaded = create<{ Workbench?: ComponentType }>(() => ({}));

/** What a newcomer may meet before the workbench is loaded. The other dialogs and screens are in views.ts. */
const VIEWS: Views<'setup' | 'unlock'> = {
  setup: async () => (await import('../setup/open-setup.js')).SetupScreen,
  unlock: async () => (await import('../share/receive.js')).UnlockLink,
};

async function bringWorkbench(): Promise<void> {
  const { Workbench, entrances, startWorkbench } = await import('./workbench.js');
  useLoaded.setState({ Workbench });
  useWorkbench.setState({ entrances });
  await startWorkbench().finally(() => useWorkbench.setState({ restored: true }));
}

useWorkbench.subscribe(({ wanted }, before) => {
  if (wanted && !before.wanted)
    bringWorkbench().catch((error: unknown) => warn(`The editor did not load. ${messageOf(error)}`));
});

const Loading = () => (
  <main className="loading">
    <h1 className="unseen">Confweave</h1>
    <progress aria-label="Loading" />
  </main>
);

export function App() {
  const screen = useShell((state) => state.screen);
  const dialog = useShell((state) => state.dialog);
  const { Workbench } = useLoaded();
  const isIdle = !useArriving() && !screen && !dialog;
  useEffect(() => {
    if (isIdle) void loadWorkbench();
  }, [isIdle]);

  return (
    <>
      <ErrorBoundary>
        <Suspense>
          <Requested request={screen} views={VIEWS} close={closeScreen} />
          <Requested request={dialog} views={VIEWS} close={closeDialog} />
        </Suspense>
      </ErrorBoundary>
      {Workbench ? <Workbench /> : !screen && <Loading />}
      {(Workbench || screen || dialog) && <FileInputs />}
      <DropAndPaste />
      <Notices />
    </>
  );
}
