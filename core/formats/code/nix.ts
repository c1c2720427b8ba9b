// Nix (https://nix.dev/manual/nix/latest/language/syntax): the attribute set that a file gives, and its `let`.
import type { Syntax } from '../../syntax/index.js';
import type { FormatAbout } from '../about.js';
import { literals } from '../literals/literals.js';
import type { Quote } from '../literals/strings.js';
import { isGroup, isMark, isWord, type Token } from '../literals/token.js';

export const about = {
  id: 'nix',
  label: 'Nix',
  fileName: 'configuration.nix',
  extensions: 'nix',
  opening: /^\{[\w\s,]*\.\.\.\s*\}:/,
  mayOpenWith: /^/,
} as const satisfies FormatAbout;

const DOUBLE: Quote = {
  open: '"',
  close: '"',
  escapes: 'all',
  interpolates: /\$(?=\{)/,
  nests: '${',
  lines: 'allowed',
};
const PRIORITY = /^(?:lib\.)?mk(?:Default|Force|Before|After|Merge)\s/;

/** A scope, the head of a function, a priority, or a function that is given one attribute set. */
function leader(tokens: readonly Token[], text: string): number {
  const [first, last] = [tokens[0]!, tokens.at(-1)!];
  if (isWord(first, 'with')) return tokens.findIndex((token) => isMark(token, ';')) + 1;
  if (PRIORITY.test(text.substr(first.from, 16))) return isWord(first, 'lib') ? 3 : 1;
  const set = tokens.length - (isWord(tokens.at(-2), 'rec') ? 2 : 1);
  const isHead = (token: Token, i: number): boolean =>
    token.kind === 'mark'
      ? '.:@'.includes(token.text)
      : !/^(?:if|let|or|rec)$/.test(token.text) && (!isGroup(token, '{') || /[:@]/.test(tokens[i + 1]!.text));
  return isGroup(last, '{') && tokens.slice(0, set).every(isHead) ? set : 0;
}

export const syntax = (): Syntax =>
  literals({
    label: 'Nix',
    comments: { line: ['#'], block: ['/*', '*/'] },
    comment: /#[^\r\n]*|\/\*[^]*?\*\//y,
    word: /[A-Za-z_][\w'-]*/y,
    other: /[\w.+~-]{0,200}(?:\/[\w.+-]+)+\/?|<[\w./-]{1,200}>|[a-z]{2,10}:\/\/[\w%/?:@&=+$,.!~*'-]+/y,
    closerOf: ({ text }) => (text === 'let' ? 'in' : undefined),
    quotes: [DOUBLE, { ...DOUBLE, open: "''", close: "''", hides: /''(?:['$]|\\[^])|\$\$/, opaque: true }],
    usual: DOUBLE,
    letters: 'nrt',
    keepsBackslash: false,

    constants: ['true', 'false', 'null'],
    collections: { '[': 'spaced', '{': 'bindings', 'rec{': 'bindings' },
    list: ['[', ']'],
    map: ['{', '}'],
    indent: '  ',
    pairs: {},
    pair: ' = ',
    leader,

    ends: 'semicolon',
    isExpression: true,
    scopes: /^(?:with|assert)$/,
    blocks: /^let$/,
    name: /^[A-Za-z_][\w'-]*$/,
    reserved: /^(?:assert|else|if|in|inherit|let|or|rec|then|with)$/,
    quotesSteps: true,
  });
