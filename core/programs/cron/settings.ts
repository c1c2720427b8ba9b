// cron cannot be asked about its fields, so all of this is from crontab(5).
import { Settings } from '../settings/settings.js';
import type { ValueKind } from '../settings/value-kinds.js';

/** A list of numbers, ranges and steps. The format has already checked its characters. */
const TIMES: ValueKind = {
  noun: 'numbers, ranges and steps',
  pattern: /^/,
  fault(text, { min = 0, max = 0 }) {
    if (/\/0+(?!\d)/.test(text)) return { code: 'bad-value', reason: 'cannot have a step of 0.' };
    const wrong = text.match(/(?<![\d/#])\d+/g)?.find((digits) => Number(digits) < min || Number(digits) > max);
    return wrong === undefined
      ? undefined
      : { code: 'out-of-range', reason: `runs from ${min} to ${max}, and has no ${wrong}.` };
  },
  measure: () => undefined,
};

const help = `
minute: The minutes at which the job runs. * is every one, and */5 every fifth.
hour: The hours in which the job runs, from 0 to 23.
day: The days of the month. If the weekday is restricted too, either one is enough.
month: The months in which the job runs, as numbers or as jan to dec.
weekday: The days of the week, as numbers or as mon to sun. 0 and 7 are both Sunday.
schedule: A word in place of the five time fields. @reboot runs the job when the machine starts.
command: What the shell runs. In a system crontab, the user to run it as comes first.
name: An environment variable for the jobs below.
value: The variable's value. Other variables in it are not expanded.
MAILTO: Who is mailed the output of the jobs below. If it is empty, nobody is.
MAILFROM: The sender of those mails.
SHELL: The shell that runs the commands.
PATH: The folders in which commands are looked for. cron's own list is short.
HOME: The home folder that the jobs see.
CRON_TZ: The time zone of the schedules below. Debian's cron ignores it.
RANDOM_DELAY: Delays the jobs below by up to this many minutes. Debian's cron ignores it.
`;

export const settings = new Settings({
  label: 'cron',
  facts: [
    { name: 'minute', type: 'times', min: 0, max: 59 },
    { name: 'hour', type: 'times', min: 0, max: 23 },
    { name: 'day', type: 'times', min: 1, max: 31 },
    { name: 'month', type: 'times', min: 1, max: 12 },
    { name: 'weekday', type: 'times', min: 0, max: 7 },
    {
      name: 'schedule',
      choices: '@reboot|@hourly|@daily|@weekly|@monthly|@yearly',
      also: '@annually|@midnight|@noauto|@every_minute|@every_second',
    },
    ...'command name value MAILTO MAILFROM SHELL PATH HOME CRON_TZ RANDOM_DELAY'.split(' ').map((name) => ({ name })),
  ],
  help,
  types: { times: TIMES },
  // FreeBSD takes a number of seconds.
  takesChoice: (text) => /^@\d+$/.test(text),
  link: () => 'https://man7.org/linux/man-pages/man5/crontab.5.html',
  // A variable's value is explained by its name.
  namesFor(key, { parent }) {
    const variable = key === 'value' ? parent?.children.find((field) => field.key === 'name')?.value : undefined;
    return typeof variable === 'string' && /^[A-Z]/.test(variable) ? [variable, key] : [key];
  },
});
