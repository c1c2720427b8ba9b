// Two panes with a bar between them to drag. The libraries for this weigh more than a format and its grammar together.
import { type KeyboardEvent, type PointerEvent, type ReactNode, useRef } from 'react';
import './split.css';

interface Props {
  /** Names the bar. */
  readonly label: string;
  /** The left pane's share of the width, in percent. */
  readonly share: number;
  readonly onChange: (share: number) => void;
  readonly left: ReactNode;
  readonly right: ReactNode;
}

const [LEAST, MOST, STEP] = [25, 85, 5];

export function Split({ label, share, onChange, left, right }: Props) {
  const whole = useRef<HTMLDivElement>(null);
  const moveTo = (wanted: number): void => onChange(Math.min(MOST, Math.max(LEAST, wanted)));

  function onPointerMove({ currentTarget, pointerId, clientX }: PointerEvent): void {
    if (!currentTarget.hasPointerCapture(pointerId)) return;
    const { x, width } = whole.current!.getBoundingClientRect();
    moveTo((100 * (clientX - x)) / width);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const wanted = { ArrowLeft: share - STEP, ArrowRight: share + STEP, Home: LEAST, End: MOST }[event.key];
    if (wanted === undefined) return;
    event.preventDefault();
    moveTo(wanted);
  }

  return (
    <div
      ref={whole}
      className="split"
      style={{ gridTemplateColumns: `minmax(320px, ${share}%) 1px minmax(200px, 1fr)` }}
    >
      <div>{left}</div>
      <div
        className="splitter"
        role="separator"
        tabIndex={0}
        aria-label={label}
        aria-orientation="vertical"
        aria-valuemin={LEAST}
        aria-valuemax={MOST}
        aria-valuenow={Math.round(share)}
        onPointerDown={({ currentTarget, pointerId }) => currentTarget.setPointerCapture(pointerId)}
        onPointerMove={onPointerMove}
        onKeyDown={onKeyDown}
      />
      <div>{right}</div>
    </div>
  );
}
