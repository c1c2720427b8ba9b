// The main part of Exim's configuration ("The Exim runtime configuration file"): options, macros and named lists, with
// `.ifdef` as a section. Values are shown as written. Each part after a `begin` is kept as code.
import {
  codeLines,
  EOL,
  foldedWords,
  plainEnd,
  script,
  separatorOf,
  setting,
  wordsLabel,
} from '../../grammar/index.js';
import { choice, token } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'exim',
  label: 'Exim',
  fileName: 'exim4.conf',
  names: /^exim4?\.conf\b/,
  paths: /\/exim4\/conf\.d\//,
  signs: /^(?:\.ifn?def [A-Z_]+$|domainlist )/,
} as const satisfies FormatAbout;

/** After a final backslash, comment lines are skipped. */
const BREAK = String.raw`[ \t]*(?:\\[ \t]*${EOL}(?:[ \t]*#[^\r\n]*${EOL})*[ \t]*)+(?![ \t#])`;
const WORD = String.raw`(?:[^ \t\r\n\\]+|\\(?![ \t]*(?:[\r\n]|$)))+`;
const CONDITION = String.raw`ifn?def[ \t]+\w+`;

const name = wordsLabel(/(?:(?:hide|(?:domain|host|address|localpart)list)[ \t]+)?[A-Za-z]\w*/, 'an option');
const value = foldedWords(`(?!=)${WORD}`, 'a value', BREAK);
const equals = separatorOf('=', false, ' = ');

export const syntax = (): Syntax =>
  script([setting(name, equals, choice(value, token(/(?:)/)), plainEnd)], {
    otherLines: [codeLines(new RegExp(String.raw`begin[ \t]+[a-z]+(?:[ \t]*${EOL}(?![ \t]*begin[ \t])[^\r\n]*)*`))],
    enclosures: [
      {
        header: new RegExp(String.raw`\.${CONDITION}`),
        branch: new RegExp(String.raw`\.else|\.el${CONDITION}`),
        close: /\.endif\b/,
        closer: '.endif',
      },
    ],
    // A condition may also begin or end in the middle of a value, so a lone `.endif` is no error.
    code: codeLines(new RegExp(String.raw`\S(?:[^\r\n\\]|\\${EOL}?)*`)),
    usual: /^(?:\w+list +)?\w+_\w+ *= *[^<]/,
  });
