import { ChevronDown } from 'lucide-react';
import type { ComponentType } from 'react';
import type { Control } from '../../../core/form/index.js';
import { readBoolean, spellBoolean } from '../../../core/tree/index.js';
import { Menu } from '../../ui/menu.js';
import { NotationAid } from '../notations/lazy.js';
import { Chips } from './chips.js';
import type { ControlProps } from './control-props.js';
import './controls.css';
import { NumberField, Quantity } from './numbers.js';
import { Secret } from './secret.js';

function Text({ control: { suggestions }, field, name, input }: ControlProps<'text'>) {
  return (
    <div className="field code">
      <input {...field.bind} {...input} />
      {suggestions.length > 0 && (
        <Menu
          label={`Suggestions for ${name}`}
          items={() =>
            suggestions.map((label) => ({ label, checked: label === field.text, run: () => field.type(label) }))
          }
        >
          <ChevronDown size={14} />
        </Menu>
      )}
    </div>
  );
}

function Multiline({ field, input }: ControlProps<'multiline'>) {
  return (
    <div className="field code multiline">
      <textarea {...field.bind} {...input} rows={Math.min(12, field.text.split('\n', 12).length)} />
    </div>
  );
}

function Switch({ field: { value, text, set, lookalike }, input }: ControlProps<'switch'>) {
  const flip = (on: boolean): void => set(typeof value === 'string' ? spellBoolean(on, value) : on);
  return (
    <div className="switch">
      <input
        {...input}
        type="checkbox"
        role="switch"
        checked={readBoolean(text) ?? false}
        onChange={(event) => flip(event.target.checked)}
      />
      <code>{lookalike ? `"${text}"` : text}</code>
    </div>
  );
}

function Select({ control: { choices }, field: { text, set }, input }: ControlProps<'select'>) {
  const labels = choices.map((choice) => String(choice ?? ''));
  return (
    <div className="field code">
      <select {...input} value={text} onChange={(event) => set(choices[labels.indexOf(event.target.value)] ?? null)}>
        {!labels.includes(text) && (
          <option disabled value={text}>
            {text || 'not set'}
          </option>
        )}
        {labels.map((label, i) => (
          <option key={i} value={label}>
            {String(choices[i])}
          </option>
        ))}
      </select>
    </div>
  );
}

function Colour({ field, name, input }: ControlProps<'colour'>) {
  const { text } = field;
  const full = /^#[\da-f]{3}$/i.test(text) ? text.replace(/\w/g, '$&$&') : text;
  const pick = (colour: string): void => field.type(/[A-F]/.test(text) ? colour.toUpperCase() : colour, true);
  return (
    <div className="field code">
      <input {...field.bind} {...input} />
      <input
        type="color"
        aria-label={`Pick a colour for ${name}`}
        value={/^#[\da-f]{6}$/i.test(full) ? full.toLowerCase() : '#000000'}
        onChange={(event) => pick(event.target.value)}
      />
    </div>
  );
}

/** The text is the value. What explains it, and helps to write it, loads later. */
function NotationField({ control: { notation }, field, name, input }: ControlProps<'notation'>) {
  return (
    <div className="field code">
      <input {...field.bind} {...input} />
      <NotationAid notation={notation} text={field.text} name={name} write={field.type} />
    </div>
  );
}

const VIEWS: { [Kind in Control['kind']]: ComponentType<ControlProps<Kind>> } = {
  text: Text,
  multiline: Multiline,
  switch: Switch,
  select: Select,
  colour: Colour,
  number: NumberField,
  quantity: Quantity,
  chips: Chips,
  notation: NotationField,
  secret: Secret,
};

export function ControlView(props: ControlProps) {
  const View = VIEWS[props.control.kind] as ComponentType<ControlProps>;
  return <View {...props} />;
}
