import { create } from 'zustand';
import { FormPane } from '../form/form-pane.js';
import { useTab } from '../state/context.js';
import { useShell } from '../state/shell.js';
import { nameOfTab } from '../state/tab.js';
import { TextPane } from '../text/text-pane.js';
import { Split } from '../ui/split.js';
import { useNarrow } from '../ui/use-narrow.js';
import { ErrorBoundary } from './error-boundary.js';
import { PANES } from './pane-tabs.js';
import { PlainText } from './plain-text.js';

/** The form's share of the width, in percent. It is the same for every file. */
const useFormShare = create(() => 60.5);

const form = (
  <ErrorBoundary partial>
    <FormPane />
  </ErrorBoundary>
);

function OnePane() {
  const pane = useShell((state) => state.pane);
  return (
    <div id="pane" className="one-pane" role="tabpanel" aria-label={`${PANES[pane]} view`}>
      {pane === 'form' ? form : <TextPane />}
    </div>
  );
}

const text = <TextPane />;

function TwoPanes() {
  const share = useFormShare();
  return <Split label="Width of the form" share={share} onChange={useFormShare.setState} left={form} right={text} />;
}

export function Workspace() {
  const name = useTab(nameOfTab);
  const plain = useTab((tab) => tab.original.format === 'text');
  const narrow = useNarrow();
  return (
    <main className="workspace">
      <h1 className="unseen">{name}</h1>
      {plain ? <PlainText /> : narrow ? <OnePane /> : <TwoPanes />}
    </main>
  );
}
