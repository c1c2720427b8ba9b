import { useId, useMemo, useState } from 'react';
import { type Control, controlFor, plainControl, type Row } from '../../../core/form/index.js';
import { nameOf } from '../../../core/secrets/index.js';
import { INVISIBLE, visible } from '../../../core/text/index.js';
import { useTab } from '../../state/use-tab.js';
import { ControlView } from '../controls/control-view.js';
import { useField } from '../controls/use-field.js';
import { Help, Name, useDescription, useHelp } from './about.js';
import { Actions, Branches } from './menus.js';
import { Notes, useHasError } from './notes.js';

export function SettingRow({ row }: { row: Row }) {
  const id = useId();
  const description = useDescription(row);
  const help = useHelp(row, description);
  const path = useMemo(() => row.path, [row]);
  const plain = useTab((tab) => tab.plain.has(row.id));
  const field = useField(path, description, plain);
  const hasError = useHasError(row);
  const { value, text, refusal } = field;

  // The control is not chosen again while it has the focus, so typing never replaces the field that is typed in.
  const [held, setHeld] = useState<Control>();
  const guess = useMemo(
    () => held ?? controlFor({ name: nameOf(row.slot!.place), value, help, description }),
    [held, row, value, help, description],
  );
  const control = plain
    ? ({ kind: 'multiline' } as const)
    : guess.kind !== 'secret' && /[\r\n]/.test(text)
      ? plainControl(text)
      : guess;

  return (
    <>
      <div className="about">
        <label htmlFor={id}>
          <Name row={row} description={description} />
        </label>
        {field.lookalike && (
          <span className="tag" title="It is written as a string, and is not read as a number or a boolean.">
            string
          </span>
        )}
        <Branches row={row} description={description} />
        <Help text={help} id={`${id}-help`} />
      </div>
      <div
        className="value"
        onFocus={() => setHeld(guess)}
        onBlur={({ currentTarget, relatedTarget }) =>
          currentTarget.contains(relatedTarget) || refusal || setHeld(undefined)
        }
      >
        <ControlView
          control={control}
          field={field}
          name={row.label}
          input={{
            id,
            'aria-invalid': hasError || refusal !== undefined || undefined,
            'aria-describedby': `${id}-help ${id}-notes`,
          }}
        />
        {control.kind !== 'secret' && text.search(INVISIBLE) >= 0 && (
          <p className="notes warning">Holds invisible characters: {visible(text.slice(0, 200))}</p>
        )}
        <Notes row={row} id={`${id}-notes`} refusal={refusal} secret={guess.kind === 'secret'} />
      </div>
      <Actions row={row} />
    </>
  );
}
