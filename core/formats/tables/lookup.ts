// A pattern and its result on each line, as in Postfix's lookup tables (postmap(1)).
// An indented line continues the one above, and comments are whole lines.
import { EOL, fieldsIn, foldedWords, rowsTable } from '../../grammar/index.js';
import { token } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'lookup',
  label: 'Lookup table',
  fileName: 'header_checks',
  names: /^(?:header|body)_checks$/,
  paths: /\/postfix\/(?:virtual|transport|generic|\w*(?:access|canonical))$/,
} as const satisfies FormatAbout;

/** A regular expression between slashes may hold blanks. */
const PATTERN = /!?\/(?:[^/\\\r\n]|\\.)*\/[imx]*(?!\S)|[^\s#]\S*/;
const BREAK = String.raw`[ \t]*${EOL}[ \t]+(?![ \t#])`;

const row = fieldsIn([
  { name: 'pattern', value: token(PATTERN, undefined, 'a pattern') },
  { name: 'result', value: foldedWords(String.raw`[^ \t\r\n]+`, 'a result', BREAK), optional: true },
]);

export const syntax = (): Syntax =>
  rowsTable(['pattern', 'result'], [row], { usualRow: /^\S*[@./]\w\S*\s+\S/, endsInText: true });
