import { X } from 'lucide-react';
import { useLayoutEffect, useRef } from 'react';
import { useAcrossEditors } from '../state/context.js';
import { dismiss } from '../state/notices.js';
import { openTabs, useShell } from '../state/shell.js';

const Busy = ({ label, cancel }: { label: string; cancel?: () => void }) => (
  <div className="notice" role="status">
    <progress aria-label={label} /> <p>{label}</p>
    {cancel && (
      <button className="button" onClick={cancel}>
        Cancel
      </button>
    )}
  </div>
);

export function Notices() {
  const notices = useShell((state) => state.notices);
  const reading = useAcrossEditors(() => openTabs().find((tab) => tab.reading)?.original.origin.name);
  const tasks = useShell((state) => state.tasks);
  const ref = useRef<HTMLElement>(null);
  // Shown again with each notice, so that it lies above a dialog that was opened since.
  useLayoutEffect(() => {
    ref.current!.hidePopover();
    ref.current!.showPopover();
  }, [notices, tasks, reading]);

  return (
    <aside ref={ref} popover="manual" className="notices" aria-label="Notices" aria-live="polite">
      {reading !== undefined && <Busy label={`Reading ${reading}…`} />}
      {tasks.map((task, i) => (
        <Busy key={i} {...task} />
      ))}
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
