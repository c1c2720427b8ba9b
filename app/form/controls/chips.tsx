import { Plus, X } from 'lucide-react';
import { useRef } from 'react';
import { flushSync } from 'react-dom';
import type { ControlProps } from './control-props.js';

/** A list inside one string. It reads as chips, and is the plain text again while it has the focus. */
export function Chips({ control: { separator }, field, name, input }: ControlProps<'chips'>) {
  const ref = useRef<HTMLInputElement>(null);
  const items = field.text.split(separator);
  const without = (index: number): string => items.toSpliced(index, 1).join(separator);

  function addItem(): void {
    ref.current!.focus();
    // The separator is not written until an item follows it.
    flushSync(() => field.show(field.text + separator));
    ref.current!.setSelectionRange(ref.current!.value.length, ref.current!.value.length);
  }

  return (
    <div
      className="field code chips joined"
      onClick={({ target }) => (target as Element).closest('button') ?? ref.current!.focus()}
    >
      <input ref={ref} {...field.bind} {...input} />
      {items.map((item, i) => (
        <span key={i} className="chip">
          <code>{item}</code>
          <button tabIndex={-1} aria-label={`Remove ${item} from ${name}`} onClick={() => field.type(without(i))}>
            <X size={12} />
          </button>
        </span>
      ))}
      <button className="icon-button" tabIndex={-1} aria-label={`Add to ${name}`} onClick={addItem}>
        <Plus size={14} />
      </button>
    </div>
  );
}
