// Blocks of `name = value` lines, for programs that have no format of their own: xinetd, FreeRADIUS, Bacula, i3status.
import { assignmentBlocks, guardedQuotes } from '../../grammar/index.js';
import { label, separator } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'assignment-blocks',
  label: 'Blocks of name = value',
  fileName: 'xinetd.conf',
  names: /^\.?(?:xinetd|radiusd|i3status|ba(?:cula|reos)-\w+|bconsole)\.conf$/,
  paths: /\/xinetd\.d\/[^/]+$/,
  lines: /^\s*(?:[\w$.-][\w .:-]*\s*[+:-]?=.*(?<![;,])$|[^=;]*\{|\}$|[\w-]+(?: [\w-]+)?$|\$INCLUDE )/,
  guess: { typical: /^\s*\}$/, never: /^\s*(?:function|def|class|for)\b|\(\) *\{|^\s+[\w-]+ \w+$/ },
} as const satisfies FormatAbout;

export const syntax = (): Syntax =>
  assignmentBlocks({
    name: label(/[\w$&.](?:[\w$&.:/-]*\w)?(?::(?!=)|(?: \w+){0,5})/),
    flags: true,
    separator: separator(/[ \t]*[+:-]?=[ \t]*/, ' = ', '"="'),
    // Whether a program reads quotes is not known, so none are added.
    quotings: [{ ...guardedQuotes('"'), write: (value, { old }) => old !== undefined && `"${value}"` }],
    includes: String.raw`includedir include \$INCLUDE`,
    indent: '\t',
  });
