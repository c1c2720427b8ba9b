import { ArrowDown, ArrowUp, Trash2 } from 'lucide-react';
import { type ChangeEvent, type ReactNode, useId } from 'react';

interface TextInputProps {
  readonly label: string;
  readonly value: string | undefined;
  readonly onChange: (value: string) => void;
  readonly placeholder?: string | undefined;
  readonly multiline?: boolean;
  readonly code?: boolean;
  readonly fault?: string | undefined;
}

export function TextInput({ label, value = '', onChange, placeholder, multiline, code, fault }: TextInputProps) {
  const id = useId();
  const shared = {
    id,
    value,
    placeholder,
    spellCheck: !code,
    'aria-invalid': fault !== undefined,
    onChange: ({ target }: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => onChange(target.value),
  };
  return (
    <div className="labelled">
      <label htmlFor={id}>{label}</label>
      <div className={code ? 'field code' : 'field'}>
        {multiline ? <textarea {...shared} /> : <input {...shared} autoComplete="off" />}
      </div>
      {fault && (
        <p className="failure" role="alert">
          {fault}
        </p>
      )}
    </div>
  );
}

interface ChooseProps {
  readonly label: string;
  readonly value: string;
  readonly onChange: (value: string) => void;
  readonly children: ReactNode;
}

export function Choose({ label, value, onChange, children }: ChooseProps) {
  const id = useId();
  return (
    <div className="labelled">
      <label htmlFor={id}>{label}</label>
      <div className="field">
        <select id={id} value={value} onChange={({ target }) => onChange(target.value)}>
          {children}
        </select>
      </div>
    </div>
  );
}

interface ArrangeProps<T> {
  readonly name: string;
  /** What results from each button; undefined where that cannot be done. */
  readonly moved: (by: -1 | 1) => T | undefined;
  readonly removed: () => T;
  readonly onChange: (result: T) => void;
}

export function Arrange<T>({ name, moved, removed, onChange }: ArrangeProps<T>) {
  function move(by: -1 | 1): void {
    const result = moved(by);
    if (result) onChange(result);
    // A question that goes into another step is mounted anew, and would lose the focus.
    const label = `Move ${name} ${by < 0 ? 'up' : 'down'}`;
    requestAnimationFrame(() => {
      if (document.activeElement === document.body)
        document.querySelector<HTMLElement>(`[aria-label="${CSS.escape(label)}"]`)?.focus();
    });
  }
  return (
    <div className="arrange">
      <button
        className="icon-button"
        aria-label={`Move ${name} up`}
        aria-disabled={!moved(-1)}
        onClick={() => move(-1)}
      >
        <ArrowUp size={15} />
      </button>
      <button
        className="icon-button"
        aria-label={`Move ${name} down`}
        aria-disabled={!moved(1)}
        onClick={() => move(1)}
      >
        <ArrowDown size={15} />
      </button>
      <button className="icon-button" aria-label={`Remove ${name}`} onClick={() => onChange(removed())}>
        <Trash2 size={14} />
      </button>
    </div>
  );
}
