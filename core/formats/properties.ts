// Java's .properties (java.util.Properties.load). Quotes are ordinary text, final blanks belong to the value, and there
// are no inline comments. Loaders disagree on the encoding, so new non-ASCII text is escaped unless the file has it raw.
import { assignments, EOL, escapeAll, plainEnd, respell, textCodec, unescapeLetter } from '../grammar/index.js';
import {
  choice,
  type Codec,
  constant,
  indent,
  label,
  newline,
  separator,
  sequence,
  type Spelling,
  token,
} from '../lens/index.js';
import type { Syntax } from '../syntax/index.js';
import type { FormatAbout } from './about.js';

export const about = {
  id: 'properties',
  label: 'Java properties',
  fileName: 'application.properties',
  extensions: 'properties prefs',
  lines: /^\s*[^\s=:<{[]+\s*(?:[=:]|$)/,
  guess: {
    typical: /^\s*[\w-]+\.[\w.[\]-]+\s*=/,
    share: 0.3,
    never: /^\[.+\]|=\s*"/,
    commented: /^ ?[\w-]+\.[\w.-]+ ?=/,
  },
} as const satisfies FormatAbout;

const BREAK = String.raw`\\(?:${EOL}[ \t\f]*|$)`;
const ESCAPE = String.raw`\\u[\dA-Fa-f]{4}|\\[^u\r\n]|${BREAK}`;
const MARKS = new RegExp(`(${ESCAPE})`, 'g');

function read(mark: string): string {
  if (/^\\(?:[\r\n]|$)/.test(mark)) return '';
  return mark[1] === 'u' ? String.fromCharCode(parseInt(mark.slice(2), 16)) : unescapeLetter(mark[1]!, 'nrtf');
}

function escapeUnicode(text: string, { old = '', source = '', canEncode }: Spelling): string {
  if (!/[^ -~]/.test(text)) return text;
  const raw = !old.includes('\\u') && /^[ \t]*[^#!\s].*[^\0-\x7f]/m.test(source);
  const upper = !/\\u\d*[a-f]/.test(source);
  const escapeUnit = (unit: string): string => {
    const hex = unit.charCodeAt(0).toString(16).padStart(4, '0');
    return `\\u${upper ? hex.toUpperCase() : hex}`;
  };
  return text.replace(/[^ -~]/gu, (char) =>
    raw && /[^\p{C}\p{Z}]/u.test(char) && canEncode(char) ? char : char.split('').map(escapeUnit).join(''),
  );
}

/** `special` is what needs a backslash, given the old text. */
function escaping(special: (old: string) => RegExp): Codec<string> {
  return textCodec(
    (text) => text.replace(MARKS, read),
    (value, context) => {
      const escape = (text: string): string => escapeUnicode(escapeAll(text, special(context.old)), context);
      const kept = respell(context.old, value, { pattern: MARKS, read, escape });
      return [kept, escape(value)].map((text) => text.replace(/^ /, '\\ '));
    },
  );
}

const name = label(
  new RegExp(String.raw`(?:(?:[^ \t\f\r\n=:\\#!]|${ESCAPE})(?:[^ \t\f\r\n=:\\]+|${ESCAPE})*|(?=[=:]))`),
  escaping(() => /[\\\n\r\t\f =:]|^[#!]/g),
);
// Java itself escapes `:` and `=` in values too, and a value that has them so keeps that.
const quoting = escaping((old) => (/\\[:=]/.test(old) ? /[\\\n\r\t\f:=]/g : /[\\\n\r\t\f]/g));
const TEXT = String.raw`(?:[^\r\n\\]+|${ESCAPE})*`;

const entry = choice(
  sequence(
    indent,
    name,
    separator(new RegExp(String.raw`[ \t\f]*(?:\\${EOL}[ \t\f]*)?[=:][ \t\f]*`), '='),
    token(new RegExp(TEXT), quoting),
    newline,
  ),
  sequence(
    indent,
    name,
    separator(/[ \t\f]+/, ' ', '"="'),
    token(new RegExp(String.raw`(?:[^ \t\f\r\n\\=:]|${ESCAPE})${TEXT}`), quoting),
    newline,
  ),
  sequence(indent, name, constant(null), plainEnd),
);

export const syntax = (): Syntax => ({
  ...assignments({ comments: ['#', '!'], separators: '=:', entry }),
  duplicates: { wins: 'last' },
});
