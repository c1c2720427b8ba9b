// crontab(5): jobs, and the variables that they run with. Nothing in a file says whether its jobs name a user, so in a
// system crontab the user is the first word of `command`. That is the rest of the line as written, `#` and `%` included.
import { type Column, fieldsIn, leadingQuote, REST, table, textCodec } from '../grammar/index.js';
import { field, separator, sequence, token } from '../lens/index.js';
import type { Syntax } from '../syntax/index.js';
import type { FormatAbout } from './about.js';

export const about = {
  id: 'crontab',
  label: 'crontab',
  fileName: 'crontab',
  names: /[._-]cron$|(?:^|[._-])crontab$|^crontab[._-]/,
  paths: /\/(?:cron\.d|crontabs)\/[^/]+$/,
  lines: /^\s*(?:[\d*][\d*,/~-]*\s+[\d*][\d*,/~-]*\s+(?:[\w*,/~-]+\s+){3}\S|@(?:reboot|\w+ly|midnight)\s+\S|\w+\s*=)/,
  signs: /^\s*(?:[\d*,/~-]+\s+){2}(?:[\w,/-]+\s+){0,2}\*|^@(?:reboot|(?:year|annual|month|week|dai|hour)ly|midnight)\s/,
  guess: { typical: /^\s*(?:[\d*,/~-]+\s+){3}|^@(?:reboot|\w+ly|midnight)\s/, commented: /^ ?(?:[\d*,/-]+\s+){5}\S/ },
} as const satisfies FormatAbout;

/** A list of values, ranges and steps, where `names` may stand for numbers. */
function time(name: string, expected: string, names = String.raw`\d`): Column {
  const pattern = new RegExp(String.raw`(?:[\d*~-]|${names})(?:[\d*~,/#L-]|${names})*`, 'i');
  return { name, value: token(pattern, undefined, expected) };
}

const command: Column = { name: 'command', value: token(new RegExp(REST), undefined, 'a command') };
const nicknamed = fieldsIn([{ name: 'schedule', value: token(/@\w+/, undefined, 'a word such as @daily') }, command]);

const quoting = textCodec(
  (text) => (/^"[^"]*"$|^'[^']*'$/.test(text) ? text.slice(1, -1) : text),
  (value, { old }) => {
    const quote = leadingQuote(old);
    return [
      quote === '' ? value !== '' && leadingQuote(value) === '' && value : quote + value + quote,
      `"${value}"`,
      `'${value}'`,
    ].filter((text) => text !== false && (leadingQuote(text) === '' || !value.includes(text[0]!)));
  },
);
const variable = sequence(
  field('name', token(/[A-Za-z_]\w*/, undefined, 'a variable')),
  separator(/[ \t]*=[ \t]*/, '='),
  field('value', token(new RegExp(`(?:${REST})?`), quoting)),
);

export const syntax = (): Syntax =>
  table({
    columns: [
      time('minute', 'a minute'),
      time('hour', 'an hour'),
      time('day', 'a day of the month', 'L'),
      time('month', 'a month', '(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*'),
      time('weekday', 'a day of the week', '(?:sun|mon|tue|wed|thu|fri|sat)[a-z]*'),
      command,
    ],
    otherRows: [nicknamed, variable],
    endsInText: true,
    usualRow: /^(?!.*\bcommand to (?:be )?(?:execute|run))(?:[\d*]|[A-Z_]+ ?=|@(?:reboot|\w+ly|midnight)\s)/,
  });
