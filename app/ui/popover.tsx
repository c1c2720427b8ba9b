import { type ReactNode, useId, useLayoutEffect, useRef, useState } from 'react';
import { placeBeside } from './menu.js';
import './popover.css';

interface Props {
  readonly label: string;
  readonly icon: ReactNode;
  readonly className?: string;
  readonly children: ReactNode;
}

/** A button that opens a small panel. Escape, or a click elsewhere, closes it. */
export function Popover({ label, icon, className = '', children }: Props) {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const [open, setOpen] = useState(false);
  const panel = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (open) placeBeside(panel.current!, button.current!);
  }, [open]);
  return (
    <>
      <button ref={button} className="icon-button" aria-label={label} title={label} popoverTarget={id}>
        {icon}
      </button>
      <div
        ref={panel}
        id={id}
        popover="auto"
        role="group"
        aria-label={label}
        className={`popover ${className}`}
        onToggle={({ newState }) => setOpen(newState === 'open')}
      >
        {open && children}
      </div>
    </>
  );
}
