import { useShell } from '../state/shell.js';

export const PANES = { form: 'Form', text: 'Text' } as const;

/** Chooses the pane where there is room for only one. */
export function PaneTabs() {
  const pane = useShell((state) => state.pane);
  return (
    <div className="pane-tabs" role="tablist" aria-label="View">
      {(['form', 'text'] as const).map((each) => (
        <button
          key={each}
          role="tab"
          aria-selected={pane === each}
          aria-controls="pane"
          onClick={() => useShell.setState({ pane: each })}
        >
          {PANES[each]}
        </button>
      ))}
    </div>
  );
}
