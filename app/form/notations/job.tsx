// The parts that a scheduled job has beyond the cells of its line.
import { type ChangeEvent, useMemo, useState } from 'react';
import { type Row, splitUser, TIME_COLUMNS } from '../../../core/form/index.js';
import { isMap } from '../../../core/tree/index.js';
import { useEditor, useTab } from '../../state/context.js';
import { shownFile } from '../../state/tab.js';
import { perform } from '../commands.js';
import { continuesWord, useField } from '../controls/use-field.js';
import './notations.css';
import { Presets, ScheduleWords } from './schedule.js';

export function ScheduleOfJob({ row }: { row: Row }) {
  const editor = useEditor();
  const { path } = row;
  const job = useTab((tab) => row.disabled?.value ?? shownFile(tab).get(path));
  if (!isMap(job)) return null;
  const text = String(job.schedule ?? TIME_COLUMNS.map((column) => job[column]).join(' '));
  const write = (schedule: string): void => {
    const times = Object.fromEntries(schedule.split(' ').map((word, i) => [TIME_COLUMNS[i]!, word]));
    perform(editor, {
      edits: [{ op: 'set', path, value: { ...times, command: (job as { command: string }).command } }],
      path,
    });
  };
  return (
    <>
      {row.slot && <Presets text={text} name={`line ${row.label}`} write={write} />}
      <ScheduleWords text={text} />
    </>
  );
}

/** In a system crontab the value `command` starts with a user. Each gets a cell, and neither may take the other's place. */
export function UserAndCommand({ row }: { row: Row }) {
  const path = useMemo(() => [...row.path, 'command'], [row]);
  const { bind, text, value, type } = useField(path, { unset: row.disabled && row });
  const [typing, setTyping] = useState<{ parts: string[]; before: string; over: string }>();
  const live = typing?.over === text ? typing : undefined;
  const parts = live?.parts ?? splitUser(text);
  const isWhole = ([user = '', , command = '']: readonly string[]): boolean => /^\S+$/.test(user) && /\S/.test(command);

  function change(index: number, event: ChangeEvent<HTMLInputElement>): void {
    const [next, before] = [parts.with(index, event.target.value), live?.before ?? String(value)];
    const over = isWhole(next) ? next.join('') : before;
    setTyping({ parts: next, before, over });
    type(over, continuesWord(event));
  }

  const cell = (name: string, index: number) => (
    <span className="column" data-short={index === 0 || undefined}>
      <span className="caption">{name}</span>
      <span className="field code">
        <span className="cell" data-path={index > 0 && row.slot ? JSON.stringify(path) : undefined}>
          <input
            {...bind}
            value={parts[index]}
            aria-label={`${name} of line ${row.label}`}
            aria-invalid={!isWhole(parts) || undefined}
            title={isWhole(parts) ? undefined : 'A job needs one user and a command. Not written.'}
            onPaste={undefined}
            onChange={(event) => change(index, event)}
            onBlur={() => (isWhole(parts) && setTyping(undefined), bind.onBlur())}
          />
        </span>
      </span>
    </span>
  );
  return (
    <>
      {cell('user', 0)}
      {cell('command', 2)}
    </>
  );
}
