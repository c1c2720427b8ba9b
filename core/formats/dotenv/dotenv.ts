// .env files. Node's dotenv, python-dotenv, Compose and sh disagree on much, so reading follows the majority and
// writing keeps to the spellings on which they agree, wherever there is one. See docs/formats.md.
import { assignments, notedLine } from '../../grammar/index.js';
import { label, optional, separator, sequence, skip, token } from '../../lens/index.js';
import { INCLUDE, type Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';
import { quoting } from './quoting.js';
import { expansion, order } from './references.js';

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

const VALUE =
  /"[^"\\]*(?:\\[^][^"\\]*)*"|'[^']*'|`[^`]*`(?=[ \t]*(?:#|[\r\n]|$))|(?!["'])(?:[^ \t\r\n]+(?:[ \t]+[^ \t\r\n#][^ \t\r\n]*)*)?/;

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
  expansion,
  order,
});
