// php.ini and PHP-FPM's pools (parse_ini_file in the PHP manual). PHP evaluates bare values and we do not, so `On` and
// `E_ALL & ~E_NOTICE` stay bare, and a value that is joined from several parts is shown as it is written.
import {
  ini,
  isBare,
  type KnownNames,
  leadingQuote,
  maybeRun,
  notedLine,
  type ReadEntry,
  textCodec,
} from '../grammar/index.js';
import { label, token } from '../lens/index.js';
import type { Syntax } from '../syntax/index.js';
import { isListed, withEol } from '../text/index.js';
import { type Remark, warning } from '../tree/index.js';
import type { FormatAbout } from './about.js';

export const about = {
  id: 'php-ini',
  label: 'php.ini',
  fileName: 'php.ini',
  names: /\.ini\.php$/,
  lines: /^\s*(?:\[.+\]|[^\s=][^=]*=|[\w.-]+$)/,
} as const satisfies FormatAbout;

// For the sake of Windows paths, `\"` at the end of a line is a backslash and the closing quote.
const DOUBLE = String.raw`"[^"\\]*(?:\\(?!"(?:[\r\n]|$))[^][^"\\]*)*(?:"|\\"(?![^\r\n]))`;
const SINGLE = "'[^']*'";
const ONE_STRING = new RegExp(`^(?:${DOUBLE}|${SINGLE})$`);
const isKeyword = (word: string): boolean => isListed(word, 'true false on off yes no none null');

function decode(text: string): string {
  const lines = withEol(text, '\n');
  if (!ONE_STRING.test(text)) return lines;
  return text.startsWith('"') ? lines.slice(1, -1).replace(/\\(["\\$])/g, '$1') : lines.slice(1, -1);
}

/** Whether this is constants and numbers joined by PHP's bit operators, which only work without quotes. */
function isExpression(value: string): boolean {
  let shape = value.replace(/[A-Z_][A-Z\d_]*|-?\d+/g, '0').replaceAll(' ', '');
  for (let before = ''; shape !== before && shape.length < 400;) {
    before = shape;
    shape = shape.replace(/[~!]0|\(0\)|0[|&^]0/g, '0');
  }
  return shape === '0';
}

/** An expression that is surely meant as one. `AB|CD` may as well be a password. */
const isMeantExpression = (value: string): boolean => isExpression(value) && /[A-Z]_[A-Z]| [|&^] /.test(value);

/** PHP turns a bare keyword into "1" or nothing. That suits a switch, and loses a word such as `None`. */
function keywordFits(word: string, old: string): boolean {
  return isListed(word, 'none null') ? isListed(old, 'none null') : isKeyword(old) || /^-?\d*$/.test(old);
}

function suitsBare(value: string, old: string): boolean {
  const words = value.split(/[ \t]+/);
  if (words.some(isKeyword)) return words.length === 1 && keywordFits(value, old);
  return !/[=|&~^!()"'\r\n]|\$(?!\w)/.test(value) || isMeantExpression(value);
}

const quoting = textCodec(decode, (value, { old, eol }) => {
  const quote = ONE_STRING.test(old) ? leadingQuote(old) : '';
  const expands = quote !== "'" && /(?<!\\)\$\{/.test(old);
  const joined = quote === '' && /["']/.test(old);
  const rest = (joined ? value.replace(/"[^"]*"|'[^']*'/g, '0') : value).replace(
    /\$\{[\w.:-]+\}/g,
    expands ? '0' : '$&',
  );
  const escaped = value.replace(old.includes('\\\\') ? /["\\]/g : /"|\\(?=["\\$]|$)/g, '\\$&');
  const double = `"${withEol(expands ? escaped : escaped.replaceAll('${', '\\${'), eol)}"`;
  const single = !expands && value !== '' && `'${withEol(value, eol)}'`;
  // In quotes, PHP's error levels are only text.
  const evaluated = /\bE_[A-Z]/.test(value) && isExpression(value);
  return [(quote === '' ? suitsBare(rest, old) : evaluated) && value, quote === "'" && single, double, single];
});

const name = label(
  /[^\s=;#[](?:[^\r\n=;]*[^ \t\r\n=;])?/,
  textCodec(
    (text) => text,
    (key) => [!isKeyword(key) && /^[^|&~^!(){}"$[\t]+(?:\[[^\]"'$]*\])?$/.test(key) && key],
  ),
);
const value = token(maybeRun(String.raw`[^ \t\r\n"';]+`, DOUBLE, SINGLE), quoting);
const hashComment = notedLine(
  /#/,
  warning('hash-comment', 'PHP does not take "#" for a comment. Start this line with ";".'),
);

function reviewBare(entry: ReadEntry): Remark | undefined {
  const bare = isBare(entry)
    ? String(entry.value).replace(/"(?:[^"\\]|\\[^])*"|'[^']*'|\$\{[^}]*\}|\{\{.*?\}\}|<%.*?%>/g, '0')
    : '';
  const mark = /[=!~()]/.exec(bare) ?? /[|&^]/.exec(bare);
  if (!mark || isExpression(bare)) return undefined;
  const outcome = /^\w+(?: *[|&^] *\w+)+$/.test(bare) ? 'computes a number from it' : 'may stop reading the file here';
  return warning('needs-quotes', `Without quotes, "${mark[0]}" is syntax to PHP, which ${outcome}.`);
}

export const syntax = (dialect?: Pick<KnownNames, 'names'>): Syntax =>
  ini({
    comments: [';', '#'],
    inlineComments: { markers: ';', where: 'anywhere' },
    otherLines: [hashComment],
    names: /^[a-z]/,
    name,
    value,
    review: reviewBare,
    ...dialect,
  });
