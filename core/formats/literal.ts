// `name=value`, where all that follows the `=` is the value: blanks, quotes and `#` too. Comments are whole lines.
import { assignments } from '../grammar/index.js';
import { indent, label, newline, separator, sequence, token } from '../lens/index.js';
import type { Syntax } from '../syntax/index.js';
import type { FormatAbout } from './about.js';

export const about = {
  id: 'literal',
  label: 'Literal key=value',
  fileName: 'hostapd.conf',
  names: /^(?:nrpe|nagios)\.cfg$/,
  lines: /^[^\s=]+=/,
} as const satisfies FormatAbout;

const name = label(/[^\s#=]+/, undefined, 'a name');
const equals = separator(/=/, '=', '"=", with no blank before it,');

export const syntax = (): Syntax => assignments({ entry: sequence(indent, name, equals, token(/[^\r\n]*/), newline) });
