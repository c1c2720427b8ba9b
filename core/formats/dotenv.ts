// .env files. Node's dotenv, python-dotenv, Compose and sh disagree on much, so reading follows the majority and
// writing keeps to the spellings on which they agree, wherever there is one. See docs/formats.md.
import { assignments, notedLine } from '../grammar/index.js';
import { type Codec, label, optional, separator, sequence, skip, token } from '../lens/index.js';
import { INCLUDE, type Syntax } from '../syntax/index.js';
import { withEol } from '../text/index.js';
import { cannotHold } from '../tree/index.js';
import type { FormatAbout } from './about.js';

export const about = {
  id: 'dotenv',
  label: '.env',
  fileName: '.env',
  extensions: 'env',
  names: /^\.?env(?:[._-].*)?$|^\.(?:flaskenv|envrc)$|^(?:os-release|environment|\.dev\.vars)$/,
  lines: /^\s*(?:export\s+)?[\w.-]+\s*=|^[\w+/=-]+(?: [A-Z -]+)?["']?$|^(?:source|\.)\s/,
  guess: {
    typical: /^(?!(?:PART)?(?:UUID|LABEL)=\S+\s)(?:export\s+\w+|[A-Z_][A-Z\d_]*)=|^[a-z\d]+_\w+=["']/,
    share: 0.2,
    never: /^\[.+\]|^\s*\w+=\(/,
    commented: /^ ?(?:export )?[A-Z_][A-Z\d_]*=/,
  },
} as const satisfies FormatAbout;

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', t: '\t', '"': '"', '\\': '\\' };
const REFERENCE = /\$[{(A-Za-z_]/;
const VALUE =
  /"[^"\\]*(?:\\[^][^"\\]*)*"|'[^']*'|`[^`]*`(?=[ \t]*(?:#|[\r\n]|$))|(?!["'])(?:[^ \t\r\n]+(?:[ \t]+[^ \t\r\n#][^ \t\r\n]*)*)?/;

function decode(text: string): string {
  if (/^`[^`]*`$|^'/.test(text)) return withEol(text.slice(1, -1), '\n');
  if (!text.startsWith('"')) return text;
  return withEol(text.slice(1, -1), '\n').replace(/\\([nrt"\\])/g, (_, char: string) => ESCAPES[char]!);
}

const quoting: Codec<string> = {
  decode,
  encode(value, { old = '', eol }) {
    if (typeof value !== 'string') return [];
    const lines = withEol(value, eol);
    const style = /^["'`]/.exec(old)?.[0] ?? '';
    const expands = style !== "'" && REFERENCE.test(old);
    const literal = expands ? value.replace(/\$\{[^{}]*\}|\$\([^()]*\)|\$/g, '') : value;
    // Characters that the file already has bare are known to suit its reader. Others might not suit a shell.
    const risky = literal.match(/[^\p{L}\p{N}_@%+=:,./-]/gu) ?? [];
    const bare =
      risky.every((char) => style === '' && old.includes(char) && (char !== '$' || expands) && char !== '#') && value;
    const single = !expands && !/'|\\\\|\\$/.test(value) && `'${lines}'`;
    const double =
      !/["`]|\\(?:[nrtabfv"'\\$\n]|$)/.test(value) &&
      (expands || !value.includes('$')) &&
      `"${old.includes('\\n') ? value.replaceAll('\n', '\\n') : lines}"`;
    const ticks = style === '`' && `\`${lines}\``;
    const agreed = style === '"' ? [double, single] : style === "'" ? [single, double] : [ticks, bare, single, double];

    // No spelling suits every reader, so the one is taken that most of them read rightly.
    const escaped = `"${withEol(value.replace(/["\\]/g, '\\$&').replaceAll('\r', '\\r'), eol)}"`;
    const raw = !expands && !value.includes("'") && `'${lines}'`;
    const disputed = (expands || !value.includes('$')) && !value.includes('`') && escaped;
    const spellings = [...agreed, raw, disputed].filter((spelling) => spelling !== false);
    return spellings.length > 0
      ? spellings
      : cannotHold('No quoting in a .env file keeps an apostrophe together with "$" or "`" as plain text.');
  },
};

const name = sequence(
  optional(skip(/export[ \t]+(?=[A-Za-z_])/, 'export ')),
  label(/[\p{L}\d_][\p{L}\d_.-]*/u, undefined, 'a variable name'),
);

export const syntax = (): Syntax => ({
  ...assignments({
    inlineComments: { markers: '#', where: 'anywhere' },
    otherLines: [notedLine(/(?:source|\.)[ \t]+[^\s=]/, INCLUDE)],
    name,
    // Blanks that lead only to a comment belong to the comment.
    separator: separator(/[ \t]*(?:=|:(?=[ \t]))(?:[ \t]+(?![ \t#]))?/, '='),
    value: token(VALUE, quoting, 'a value whose quotes are closed'),
    // A backtick that its line leaves open is a quote or plain text, by what follows the next one.
    looksFar: /[=:][ \t]*`[^`\r\n]*[\r\n]/,
  }),
  duplicates: { wins: 'last' },
});
