import { type ComponentType, Suspense, useEffect } from 'react';
import { create } from 'zustand';
import { Intake } from '../files/intake.js';
import { useArriving } from '../files/receive.js';
import { messageOf, warn } from '../state/notices.js';
import { useApp } from '../state/store.js';
import { ErrorBoundary } from './error-boundary.js';
import { loadEditor, useEditor } from './load-editor.js';
import { Notices } from './notices.js';
import './shell.css';

// Not `lazy`: React holds back what replaces a fallback for 300 ms, and this is the first paint.
const useLoaded = create<{ Editor?: ComponentType }>(() => ({}));

async function bringEditor(): Promise<void> {
  const { Editor, entrances, startEditor } = await import('./editor.js');
  useLoaded.setState({ Editor });
  useEditor.setState({ entrances });
  await startEditor().finally(() => useEditor.setState({ restored: true }));
}

useEditor.subscribe(({ wanted }, before) => {
  if (wanted && !before.wanted)
    bringEditor().catch((error: unknown) => warn(`The editor did not load. ${messageOf(error)}`));
});

export function App() {
  const screen = useApp((state) => state.screen);
  const dialog = useApp((state) => state.dialog);
  const { Editor } = useLoaded();
  const isIdle = !useArriving() && !screen && !dialog;
  useEffect(() => {
    if (isIdle) void loadEditor();
  }, [isIdle]);

  return (
    <>
      <ErrorBoundary>
        <Suspense>{screen}</Suspense>
        <Suspense>{dialog}</Suspense>
      </ErrorBoundary>
      {Editor && <Editor />}
      {(Editor || screen || dialog) && <Intake />}
      <Notices />
    </>
  );
}
