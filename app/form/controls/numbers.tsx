// Numbers are typed into text fields: a number field would round big ones, drop `1.10`'s zero and obey the mouse wheel.
import { Minus, Plus } from 'lucide-react';
import { type KeyboardEvent, useState } from 'react';
import { QUANTITY } from '../../../core/form/index.js';
import type { ControlProps } from './control-props.js';
import { continuesWord } from './use-field.js';

export function NumberField({
  control: { minimum = -Infinity, maximum = Infinity, unit },
  field,
  name,
  input,
}: ControlProps<'number'>) {
  const whole = /^-?\d+$/.test(field.text);
  function step(by: 1n | -1n): void {
    const next = BigInt(field.text) + by;
    if (by > 0 ? next <= maximum : next >= minimum) field.type(String(next), true);
  }
  function onKeyDown(event: KeyboardEvent): void {
    if (
      !whole ||
      event.altKey ||
      event.nativeEvent.isComposing ||
      (event.key !== 'ArrowUp' && event.key !== 'ArrowDown')
    )
      return;
    event.preventDefault();
    step(event.key === 'ArrowUp' ? 1n : -1n);
  }
  return (
    <div className="field code">
      <input {...field.bind} {...input} onKeyDown={onKeyDown} />
      {unit && <span className="aside">{unit}</span>}
      {whole && (
        <span className="steppers">
          <button className="icon-button" tabIndex={-1} aria-label={`Decrease ${name}`} onClick={() => step(-1n)}>
            <Minus size={12} />
          </button>
          <button className="icon-button" tabIndex={-1} aria-label={`Increase ${name}`} onClick={() => step(1n)}>
            <Plus size={12} />
          </button>
        </span>
      )}
    </div>
  );
}

/** An amount beside its unit. Text that is no amount, such as `2G` or `-1`, is written as it is typed. */
export function Quantity({ control: { units, bare }, field, name, input }: ControlProps<'quantity'>) {
  const [, amount, gap = '', unit = ''] = QUANTITY.exec(field.text) ?? [];
  const [typing, setTyping] = useState<{ text: string; written: string; suffix: string }>();
  const live = typing?.written === field.text ? typing : undefined;
  const suffix = live?.suffix ?? gap + unit;
  const shown = live?.text ?? amount ?? field.text;
  const isAmount = (text: string): boolean => /^\d+(?:\.\d*)?$/.test(text);
  const shownUnit = isAmount(shown) || shown === '' ? suffix.trim() : undefined;

  return (
    <div className="field code">
      <input
        {...field.bind}
        {...input}
        value={shown}
        onChange={(event) => {
          const text = event.target.value;
          const written = isAmount(text) ? text + suffix : text;
          setTyping({ text, written, suffix });
          field.type(written, continuesWord(event));
        }}
        onBlur={() => {
          setTyping(undefined);
          field.bind.onBlur();
        }}
      />
      {shownUnit !== undefined && (
        <select
          className="unit"
          aria-label={`Unit of ${name}`}
          value={shownUnit}
          onChange={(event) => field.type(shown + gap + event.target.value)}
        >
          {[...new Set([...units, shownUnit])].map((each) => (
            <option key={each} value={each}>
              {each || bare}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}
