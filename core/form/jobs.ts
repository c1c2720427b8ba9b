// Tables of scheduled jobs: five columns that say when, and a command.
import type { ConfigFile } from '../document/index.js';

export const TIME_COLUMNS: readonly string[] = ['minute', 'hour', 'day', 'month', 'weekday'];

export const SCHEDULES: readonly (readonly [label: string, schedule: string])[] = [
  ['Every minute', '* * * * *'],
  ['Every 5 minutes', '*/5 * * * *'],
  ['Every 15 minutes', '*/15 * * * *'],
  ['Every hour', '0 * * * *'],
  ['Every night at 03:00', '0 3 * * *'],
  ['Weekdays at 08:00', '0 8 * * 1-5'],
  ['Sundays at 03:00', '0 3 * * 0'],
  ['Monthly, on the 1st', '0 3 1 * *'],
];

export const holdsJobs = ({ syntax }: ConfigFile): boolean =>
  TIME_COLUMNS.every((column) => syntax.columns?.includes(column));

const commandsIn = ({ tree }: ConfigFile): string[] =>
  tree.top.node.children.flatMap(({ children }) =>
    children.filter(({ key }) => key === 'command').map(({ value }) => String(value)),
  );

/** Whether each job names its user, as those of the system do. The file's place tells, or else its jobs. */
export function namesUsers(file: ConfigFile): boolean {
  if (!holdsJobs(file)) return false;
  const { name } = file.origin;
  if (/(?:^|\/)(?:etc\/crontab$|cron\.d\/)/.test(name)) return true;
  if (/(?:^|\/)crontabs\//.test(name)) return false;
  const commands = commandsIn(file);
  return (
    commands.every((command) => /^[a-z_][\w-]*\s+\S/.test(command)) &&
    commands.some((command) => /^(?:root|www-data|nobody|postgres)\s/.test(command))
  );
}

/** The user, the blanks after it, and the rest of a command that starts with a user. */
export function splitUser(command: string): [user: string, gap: string, rest: string] {
  const [, user = '', gap = '', rest = ''] = /^(\S*)(\s*)(.*)$/s.exec(command)!;
  return [user, gap || ' ', rest];
}

/** The user of the last job, with the blanks after it. */
export const lastUserIn = (file: ConfigFile): [user: string, gap: string, rest: string] =>
  splitUser(commandsIn(file).at(-1) ?? 'root');
