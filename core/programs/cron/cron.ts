// cron: crontab(5).
import { escaping } from '../escaping.js';
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'cron',
  label: 'cron',
  format: 'crontab',
  assumed: 'always',
} as const satisfies ProgramAbout;

export const data: ProgramData<'crontab'> = {
  // A variable holds for the jobs below it.
  order: [{ adding: /^[A-Za-z_]/, above: /^[^A-Za-z_]/ }],
  expansion: escaping({
    mark: '%',
    escape: '\\%',
    token: /\\?%/g,
    applies: ({ keys }) => keys.at(-1) === 'command',
    isStray: (_, before) => !/\bmailx?\s[^|;`(]*$/.test(before),
    explain: () => 'cron ends the command at the first %, and gives it the rest as its input.',
  }),
};
