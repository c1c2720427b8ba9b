// PHP (https://www.php.net/manual/en/langref.php): constants, variables, properties and returned arrays.
import { parser } from '@lezer/php';
import type { Syntax } from '../../syntax/index.js';
import { execAt } from '../../text/index.js';
import type { FormatAbout } from '../about.js';
import { syntaxCheckWith } from '../literals/syntax-check.js';
import type { Brackets } from '../literals/language.js';
import { literals } from '../literals/literals.js';
import type { Quote } from '../literals/strings.js';
import { isWord } from '../literals/token.js';

export const about = {
  id: 'php',
  label: 'PHP',
  fileName: 'config.php',
  extensions: 'php\\d?',
  opening: /^<\?php\s(?!.*\?>\n\s*[[<])/,
} as const satisfies FormatAbout;

const DOUBLE: Quote = {
  open: '"',
  close: '"',
  escapes: 'all',
  interpolates: /\$(?=[A-Za-z_{]|[^\0-\x7f])|(?<=\{)\$/,
  nests: '{$',
  lines: 'allowed',
};
const CAST = /\( *(?:int|bool|float|string|array|object) *\)/y;
const ARRAY: Brackets = ['[', ']'];

export const syntax = (): Syntax =>
  literals({
    label: 'PHP',
    firstErrorIn: syntaxCheckWith(parser.configure({ top: 'Program' }), '$x = ', ';'),
    comments: { line: ['//', '#'], block: ['/*', '*/'] },
    comment: /(?:\/\/|#(?!\[))(?:[^\r\n?]+|\?(?!>))*|\/\*[^]*?\*\/|<\?php\b/y,
    outside: /(?:\?>|^[<@{])[^]*?(?:<\?(?:php\b|=)|$)/y,
    word: /\$?[\w\\\x80-\uffff]+/y,
    other: /<<<[ \t]*(["']?)(\w+)\1(?=[\r\n])[^]*?(?:[\r\n][ \t]*\2\b|$)/y,
    quotes: [
      { open: "'", close: "'", escapes: 'quote', lines: 'allowed' },
      DOUBLE,
      { open: '`', close: '`', escapes: 'all', lines: 'allowed', opaque: true },
    ],
    usual: DOUBLE,
    plainQuotes: "''",
    letters: 'nrtvefx{$',
    keepsBackslash: true,

    constants: ['true', 'false', 'null'],
    ignoresCase: true,
    octal: true,
    collections: { '[': 'either', 'array(': 'either' },
    list: ARRAY,
    map: ARRAY,
    indent: '    ',
    pairs: { '=>': 'value' },
    pair: ' => ',
    firstIndex: 0,
    casts: /^(?:intval|boolval|floatval|strval)$/,
    leader: ([first], text) => Number(execAt(CAST, text, first!.from) !== null),

    ends: 'semicolon',
    preamble: '<?php\n\n',
    keywords:
      /^(?:if|else(?:if)?|for(?:each)?|while|do|switch|try|catch|finally|function|class|final|abstract|interface|trait|enum|namespace|declare|case|default|end\w+)$/,
    blocks: /^(?:if|else|(?:final )?class|namespace)/,
    modifiers: /^(?:const|var|public|protected|private|static|readonly)$/,
    declares: '$',
    name: /^[A-Za-z_]\w*$/,
    reserved: /^(?:this|GLOBALS)$/,
    exports: /^return\b/,
    definers: /^\\?(?:define|ini_set|Config::(?:set|define)|Configure::write)$/,
    guard: (tokens) =>
      isWord(tokens[0], 'defined') && /^(?:or|\|\|)$/i.test(tokens[2]?.text ?? '') && tokens[3] ? 3 : 0,
  });
