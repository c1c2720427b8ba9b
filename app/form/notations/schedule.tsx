import cronstrue from 'cronstrue';
import { CalendarClock } from 'lucide-react';
import { scheduleFault, SCHEDULES } from '../../../core/form/index.js';
import { Menu } from '../../ui/menu.js';
import type { AidProps } from './aid-props.js';

export function Presets({ text, name, write }: AidProps) {
  const items = () =>
    SCHEDULES.map(([label, schedule]) => ({
      label,
      hint: schedule,
      checked: schedule === text,
      run: () => write(schedule),
    }));
  return (
    <Menu label={`Presets for ${name}`} items={items}>
      <CalendarClock size={14} />
    </Menu>
  );
}

function scheduleInWords(schedule: string): string | undefined {
  try {
    return cronstrue
      .toString(schedule, { use24HourTimeFormat: true, verbose: true })
      .replace(/, every hour, every day$|(?<=minutes?), every day$/, '');
  } catch {
    // Half-typed text, and words that only some programs know, get no sentence.
    return undefined;
  }
}

/** A schedule in words, or what is wrong with it. */
export function ScheduleWords({ text }: { text: string }) {
  const fault = scheduleFault(text);
  const words = fault?.message ?? scheduleInWords(text);
  return (
    <span className={fault ? 'aside failure' : 'aside'} role={fault && 'alert'} title={words}>
      {words}
    </span>
  );
}

export function ScheduleAid(props: AidProps) {
  return (
    <>
      {!props.brief && <ScheduleWords text={props.text} />}
      <Presets {...props} />
    </>
  );
}
