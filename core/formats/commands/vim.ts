// A vimrc: options, variables with a literal value, mappings and a few commands. An option that has a `set` to itself
// is an entry under its own name. Functions, expressions and lines of several commands are kept as code.
import {
  codeLines,
  commands,
  endOfLine,
  EOL,
  escapeAll,
  foldedGap,
  escapedWord,
  series,
  plainEnd,
  quoted,
  REST,
  textCodec,
  unescapeLetter,
  wordsLabel,
} from '../../grammar/index.js';
import { indent, label, separator, sequence, token } from '../../lens/index.js';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';

export const about = {
  id: 'vim',
  label: 'Vim',
  fileName: '.vimrc',
  extensions: 'vim',
  names: /vimrc(?:\.\w+)?$|^\.exrc$/,
  lines: /^\s*(?:["\\]|:?[a-zA-Z]+!?(?:\s+[^\s=]|$))/,
  signs: /^(?:[nvi]?noremap |let g:|set (?:nocompatible|\w*tabstop=|shiftwidth=))/,
  punctuated: true,
} as const satisfies FormatAbout;

const inlineComments = { markers: '"', where: 'anywhere' } as const;
const end = endOfLine(inlineComments);

/** A backslash protects a blank, `|`, `"` and itself. Before anything else it is left as it is, as in a Windows path. */
const optionValue = token(
  /(?:[^ \t\r\n\\|"]+|\\[^\r\n])*/,
  textCodec(
    (text) => text.replace(/\\([ \t|"\\])/g, '$1'),
    (value) => [value.replace(/[ \t|"\\]/g, '\\$&')],
  ),
  'a value',
);

function readLiteral(text: string): string | undefined {
  if (text.startsWith("'")) return text.slice(1, -1).replaceAll("''", "'");
  if (!text.startsWith('"')) return text;
  // Other escapes name a key or a character's number.
  if (/\\[^\\"nrt]/.test(text.replaceAll('\\\\', ''))) return undefined;
  return text.slice(1, -1).replace(/\\(.)/g, (_, letter: string) => unescapeLetter(letter, 'nrt'));
}

const literal = token(
  new RegExp(String.raw`-?\d+(?:\.\d+)?|v:true|v:false|(?:'[^'\r\n]*')+|${quoted('"')}`),
  textCodec(readLiteral, (value, { old }) => [
    !/^["']/.test(old) && value,
    !old.startsWith('"') && `'${value.replaceAll("'", "''")}'`,
    `"${escapeAll(value, /["\\\n\r\t]/g)}"`,
  ]),
  'a string or a number',
);

const CONTINUATION = String.raw`${EOL}[ \t]*(?:\\|"\\ )`;
const LINE = String.raw`[^\r\n]*(?:${CONTINUATION}[^\r\n]*)*`;
const linesUpTo = (last: string): string =>
  String.raw`[^\r\n]*(?:${EOL}(?![ \t]*(?:${last}))[^\r\n]*)*(?:${EOL}[^\r\n]*)?`;

const MAP = String.raw`[nvxsoilct]?(?:nore)?map!?(?:[ \t]*<(?:buffer|nowait|silent|special|script|expr|unique)>)*[ \t]+[^\s|]+`;
/** The right side of a mapping takes in a `"`, which starts no comment there. */
const keys = token(new RegExp(series(String.raw`(?:[^ \t\r\n|\\]+|\\\|?)+`)), undefined, 'keys');
/** A header that holds `|` may close on its own line. */
const header = (words: string): RegExp =>
  new RegExp(String.raw`(?:${words})(?!\w)(?:[ \t]*(?:[^\s|"']+|\|\||'[^'\r\n]*'|${quoted('"')}))*`);

export const syntax = (): Syntax =>
  commands({
    comments: ['"'],
    inlineComments,
    otherLines: [
      codeLines(
        new RegExp(String.raw`(?:fu(?:nc?|nction)?|def)(?:!|[ \t])${linesUpTo(String.raw`endf(?:u\w*)?\b|enddef\b`)}`),
      ),
      codeLines(
        new RegExp(
          String.raw`(?:lua|python3?|ruby|perl|let [^\r\n=]+=)[ \t]*<<${linesUpTo(String.raw`[A-Z.]+(?![^\r\n])`)}`,
        ),
      ),
      codeLines(new RegExp(String.raw`(?!["\s]|(?:if|try|for|while)\b)(?=[^\r\n]*${CONTINUATION})${LINE}`)),
    ],
    setter: {
      command: /:?set?[ \t]+/,
      written: 'set ',
      name: /[a-z][a-z\d]*|t_\w\w/,
      separator: separator(/[ \t]*[=:]/, '='),
      value: optionValue,
    },
    statements: [
      sequence(indent, wordsLabel(/set[ \t]+[a-z]+[ \t]*[+^-]=/), optionValue, end),
      sequence(indent, wordsLabel(/let[ \t]+[$&]?(?:[a-z]:)?[\w#]+/), separator(/[ \t]*=[ \t]*/, ' = '), literal, end),
      sequence(indent, wordsLabel(new RegExp(MAP)), foldedGap, keys, plainEnd),
      sequence(indent, label(/au(?:tocmd)?!?/), foldedGap, token(new RegExp(REST)), plainEnd),
    ],
    keywords:
      'set setlocal syntax filetype colo(?:rscheme)? runtime!? source packadd!? scriptencoding Plug(?:in)? hi(?:ghlight)?!?',
    rest: token(new RegExp(series(escapedWord('|"'))), undefined, 'arguments'),
    enclosures: [
      { header: header('if'), branch: header('else|elseif'), close: /en(?:d|dif)?\b/, closer: 'endif' },
      { header: header('try'), branch: header('catch|finally'), close: /endtry\b/, closer: 'endtry' },
      { header: header('for'), close: /endfor?\b/, closer: 'endfor' },
      { header: header('while'), close: /endw(?:hile)?\b/, closer: 'endwhile' },
    ],
    // An `if` that is kept as code, as one with a `|` in it is, leaves its `endif` without a section.
    code: codeLines(/[^\s][^\r\n]*/),
    usual:
      /^(?:set +\w+(?:[+^-]?=.*|\s+".*)?$|let +\S+ *=|\w*map!? +\S*[^a-z\s]\S* +\S|(?:syntax|filetype) .*\b(?:on|off|enable)$|colorscheme +\S+$|Plug(?:in)? +')/,
  });
