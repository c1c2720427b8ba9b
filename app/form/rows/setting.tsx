import { useId, useMemo, useState } from 'react';
import {
  type Control,
  controlFor,
  isMasked,
  matchesIn,
  plainControl,
  type Row,
  shownAt,
  summary,
} from '../../../core/form/index.js';
import { settingNameOf } from '../../../core/secrets/index.js';
import { INVISIBLE, visible } from '../../../core/text/index.js';
import { samePath } from '../../../core/tree/index.js';
import { useTab } from '../../state/context.js';
import { shownFile } from '../../state/tab.js';
import { AddIcon } from '../adding/add-button.js';
import { ControlView } from '../controls/control-view.js';
import { Expression } from '../controls/expression.js';
import { useField } from '../controls/use-field.js';
import { Name, RowHelp, useDescription, useHelp } from './about.js';
import { Readings, ValueTag } from './meaning.js';
import { Actions, Branches } from './menus.js';
import { SetButton } from './not-set.js';
import { RowNotes, useHasError } from './notes.js';

/** A single value: live, commented out, or only offered. One that is not set is set by its first change. */
export function SettingRow({ row }: { row: Row }) {
  const id = useId();
  const description = useDescription(row);
  const help = useHelp(row, description);
  const path = useMemo(() => row.path, [row]);
  const unset = row.slot ? undefined : row;
  const [plain, form, isNew] = useTab(
    (tab) => [tab.plain.has(row.id), tab.form, tab.review.changesByRow.has(row)] as const,
  );
  const field = useField(path, { description, anyType: plain, unset });
  const query = useTab((tab) => tab.query);
  const hasError = useHasError(row);
  const { value, text, refusal } = field;
  const blank = useTab(
    (tab) => !unset && tab.blanks.some((each) => samePath(each, path)) && text === shownAt(tab.original, path),
  );
  const name = row.slot
    ? settingNameOf(row.slot.place)
    : String(path.findLast((step) => typeof step === 'string') ?? '');
  // A key that has no value yet may become a map or a list.
  const { leaves, textKey } = form.file.syntax;
  const isCode = row.slot?.place.node.traits.expression;
  const vacant =
    !unset &&
    !isCode &&
    (textKey
      ? text === '' && !row.label.startsWith('@')
      : leaves === 'typed' && (value === null || (value === '' && isNew)));

  const masked = useTab((tab) => {
    const slot = !unset && shownFile(tab).tree.find(path);
    return slot && isMasked(shownFile(tab), slot);
  });

  // The control is not chosen again while it has the focus, so typing never replaces the field that is typed in.
  const [held, setHeld] = useState<Control>();
  const guess = useMemo(
    () =>
      held ??
      controlFor({
        name,
        value,
        shown: text,
        help,
        stated: { ...form.remarksOn(row), ...(masked && { secret: true }) },
        description,
      }),
    [held, masked, name, value, text, help, form, row, description],
  );
  const control = plain
    ? ({ kind: 'multiline' } as const)
    : guess.kind !== 'secret' && /[\r\n]/.test(text)
      ? plainControl(text)
      : guess;

  // A default is worth saying only where the control shows something else.
  const known = description?.default ?? form.remarksOn(row).default;
  const differs = known !== undefined && known !== null && String(known) !== text && guess.kind !== 'secret';
  const preset = differs ? summary(name, known) : undefined;

  return (
    <>
      <div className="about">
        <label htmlFor={id}>
          <Name row={row} description={description} />
        </label>
        {!unset && <ValueTag path={path} />}
        {preset !== undefined && (
          <span className="tag preset" title={preset}>
            default {preset}
          </span>
        )}
        {field.lookalike && (
          <span className="tag" title="It is written as a string, and is not read as a number or a boolean.">
            string
          </span>
        )}
        {!unset && <Branches row={row} description={description} />}
        <RowHelp row={row} description={description} id={`${id}-help`} />
      </div>
      <div
        className="value"
        data-match={(guess.kind !== 'secret' && matchesIn(text, query).length > 0) || undefined}
        onFocus={() => setHeld(guess)}
        onBlur={({ currentTarget, relatedTarget }) =>
          currentTarget.contains(relatedTarget) || refusal || setHeld(undefined)
        }
      >
        <div className={unset ? 'control unset' : blank ? 'control blank' : 'control'}>
          {isCode ? (
            <Expression row={row} text={text} id={id} />
          ) : (
            <ControlView
              control={control}
              field={field}
              name={row.label}
              input={{
                id,
                'aria-description': unset && (row.disabled ? 'Commented out in the file' : 'Not set'),
                ...(blank && { placeholder: 'Fill in' }),
                'aria-invalid': hasError || refusal !== undefined || undefined,
                'aria-describedby': `${id}-help ${id}-notes`,
              }}
            />
          )}
          {unset && <SetButton row={row} />}
          {vacant && <AddIcon row={row} />}
        </div>
        {blank && <p className="notes warning">Left out of the link: fill this in.</p>}
        {control.kind !== 'secret' && text.search(INVISIBLE) >= 0 && (
          <p className="notes warning">Holds invisible characters: {visible(text.slice(0, 200))}</p>
        )}
        <Readings row={row} secret={guess.kind === 'secret'} />
        <RowNotes row={row} id={`${id}-notes`} refusal={refusal} secret={guess.kind === 'secret'} />
      </div>
      {!unset && <Actions row={row} />}
    </>
  );
}
