// HCL's strings, which are templates. An interpolation is shown as it is written, and stays one while the value holds
// it unchanged. Any other `${` or `%{` is text, and is escaped.
import { escapeAll, heredoc, type Quoting, unescapeLetter } from '../../grammar/index.js';
import { choice, repeat, sequence, skip, type Unstored } from '../../lens/index.js';
import { indentAt, withEol } from '../../text/index.js';

const INNER_STRING = String.raw`"(?:[^"\\$\r\n]|\\.|\$(?!\{)|\$\{[^{}]*\})*"`;
const INTERPOLATION = String.raw`[$%]\{(?:[^{}"]|${INNER_STRING})*\}`;
const TEXT = String.raw`[^"\\$%\r\n]|\\.|\$\$\{|%%\{|\$(?!\$?\{)|%(?!%?\{)`;
const ESCAPED_OR_INTERPOLATION = new RegExp(String.raw`\$\$\{|%%\{|(${INTERPOLATION})`, 'g');

const interpolationsIn = (text = ''): string[] =>
  [...withEol(text, '\n').matchAll(ESCAPED_OR_INTERPOLATION)].flatMap((match) => match[1] ?? []);

/** Changes the text round some interpolations. */
function around(text: string, interpolations: readonly string[], change: (part: string) => string): string {
  let [result, at] = ['', 0];
  for (const { 0: found, index } of text.matchAll(ESCAPED_OR_INTERPOLATION)) {
    if (!interpolations.includes(found)) continue;
    result += change(text.slice(at, index)) + found;
    at = index + found.length;
  }
  return result + change(text.slice(at));
}

const escapeMarks = (text: string): string => text.replace(/([$%])\{/g, '$1$1{');
const unescapeMarks = (text: string): string => text.replace(/([$%])\1\{/g, '$1{');

function unescape(text: string): string {
  return unescapeMarks(text).replace(
    /\\(?:u([\da-fA-F]{4})|U(000[\da-fA-F]{5})|(.))/g,
    (_, short?: string, long?: string, letter?: string) =>
      letter === undefined ? String.fromCodePoint(parseInt(short ?? long!, 16)) : unescapeLetter(letter, 'nrt'),
  );
}

/** A string in quotes. One whose interpolations nest deeply does not match, and counts as an expression. */
export const templateQuotes: Quoting = {
  pattern: `"(?:${TEXT}|${INTERPOLATION})*"`,
  read: (text) => around(withEol(text.slice(1, -1), '\n'), interpolationsIn(text), unescape),
  write: (value, { old, eol }) =>
    `"${withEol(
      around(value, interpolationsIn(old), (part) => escapeMarks(escapeAll(part, /["\\\n\r\t]/g))),
      eol,
    )}"`,
};

/** After `<<-`, the indent that all lines share is no part of the value. */
function sharedIndent(lines: readonly string[], first: string): string {
  const indents = lines
    .filter((line) => first.startsWith('<<-') && line.trim() !== '')
    .map((line) => indentAt(line, 0));
  return indents.reduce((least, each) => (each.length < least.length ? each : least), indents[0] ?? '');
}

const lines = heredoc({ opener: '<<-?', finalBreak: true, margin: sharedIndent });

export const templateHeredoc: Quoting = {
  pattern: lines.pattern,
  read: (text) => unescapeMarks(lines.read(text)),
  write: (value, context) => lines.write(around(value, interpolationsIn(context.old), escapeMarks), context),
};

/** How far a string in quotes runs, however its interpolations nest. `braced` reads code in braces. */
export const templateExtent = (braced: Unstored): Unstored =>
  sequence('"', repeat(choice(skip(new RegExp(`(?:${TEXT})+`)), sequence(skip(/[$%]/), braced))), '"');
