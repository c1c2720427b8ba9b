import { Check } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useLayoutEffect, useRef, useState } from 'react';
import './menu.css';

export interface MenuItem {
  readonly label: string;
  /** A key or a note, shown at the right. */
  readonly hint?: string;
  readonly checked?: boolean;
  /** Starts a new group. */
  readonly apart?: boolean;
  run(): void;
}

interface Props {
  /** Names the button, where its content does not. */
  readonly label?: string;
  readonly className?: string;
  /** Asked when the menu opens. */
  readonly items: () => readonly (MenuItem | false | undefined)[];
  readonly children: ReactNode;
}

const MARGIN = 6;

/** Puts an open popover below its button, or above it where there is no room. */
export function placeBeside(popover: HTMLElement, button: HTMLElement): void {
  const anchor = button.getBoundingClientRect();
  const below = anchor.bottom + MARGIN + popover.offsetHeight < innerHeight;
  popover.style.top = `${Math.max(MARGIN, below ? anchor.bottom + 2 : anchor.top - popover.offsetHeight - 2)}px`;
  popover.style.left = `${Math.max(MARGIN, Math.min(anchor.right, innerWidth - MARGIN) - popover.offsetWidth)}px`;
}

/** A button that opens a list of commands. */
export function Menu({ label, className = 'icon-button', items, children }: Props) {
  const button = useRef<HTMLButtonElement>(null);
  const popup = useRef<HTMLDivElement>(null);
  const [shown, setShown] = useState<MenuItem[]>();

  useLayoutEffect(() => {
    const menu = popup.current;
    if (!menu) return;
    menu.showPopover();
    placeBeside(menu, button.current!);
    (menu.querySelector<HTMLElement>('[aria-checked=true]') ?? menu.querySelector('button'))?.focus();
  }, [shown]);

  function close(): void {
    setShown(undefined);
    button.current?.focus();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const all = [...popup.current!.querySelectorAll('button')];
    const at = all.indexOf(document.activeElement as HTMLButtonElement);
    const step = { ArrowDown: (at + 1) % all.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    const named = (item: HTMLElement): boolean =>
      event.key.length === 1 && item.innerText.toLowerCase().startsWith(event.key);
    const next = step === undefined ? [...all.slice(at + 1), ...all].find(named) : all.at(step);
    event.stopPropagation();
    if (event.key === 'Escape' || event.key === 'Tab') close();
    else if (next) next.focus();
    else return;
    event.preventDefault();
  }

  return (
    <>
      <button
        ref={button}
        type="button"
        className={className}
        aria-label={label}
        aria-haspopup="menu"
        aria-expanded={shown !== undefined}
        onClick={() => setShown(shown ? undefined : items().filter((item) => !!item))}
      >
        {children}
      </button>
      {shown && (
        <div
          ref={popup}
          popover="manual"
          role="menu"
          className="menu"
          aria-label={label}
          onKeyDown={onKeyDown}
          onBlur={({ currentTarget, relatedTarget }) =>
            currentTarget.contains(relatedTarget) || relatedTarget === button.current || setShown(undefined)
          }
        >
          {shown.map(({ label, hint, checked, apart, run }, i) => (
            <button
              key={i}
              type="button"
              role={checked === undefined ? 'menuitem' : 'menuitemradio'}
              aria-checked={checked}
              className={apart ? 'apart' : undefined}
              // Safari does not focus a clicked button, and the menu would close before the click.
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => {
                close();
                run();
              }}
            >
              {label}
              {checked ? <Check size={14} /> : hint && <span aria-hidden>{hint}</span>}
            </button>
          ))}
        </div>
      )}
    </>
  );
}
