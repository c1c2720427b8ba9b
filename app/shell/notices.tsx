import { X } from 'lucide-react';
import { useLayoutEffect, useRef } from 'react';
import { useAcrossEditors } from '../state/context.js';
import { dismiss } from '../state/notices.js';
import { openTabs, useShell } from '../state/shell.js';

export function Notices() {
  const notices = useShell((state) => state.notices);
  const reading = useAcrossEditors(() => openTabs().find((tab) => tab.reading)?.original.origin.name);
  const busy = useShell((state) => state.busy) ?? (reading && `Reading ${reading}…`);
  const ref = useRef<HTMLElement>(null);
  // Shown again with each notice, so that it lies above a dialog that was opened since.
  useLayoutEffect(() => {
    ref.current!.hidePopover();
    ref.current!.showPopover();
  }, [notices, busy]);

  return (
    <aside ref={ref} popover="manual" className="notices" aria-label="Notices" aria-live="polite">
      {busy && (
        <div className="notice" role="status">
          <progress aria-label={busy} /> {busy}
        </div>
      )}
      {notices.map(({ id, kind, message, action }) => (
        <div key={id} className={`notice ${kind}`} role={kind === 'failure' ? 'alert' : 'status'}>
          <p>{message}</p>
          {action && (
            <button
              className="button"
              onClick={() => {
                dismiss(id);
                action.run();
              }}
            >
              {action.label}
            </button>
          )}
          <button className="icon-button" aria-label="Dismiss" onClick={() => dismiss(id)}>
            <X size={14} />
          </button>
        </div>
      ))}
    </aside>
  );
}
