// anacrontab(5): jobs, and the variables that they run with. A value and a command are the rest of the line as written.
import { escapedWord, foldedWords, REST, table } from '../../grammar/index.js';
import { field, separator, sequence, token } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'anacrontab',
  label: 'anacrontab',
  fileName: 'anacrontab',
  names: /^anacrontab$/,
} as const satisfies FormatAbout;

const variable = sequence(
  field('name', token(/[A-Za-z_]\w*/, undefined, 'a variable')),
  separator(/[ \t]*=/, '='),
  field('value', token(new RegExp(String.raw`(?:[ \t]*${REST})?`))),
);

export const syntax = (): Syntax =>
  table({
    columns: [
      { name: 'period', value: token(/\d+|@[a-z]+/, undefined, 'days, or a word such as @monthly') },
      { name: 'delay', value: token(/\d+/, undefined, 'minutes') },
      { name: 'job' },
      { name: 'command', value: foldedWords(escapedWord(), 'a command') },
    ],
    otherRows: [variable],
    usualRow: /^(?:[\d@]|[A-Z_]+=)/,
    endsInText: true,
  });
