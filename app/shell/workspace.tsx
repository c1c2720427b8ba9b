import { Group, Panel, Separator } from 'react-resizable-panels';
import { FormPane } from '../form/form-pane.js';
import { useApp } from '../state/store.js';
import { nameOfTab } from '../state/tab.js';
import { useTab } from '../state/use-tab.js';
import { TextPane } from '../text/text-pane.js';
import { useNarrow } from '../ui/use-narrow.js';
import { ErrorBoundary } from './error-boundary.js';
import { PlainText } from './plain-text.js';

const PANES = { form: 'Form', text: 'Text' } as const;

/** The form's share of the width, in percent. It is the same for every file. */
const split = { form: 60.5 };
const keepSplit = ({ form = split.form }: Record<string, number>): void => void (split.form = form);

const form = (
  <ErrorBoundary partial>
    <FormPane />
  </ErrorBoundary>
);

function OnePane() {
  const pane = useApp((state) => state.pane);
  return (
    <>
      <div className="pane-tabs" role="tablist" aria-label="View">
        {(['form', 'text'] as const).map((each) => (
          <button
            key={each}
            role="tab"
            aria-selected={pane === each}
            aria-controls="pane"
            onClick={() => useApp.setState({ pane: each })}
          >
            {PANES[each]}
          </button>
        ))}
      </div>
      <div id="pane" className="one-pane" role="tabpanel" aria-label={`${PANES[pane]} view`}>
        {pane === 'form' ? form : <TextPane />}
      </div>
    </>
  );
}

export function Workspace() {
  const name = useTab(nameOfTab);
  const plain = useTab((tab) => tab.original.format === 'text');
  const narrow = useNarrow();
  return (
    <main className="workspace">
      <h1 className="unseen">{name}</h1>
      {plain ? (
        <PlainText />
      ) : narrow ? (
        <OnePane />
      ) : (
        <Group defaultLayout={{ form: split.form, text: 100 - split.form }} onLayoutChanged={keepSplit}>
          <Panel id="form" minSize={320}>
            {form}
          </Panel>
          <Separator className="splitter" aria-label="Width of the form" />
          <Panel id="text" minSize={200}>
            <TextPane />
          </Panel>
        </Group>
      )}
    </main>
  );
}
