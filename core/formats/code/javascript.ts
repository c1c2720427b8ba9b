// JavaScript and TypeScript: what a module exports, its constants, and the preferences of a Mozilla `user.js`.
import { parser } from '@lezer/javascript';
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';
import { syntaxCheckWith } from '../literals/syntax-check.js';
import { literals } from '../literals/literals.js';
import type { Quote } from '../literals/strings.js';
import { isGroup, isMark, isWord, type Token } from '../literals/token.js';

export const about = {
  id: 'javascript',
  label: 'JavaScript',
  fileName: 'config.js',
  extensions: '[cm]?[jt]s',
  opening:
    /^(?:import .* from ['"]|module\.exports ?=|export default |(?:user_|lock)?pref\("|(?:const|var) \w+ = (?:\{|require\())/i,
  mayOpenWith: /^[^{[]/,
} as const satisfies FormatAbout;

const ABOUT_TYPES = /^(?:import|export (?!default|const)|declare|type|abstract)\b/;
const firstError = syntaxCheckWith(parser.configure({ dialect: 'ts' }), 'x = ');
const DOUBLE: Quote = { open: '"', close: '"', escapes: 'all' };

/** The head of an arrow function that only returns an object. */
function arrowLength(tokens: readonly Token[]): number {
  const last = tokens.at(-1)!;
  const returnsObject = isMark(tokens.at(-2), '=>') && isGroup(last, '(') && isGroup(last.inner![0], '{');
  return returnsObject &&
    tokens.findIndex((token) => isMark(token, '=>')) === tokens.length - 2 &&
    !tokens.some((token) => isMark(token, '?'))
    ? tokens.length - 1
    : 0;
}

function functionBody(tokens: readonly Token[], exported: boolean): Token | undefined {
  const isFunction = isMark(tokens.at(-2), '=>') || tokens.slice(0, 2).some((token) => isWord(token, 'function'));
  return exported && isFunction && isGroup(tokens.at(-1), '{') ? tokens.at(-1) : undefined;
}

export const syntax = (): Syntax =>
  literals({
    label: 'JavaScript',
    // The parser lags behind the ways in which TypeScript imports and declares types.
    firstErrorIn: (code, brackets) => (!brackets && ABOUT_TYPES.test(code) ? undefined : firstError(code, brackets)),
    comments: { line: ['//'], block: ['/*', '*/'] },
    comment: /(?:\/\/|^#!)[^\r\n]*|\/\*[^]*?\*\//y,
    word: /[\w$\x80-\uffff]+/y,
    operand: /\/(?!\*)(?:[^/\\[\r\n]|\\.|\[(?:[^\]\\\r\n]|\\.){0,200}\]){1,2000}\/[a-z]*/y,
    quotes: [
      { open: "'", close: "'", escapes: 'all' },
      DOUBLE,
      { open: '`', close: '`', escapes: 'all', interpolates: /\$(?=\{)/, nests: '${', lines: 'usual' },
    ],
    usual: DOUBLE,
    letters: 'nrtbfvxu{',
    keepsBackslash: false,

    constants: ['true', 'false', 'null'],
    octal: true,
    collections: { '[': 'list', '{': 'map' },
    list: ['[', ']'],
    map: ['{', '}'],
    indent: '  ',
    pairs: { ':': 'name' },
    pair: ': ',
    bracketsKeys: true,
    generics: true,
    casts: /^(?:Number|String|Boolean|parseInt|parseFloat|Object\.freeze)$/,
    trailer: /^(?:as|satisfies)\s[^|&?]*$/,
    leader: arrowLength,
    functionBody,

    ends: 'line',
    keywords: /^(?:if|else|for|while|do|switch|try|catch|finally|function|class|interface|enum|namespace)$/,
    blocks: /^(?:if|else)\b/,
    modifiers: /^(?:export|const|let|var)$/,
    locals: /^(?:const|let|var)$/,
    declares: 'const ',
    name: /^[A-Za-z_$][\w$]*$/,
    exports: /^(?:module\.exports\s*=(?!=)|export\s+default\b|export\s*=|return\b)/,
    definers: /^(?:(?:user_|sticky_)?pref|(?:lock|default)Pref)$/,
    actions: /^(?:console\.|import$)/,
  });
