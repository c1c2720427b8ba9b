// cron: crontab(5).
import type { ProgramAbout, ProgramData } from '../program.js';

export const about = {
  id: 'cron',
  label: 'cron',
  format: 'crontab',
  assumed: 'always',
} as const satisfies ProgramAbout;

export const data: ProgramData<'crontab'> = {};
